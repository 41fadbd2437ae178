import { atan2, cosine, sine } from '../numerics/elementary.js'
import { cubicAt, cubicTurns } from './cubic.js'
import { DEGREE, inEllipseFrame, pointOnEllipse } from './ellipse.js'
import type { Path, Segment } from './path.js'
import type { Point, Shape } from './shape.js'

/** Whether a point is inside a shape, by the even-odd rule. A point on the curve may fall either way. */
export function contains(shape: Shape, point: Point): boolean {
  if (shape.kind === 'circle') return (point[0] - shape.x) ** 2 + (point[1] - shape.y) ** 2 < shape.r ** 2
  if (shape.kind === 'polygon') return polygonContains(shape.points, point)
  if (shape.kind === 'spline') return splineContains(shape.points, point)
  const [u, v] = inEllipseFrame(shape, point)
  return u * u + v * v < 1
}

export function polygonContains(points: readonly Point[], point: Point): boolean {
  let inside = false
  for (let i = 0, j = points.length - 1; i < points.length; j = i++)
    if (lineCrosses(points[i], points[j], point[0], point[1])) inside = !inside
  return inside
}

function splineContains(points: readonly Point[], point: Point): boolean {
  let inside = false
  for (let i = 0; i < points.length; i += 3) {
    const to = points[i + 3 < points.length ? i + 3 : 0]
    if (cubicCrosses(points[i], points[i + 1], points[i + 2], to, point[0], point[1])) inside = !inside
  }
  return inside
}

/** Whether a point is inside a closed path, by the even-odd rule. */
export function pathContains({ start, segments }: Path, [x, y]: Point): boolean {
  let inside = false
  let from = start
  for (const segment of segments) {
    if (segment.kind === 'line') inside = inside !== lineCrosses(from, segment.to, x, y)
    else if (segment.kind === 'arc') inside = inside !== arcCrosses(from, segment, x, y)
    else inside = inside !== cubicCrosses(from, ...segment.handles, segment.to, x, y)
    from = segment.to
  }
  return inside
}

// Each of these tells whether a segment crosses the ray to the right of (x, y) an odd number of times.

const lineCrosses = (a: Point, b: Point, x: number, y: number): boolean =>
  a[1] > y !== b[1] > y && ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) > x - a[0]

function cubicCrosses(a: Point, b: Point, c: Point, d: Point, x: number, y: number): boolean {
  const below = a[1] > y
  if (below === b[1] > y && below === c[1] > y && below === d[1] > y) return false
  const right = a[0] > x
  if (right === b[0] > x && right === c[0] > x && right === d[0] > x) return right && below !== d[1] > y
  const at = (t: number): Point => [cubicAt(a[0], b[0], c[0], d[0], t), cubicAt(a[1], b[1], c[1], d[1], t)]
  return curveCrosses(a, d, at, cubicTurns(a[1], b[1], c[1], d[1]), x, y)
}

function arcCrosses(
  start: Point,
  { to, ellipse, from, sweep }: Segment & { kind: 'arc' },
  x: number,
  y: number,
): boolean {
  const { rx, ry, angle } = ellipse
  const lowest = atan2(ry * cosine(angle * DEGREE), rx * sine(angle * DEGREE))
  const halves = (Math.sign(sweep) * (lowest - from)) / Math.PI
  const turns = [0, 1].map((i) => ((halves - Math.floor(halves) + i) * Math.PI) / Math.abs(sweep)).filter((t) => t < 1)
  return curveCrosses(start, to, (t) => pointOnEllipse(ellipse, from + t * sweep), turns, x, y)
}

/** The curve only rises or only falls between its `turns`, so halving finds each crossing. */
function curveCrosses(
  start: Point,
  end: Point,
  at: (t: number) => Point,
  turns: number[],
  x: number,
  y: number,
): boolean {
  let odd = false
  let below = start[1] > y
  let from = 0
  for (const to of [...turns, 1]) {
    if ((to < 1 ? at(to) : end)[1] > y !== below) {
      let t = from
      for (let step = (to - from) / 2; step > 1e-15; step /= 2) if (at(t + step)[1] > y === below) t += step
      if (at(t)[0] > x) odd = !odd
      below = !below
    }
    from = to
  }
  return odd
}
