import { cubicBulge } from '../../geometry/area.js'
import { boundsOfPoints } from '../../geometry/bounds.js'
import { cubicAt, cubicPowers, cubicSlope, cubicTurns } from '../../geometry/cubic.js'
import type { Segment } from '../../geometry/path.js'
import type { Box, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import { polynomialRoots } from '../../numerics/roots.js'
import { distance, type XY } from '../../numerics/vector.js'
import { boxHolds, type Place, type Stroke } from './stroke.js'

/** Four control points. */
export type Bezier = readonly Point[]

export class Cubic implements Stroke {
  readonly box: Box

  constructor(readonly points: Bezier) {
    this.box = boundsOfPoints(points)
  }

  at(t: number): Place {
    const { 0: a, 1: b, 2: c, 3: d } = this.points
    return {
      x: cubicAt(a[0], b[0], c[0], d[0], t),
      y: cubicAt(a[1], b[1], c[1], d[1], t),
      dx: cubicSlope(a[0], b[0], c[0], d[0], t),
      dy: cubicSlope(a[1], b[1], c[1], d[1], t),
    }
  }

  locate({ x, y }: XY, tolerance: number): number {
    if (!boxHolds(this.box, x, y, tolerance)) return -1
    const { points } = this
    if (hypot(points[0][0] - x, points[0][1] - y) <= tolerance) return 0
    if (hypot(points[3][0] - x, points[3][1] - y) <= tolerance) return 1
    const turns = radialTurns(
      points.map((point) => point[0] - x),
      points.map((point) => point[1] - y),
    )
    return turns.find((t) => distance(this.at(t), { x, y }) <= tolerance) ?? -1
  }

  bulge(from: number, to: number): number {
    const { 0: a, 1: b, 2: c, 3: d } = partOf(this.points, from, to)
    return cubicBulge(b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1], d[0] - a[0], d[1] - a[1])
  }

  segment(from: number, to: number, end: Point): Segment {
    const part = partOf(this.points, from, to)
    return { kind: 'cubic', to: end, handles: [part[1], part[2]] }
  }
}

/** The control points of a part of a Bézier, which may run backward. */
export function partOf(points: Bezier, from: number, to: number): Bezier {
  if (from === 0 && to === 1) return points
  if (from === 1 && to === 0) return points.toReversed()
  const { 0: a, 1: b, 2: c, 3: d } = points
  const along = (t: number, reach: number): Point => [
    cubicAt(a[0], b[0], c[0], d[0], t) + reach * cubicSlope(a[0], b[0], c[0], d[0], t),
    cubicAt(a[1], b[1], c[1], d[1], t) + reach * cubicSlope(a[1], b[1], c[1], d[1], t),
  ]
  return [along(from, 0), along(from, (to - from) / 3), along(to, (from - to) / 3), along(to, 0)]
}

/** A Bézier in parts that each keep heading one way, and so have no loop or cusp. Most are such already. */
export function simpleParts(points: Bezier): Bezier[] {
  const { 0: a, 1: b, 2: c, 3: d } = points
  const advance = (p: Point, q: Point): number => (q[0] - p[0]) * (d[0] - a[0]) + (q[1] - p[1]) * (d[1] - a[1])
  if (advance(a, b) >= 0 && advance(b, c) > 0 && advance(c, d) >= 0) return [points]
  const turns = [...cubicTurns(a[0], b[0], c[0], d[0]), ...cubicTurns(a[1], b[1], c[1], d[1])]
  const cuts = [0, ...turns.sort((s, t) => s - t), 1]
  return cuts.slice(1).map((to, i) => partOf(points, cuts[i], to))
}

const quintic = new Float64Array(6)
const roots = new Float64Array(5)

/** The parameters, in rising order, at which a Bézier with these coordinates turns toward or away from the origin. */
export function radialTurns(xs: readonly number[], ys: readonly number[]): number[] {
  quintic.fill(0)
  for (const [a, b, c, d] of [xs, ys]) {
    const powers = cubicPowers(a, b, c, d)
    for (let i = 0; i < 4; i++) for (let j = 1; j < 4; j++) quintic[i + j - 1] += powers[i] * j * powers[j]
  }
  return Array.from(roots.subarray(0, polynomialRoots(quintic, 5, 0, 1, roots)))
}
