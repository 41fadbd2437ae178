import { boundsOf } from '../../geometry/bounds.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Circle, Point, Shape } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'

export function centreOf(shapes: Shape | readonly Shape[]): Point {
  const { x0, y0, x1, y1 } = boundsOf(shapes)
  return [(x0 + x1) / 2, (y0 + y1) / 2]
}

/** A disc that covers a shape. */
function discRound(shape: Shape): Circle {
  if (shape.kind === 'circle') return shape
  if (shape.kind === 'ellipse') return { kind: 'circle', x: shape.x, y: shape.y, r: Math.max(shape.rx, shape.ry) }
  const { x0, y0, x1, y1 } = boundsOf(shape)
  const [x, y, tolerance] = [(x0 + x1) / 2, (y0 + y1) / 2, (x1 - x0 + y1 - y0) / 1000]
  const r = flattenShape(shape, tolerance).reduce((most, p) => Math.max(most, hypot(p[0] - x, p[1] - y)), 0)
  return { kind: 'circle', x, y, r: r + tolerance }
}

/** Discs that together cover some shapes, with none inside another. */
export function discsRound(shapes: readonly Shape[]): Circle[] {
  const kept: Circle[] = []
  for (const disc of shapes.map(discRound).sort((a, b) => b.r - a.r))
    if (!kept.some(({ x, y, r }) => hypot(x - disc.x, y - disc.y) + disc.r <= r)) kept.push(disc)
  return kept
}
