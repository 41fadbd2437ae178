import type { Ellipse } from '../../../geometry/shape.js'
import { transformShape } from '../../../geometry/transform.js'

/** Venn's own four ellipses (1880), from left to right, or Grünbaum's five (1975), clockwise from the top. */
export function vennEllipses(setCount: 4 | 5): Ellipse[] {
  if (setCount === 5) {
    const petal: Ellipse = { kind: 'ellipse', x: 0.044, y: -0.121, rx: 0.52, ry: 0.291, angle: 90 }
    return [0, 1, 2, 3, 4].map((k) => transformShape(petal, { turn: 72 * k }))
  }
  const outer: Ellipse = { kind: 'ellipse', x: -0.203, y: 0.074, rx: 0.52, ry: 0.333, angle: 48 }
  const inner: Ellipse = { kind: 'ellipse', x: 0.01, y: -0.074, rx: 0.52, ry: 0.333, angle: 48 }
  return [outer, inner, transformShape(inner, { mirror: true }), transformShape(outer, { mirror: true })]
}
