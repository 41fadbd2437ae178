import { findContacts, isApart } from './contacts.js'
import type { Bezier, Cubic } from './cubic.js'
import { length, type OnMeeting, probe } from './stroke.js'

/** `meet` for two Béziers. Nearly all pairs are apart or only share an end, and are settled without halving. */
export function meetCubics(a: Cubic, b: Cubic, tolerance: number, report: OnMeeting): void {
  for (let endA = 0; endA < 2; endA++)
    for (let endB = 0; endB < 2; endB++)
      if (partAt(a.points, 3 * endA, b.points, 3 * endB, tolerance)) {
        report(endA, endB)
        return
      }
  if (isApart(a.points, b.points, tolerance)) return

  const reach = 3 * tolerance
  const found: number[] = []
  const note = (ta: number, tb: number): void => {
    if (ta < 0 || tb < 0) return
    found.push(ta)
    report(ta, tb)
  }
  const isOnB = (t: number): boolean => b.locate(a.at(t).x, probe.y, reach) >= 0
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
    const ta = a.locate(x, y, reach)
    if (ta >= 0 && !found.some((t) => staysOnB(t, ta))) note(ta, b.locate(x, y, reach))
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
