import { cosine, sine } from '../numerics/elementary.js'
import { cubicAt } from './cubic.js'
import { DEGREE } from './ellipse.js'
import { pathOf } from './outline.js'
import type { Path, Segment } from './path.js'
import type { Point, Shape } from './shape.js'

/** A polygon that stays within `tolerance` of a shape's curve. Its first point is not repeated at its end. */
export const flattenShape = (shape: Shape, tolerance: number): Point[] =>
  flattenPath(pathOf(shape), tolerance).slice(0, -1)

/** Points on a path, both ends among them, whose chords stay within `tolerance` of it. */
export function flattenPath({ start, segments }: Path, tolerance: number): Point[] {
  const points = [start]
  for (const segment of segments) {
    if (segment.kind === 'arc') addArc(points, segment, tolerance)
    else if (segment.kind === 'cubic') addCubic(points, segment, tolerance)
    points.push(segment.to)
  }
  return points
}

/** However coarse the tolerance, no step turns further than this, so that a tiny loop keeps an inside. */
const WIDEST_STEP = Math.PI / 4

function addArc(points: Point[], { ellipse, from, sweep }: Segment & { kind: 'arc' }, tolerance: number): void {
  const { x, y, rx, ry, angle } = ellipse
  const steps = Math.ceil(Math.abs(sweep) / Math.min(WIDEST_STEP, Math.sqrt((8 * tolerance) / Math.max(rx, ry))))
  const cos = cosine(angle * DEGREE)
  const sin = sine(angle * DEGREE)
  for (let i = 1; i < steps; i++) {
    const u = rx * cosine(from + (sweep * i) / steps)
    const v = ry * sine(from + (sweep * i) / steps)
    points.push([x + u * cos - v * sin, y + u * sin + v * cos])
  }
}

function addCubic(points: Point[], { handles, to }: Segment & { kind: 'cubic' }, tolerance: number): void {
  const [x0, y0] = points[points.length - 1]
  const [x1, y1] = handles[0]
  const [x2, y2] = handles[1]
  const [x3, y3] = to
  // Wang's bound, from the largest second difference.
  const bend = Math.sqrt(
    Math.max((x0 - 2 * x1 + x2) ** 2 + (y0 - 2 * y1 + y2) ** 2, (x1 - 2 * x2 + x3) ** 2 + (y1 - 2 * y2 + y3) ** 2),
  )
  const steps = Math.max(2, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)))
  for (let i = 1; i < steps; i++) points.push([cubicAt(x0, x1, x2, x3, i / steps), cubicAt(y0, y1, y2, y3, i / steps)])
}
