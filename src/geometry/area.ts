import { sine } from '../numerics/elementary.js'
import { pathOf } from './outline.js'
import type { Path } from './path.js'
import type { Shape } from './shape.js'

/** The exact area inside a shape that does not cross itself. */
export function areaOf(shape: Shape): number {
  if (shape.kind === 'circle') return Math.PI * shape.r * shape.r
  if (shape.kind === 'ellipse') return Math.PI * shape.rx * shape.ry
  return Math.abs(signedAreaOf(pathOf(shape)))
}

/** The exact area inside a closed path: positive when it runs from x toward y, with its inside toward (-dy, dx). */
export function signedAreaOf({ start, segments }: Path): number {
  // Measured from the start, so that a small shape far from the origin keeps its digits.
  const [ox, oy] = start
  let area = 0
  let x = 0
  let y = 0
  for (const segment of segments) {
    const toX = segment.to[0] - ox
    const toY = segment.to[1] - oy
    area += (x * toY - y * toX) / 2
    if (segment.kind === 'arc') area += arcBulge(segment.ellipse.rx, segment.ellipse.ry, segment.sweep)
    else if (segment.kind === 'cubic') {
      const [a, b] = segment.handles
      area += cubicBulge(a[0] - ox - x, a[1] - oy - y, b[0] - ox - x, b[1] - oy - y, toX - x, toY - y)
    }
    x = toX
    y = toY
  }
  return area
}

/** The signed area between an arc of an ellipse and its chord. */
export function arcBulge(rx: number, ry: number, sweep: number): number {
  const square = sweep * sweep
  // For a short arc the difference would cancel.
  const excess = square < 1e-3 ? ((sweep * square) / 6) * (1 - (square / 20) * (1 - square / 42)) : sweep - sine(sweep)
  return (rx * ry * excess) / 2
}

/** The signed area between a cubic Bézier that starts at the origin and its chord. */
export const cubicBulge = (x1: number, y1: number, x2: number, y2: number, x3: number, y3: number): number =>
  0.15 * (x1 * y2 - y1 * x2 + x1 * y3 - y1 * x3 + 2 * (x2 * y3 - y2 * x3))
