import type { Point } from '../../geometry/shape.js'
import { type Cubic, partOf } from './cubic.js'
import { length, type OnMeeting, probe } from './stroke.js'

type Bezier = readonly Point[]

/** `meet` for two Béziers. Nearly all pairs are apart or only share an end, and are settled without halving. */
export function meetCubics(a: Cubic, b: Cubic, tolerance: number, report: OnMeeting): void {
  for (let endA = 0; endA < 2; endA++)
    for (let endB = 0; endB < 2; endB++)
      if (partAt(a.points, 3 * endA, b.points, 3 * endB, tolerance)) {
        report(endA, endB)
        return
      }
  if (isApart(a.points, b.points, tolerance)) return

  const found: number[] = []
  const note = (ta: number, tb: number): void => {
    if (ta < 0 || tb < 0) return
    found.push(ta)
    report(ta, tb)
  }
  const isOnB = (t: number): boolean => b.locate(a.at(t).x, probe.y, 2 * tolerance) >= 0
  // Golden sections, which no symmetry makes a crossing.
  const staysOnB = (from: number, to: number): boolean =>
    isOnB(from + 0.381966 * (to - from)) && isOnB(from + 0.618034 * (to - from))
  for (const end of [0, 1]) {
    note(end, b.locate(a.at(end).x, probe.y, tolerance))
    note(a.locate(b.at(end).x, probe.y, tolerance), end)
  }
  const first = Math.min(...found)
  const last = Math.max(...found)
  if (last - first > LONGEST_TOUCH && staysOnB(first, last)) return

  findContacts(a.points, b.points, tolerance, ([x, y]) => {
    const ta = a.locate(x, y, tolerance)
    if (ta >= 0 && !found.some((t) => staysOnB(t, ta))) note(ta, b.locate(x, y, tolerance))
  })
}

/** Béziers that run together for more than this share of one are parts of the same curve, and meet nowhere else. */
const LONGEST_TOUCH = 0.01

/** Whether two Béziers share these ends and lie on either side of a line through that point. */
function partAt(a: Bezier, endA: number, b: Bezier, endB: number, tolerance: number): boolean {
  const x = a[endA][0]
  const y = a[endA][1]
  if (x !== b[endB][0] || y !== b[endB][1]) return false
  const farA = a[3 - endA]
  const farB = b[3 - endB]
  const reachA = length(farA[0] - x, farA[1] - y)
  const reachB = length(farB[0] - x, farB[1] - y)
  const nx = (farA[0] - x) / reachA - (farB[0] - x) / reachB
  const ny = (farA[1] - y) / reachA - (farB[1] - y) / reachB
  const margin = tolerance * length(nx, ny)
  for (let i = 0; i < 4; i++) {
    if (i !== endA && !((a[i][0] - x) * nx + (a[i][1] - y) * ny > margin)) return false
    if (i !== endB && !((b[i][0] - x) * nx + (b[i][1] - y) * ny < -margin)) return false
  }
  return true
}

/** Whether a line along or across the chord of either Bézier runs between the two. */
function isApart(a: Bezier, b: Bezier, tolerance: number): boolean {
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
  return Math.max(lowA - highB, lowB - highA) > tolerance * length(nx, ny)
}

/** Halves the Béziers until they are straight, and tells of points near both. One touch may give several. */
function findContacts(a: Bezier, b: Bezier, tolerance: number, onContact: (point: Point) => void): void {
  if (isApart(a, b, tolerance)) return
  const bendA = bendOf(a)
  const bendB = bendOf(b)
  if (Math.max(bendA, bendB) <= tolerance / 8) onContact(nearestOnChord(a, b))
  else if (bendA < bendB) findContacts(b, a, tolerance, onContact)
  else {
    findContacts(partOf(a, 0, 0.5), b, tolerance, onContact)
    findContacts(partOf(a, 0.5, 1), b, tolerance, onContact)
  }
}

/** How far a point is to the left of a Bézier's chord, times the chord's length. */
const sideOf = ({ 0: from, 3: to }: Bezier, point: Point): number =>
  (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])

function bendOf(curve: Bezier): number {
  const chord = length(curve[3][0] - curve[0][0], curve[3][1] - curve[0][1])
  return Math.max(Math.abs(sideOf(curve, curve[1])), Math.abs(sideOf(curve, curve[2]))) / chord || 0
}

/** The point of the shorter chord that is nearest to the line of the longer. */
function nearestOnChord(a: Bezier, b: Bezier): Point {
  const { 0: from, 3: to } = a
  if (length(to[0] - from[0], to[1] - from[1]) > length(b[3][0] - b[0][0], b[3][1] - b[0][1]))
    return nearestOnChord(b, a)
  const before = sideOf(b, from)
  const t = Math.min(1, Math.max(0, before / (before - sideOf(b, to)) || 0))
  return [from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]
}
