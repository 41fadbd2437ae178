import { squareToSegment } from '../../geometry/clearance.js'
import type { Point, Spline } from '../../geometry/shape.js'
import type { Outline } from './outlines.js'

/** The distance of a handle from its end, on a quarter circle of radius 1. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1)
/** A corner takes at most this share of the way to any other edge, and of its own sides. */
const CLEAR = 0.8
const OF_SIDE = 0.4
const ON_SIDE = 1e-9

const lengthOf = (a: Point, b: Point): number => Math.abs(a[0] - b[0]) + Math.abs(a[1] - b[1])

/** Which way the two sides of a corner run from it. */
function bearingOf(corners: readonly Point[], k: number): number {
  const [x, y] = corners[k]
  const [before, after] = [corners.at(k - 1)!, corners[(k + 1) % corners.length]]
  return 3 * Math.sign(before[0] - x + (after[0] - x)) + Math.sign(before[1] - y + (after[1] - y))
}

/** The largest radius that an outline leaves to a corner at a point. */
function roomBy(corners: readonly Point[], point: Point, bearing: number): number {
  const [x, y] = point
  let square = Infinity
  for (let k = 0; k < corners.length; k++) {
    const from = corners[k]
    const to = corners[(k + 1) % corners.length]
    if (from[0] === x && from[1] === y && bearingOf(corners, k) === bearing)
      return OF_SIDE * Math.min(lengthOf(from, corners.at(k - 1)!), lengthOf(from, to))
    square = Math.min(square, squareToSegment(from[0] - x, from[1] - y, to[0] - x, to[1] - y))
  }
  // Rounding may put a point a hair off the side that it lies on.
  return square < ON_SIDE ** 2 ? 0 : CLEAR * Math.sqrt(square)
}

/**
 * Outlines with corners rounded to at most `radiusAt`, and no zone changed by it: those that share a corner round it
 * alike, and a corner on another's side stays square.
 */
export const rounded = (outlines: readonly Outline[], radiusAt: (corner: Point) => number): Spline[] =>
  outlines.map(({ corners }) =>
    splineOf(
      corners,
      corners.map((point, k) => {
        const bearing = bearingOf(corners, k)
        return outlines.reduce(
          (radius, other) => Math.min(radius, roomBy(other.corners, point, bearing)),
          radiusAt(point),
        )
      }),
    ),
  )

const toward = (from: Point, to: Point, distance: number): Point => [
  from[0] + Math.sign(to[0] - from[0]) * distance,
  from[1] + Math.sign(to[1] - from[1]) * distance,
]

function splineOf(corners: readonly Point[], radii: readonly number[]): Spline {
  const points: Point[] = []
  for (let k = 0; k < corners.length; k++) {
    const corner = corners[k]
    const before = corners.at(k - 1)!
    const after = corners[(k + 1) % corners.length]
    const radius = radii[k]
    const handle = (1 - HANDLE) * radius
    if (radius)
      points.push(toward(corner, before, radius), toward(corner, before, handle), toward(corner, after, handle))
    const start = toward(corner, after, radius)
    points.push(start, start, toward(after, corner, radii[(k + 1) % corners.length]))
  }
  return { kind: 'spline', points }
}
