import { cubicPowers } from '../../geometry/cubic.js'
import type { Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import { polynomialRoots } from '../../numerics/roots.js'
import { type Bezier, partOf } from './bezier.js'

/** Most pairs come apart within this many halvings, which cost less than the bound on their gap. */
const PLAIN_HALVINGS = 8

/**
 * Halves two Béziers until it is plain where they come within `tolerance`, and tells of points of either that are
 * within twice that of the other. One touch may give several.
 */
export function findContacts(
  a: Bezier,
  b: Bezier,
  tolerance: number,
  onContact: (point: Point) => void,
  depth = 0,
): void {
  const ends = onlySharedEnds(a, b, tolerance)
  if (ends) onContact(a[3 * ends[0]])
  if (ends || isApart(a, b, tolerance)) return
  const bendA = bendOf(a)
  const bendB = bendOf(b)
  if (Math.max(bendA, bendB) <= tolerance / 8) {
    onContact(nearestOnChord(a, b))
    return
  }
  const gap = depth < PLAIN_HALVINGS ? undefined : gapAlongside(a, b)
  if (gap && gap.least > tolerance) return
  if (gap && gap.most <= 2 * tolerance) {
    onContact(gap.start)
    return
  }
  const [bent, other] = bendA < bendB ? [b, a] : [a, b]
  findContacts(partOf(bent, 0, 0.5), other, tolerance, onContact, depth + 1)
  findContacts(partOf(bent, 0.5, 1), other, tolerance, onContact, depth + 1)
}

const END_PAIRS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
]

/** The parameters of an end that two Béziers share, if it is plain that they meet nowhere else. */
export function onlySharedEnds(a: Bezier, b: Bezier, tolerance: number): readonly number[] | undefined {
  for (const ends of END_PAIRS) if (partAt(a, 3 * ends[0], b, 3 * ends[1], tolerance)) return ends
  return undefined
}

/** Whether two Béziers share these ends and lie on either side of a line through that point. */
function partAt(a: Bezier, endA: number, b: Bezier, endB: number, tolerance: number): boolean {
  const x = a[endA][0]
  const y = a[endA][1]
  if (x !== b[endB][0] || y !== b[endB][1]) return false
  const farA = a[3 - endA]
  const farB = b[3 - endB]
  const reachA = hypot(farA[0] - x, farA[1] - y)
  const reachB = hypot(farB[0] - x, farB[1] - y)
  const nx = (farA[0] - x) / reachA - (farB[0] - x) / reachB
  const ny = (farA[1] - y) / reachA - (farB[1] - y) / reachB
  const margin = tolerance * hypot(nx, ny)
  for (let i = 0; i < 4; i++) {
    if (i !== endA && !((a[i][0] - x) * nx + (a[i][1] - y) * ny > margin)) return false
    if (i !== endB && !((b[i][0] - x) * nx + (b[i][1] - y) * ny < -margin)) return false
  }
  return true
}

/** Whether a line along or across the chord of either Bézier runs between the two. */
export function isApart(a: Bezier, b: Bezier, tolerance: number): boolean {
  const ax = a[3][0] - a[0][0]
  const ay = a[3][1] - a[0][1]
  const bx = b[3][0] - b[0][0]
  const by = b[3][1] - b[0][1]
  return (
    hasGap(a, b, -ay, ax, tolerance) ||
    hasGap(a, b, -by, bx, tolerance) ||
    hasGap(a, b, ax, ay, tolerance) ||
    hasGap(a, b, bx, by, tolerance)
  )
}

function hasGap(a: Bezier, b: Bezier, nx: number, ny: number, tolerance: number): boolean {
  let lowA = Infinity
  let lowB = Infinity
  let highA = -Infinity
  let highB = -Infinity
  for (let i = 0; i < 4; i++) {
    const alongA = (a[i][0] - a[0][0]) * nx + (a[i][1] - a[0][1]) * ny
    const alongB = (b[i][0] - a[0][0]) * nx + (b[i][1] - a[0][1]) * ny
    lowA = Math.min(lowA, alongA)
    lowB = Math.min(lowB, alongB)
    highA = Math.max(highA, alongA)
    highB = Math.max(highB, alongB)
  }
  return Math.max(lowA - highB, lowB - highA) > tolerance * hypot(nx, ny)
}

/** How far a point is to the left of a Bézier's chord, times the chord's length. */
const sideOf = ({ 0: from, 3: to }: Bezier, point: Point): number =>
  (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])

function bendOf(curve: Bezier): number {
  const chord = hypot(curve[3][0] - curve[0][0], curve[3][1] - curve[0][1])
  return Math.max(Math.abs(sideOf(curve, curve[1])), Math.abs(sideOf(curve, curve[2]))) / chord || 0
}

/** The point of the shorter chord that is nearest to the line of the longer. */
function nearestOnChord(a: Bezier, b: Bezier): Point {
  const { 0: from, 3: to } = a
  if (hypot(to[0] - from[0], to[1] - from[1]) > hypot(b[3][0] - b[0][0], b[3][1] - b[0][1])) return nearestOnChord(b, a)
  const before = sideOf(b, from)
  const t = Math.min(1, Math.max(0, before / (before - sideOf(b, to)) || 0))
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]
}

/**
 * Bounds on the gap between two Béziers where they run side by side, if they do, and a point where that starts.
 * Straight lines would have to cut a thin ring into thousands of parts before they could tell its sides apart.
 */
function gapAlongside(a: Bezier, b: Bezier): { least: number; most: number; start: Point } | undefined {
  const [x, y] = a[0]
  const chord = hypot(a[3][0] - x, a[3][1] - y)
  const cos = (a[3][0] - x) / chord
  const sin = (a[3][1] - y) / chord
  const [p, q] = [a, b].map((curve) => {
    const turned = curve.map(([u, v]): Point => [(u - x) * cos + (v - y) * sin, (v - y) * cos - (u - x) * sin])
    return turned[0][0] < turned[3][0] ? turned : turned.reverse()
  })
  const slope = Math.max(steepest(p), steepest(q))
  const from = Math.max(p[0][0], q[0][0])
  const to = Math.min(p[3][0], q[3][0])
  if (!(slope < 1 && from < to)) return undefined
  const [near, far] = [p, q].map((curve) => partOf(curve, parameterAt(curve, from), parameterAt(curve, to)))
  // Their difference is a Bézier too, and lies in the hull of the differences of their points.
  const slack = slope * Math.max(...near.map(([u], i) => Math.abs(u - far[i][0])))
  const gaps = near.map(([, v], i) => v - far[i][1])
  const low = Math.min(...gaps) - slack
  const high = Math.max(...gaps) + slack
  const [u, v] = near[0]
  return {
    least: Math.max(low, -high),
    most: Math.max(high, -low),
    start: [x + u * cos - v * sin, y + u * sin + v * cos],
  }
}

/** A bound on a Bézier's slope, which is infinite unless it always heads along x. */
function steepest(curve: Bezier): number {
  let slope = 0
  for (let i = 0; i < 3; i++) {
    const run = curve[i + 1][0] - curve[i][0]
    slope = Math.max(slope, run < 0 ? Infinity : Math.abs(curve[i + 1][1] - curve[i][1]) / run || 0)
  }
  return slope
}

const roots = new Float64Array(3)

/** Where a Bézier that always heads along x comes to `x`. */
function parameterAt([[a], [b], [c], [d]]: Bezier, x: number): number {
  if (x > a && x < d && polynomialRoots(cubicPowers(a - x, b - x, c - x, d - x), 3, 0, 1, roots) > 0) return roots[0]
  return x - a < d - x ? 0 : 1
}
