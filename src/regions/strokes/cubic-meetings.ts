import type { Cubic } from './bezier.js'
import { findContacts, isApart, onlySharedEnds } from './contacts.js'
import type { OnMeeting } from './stroke.js'

/** Béziers that run together for more than this share of one are parts of the same curve, and meet nowhere else. */
const LONGEST_TOUCH = 0.01
/** Runs are sampled at their golden sections, which no symmetry makes a crossing. */
const GOLDEN = 0.618034

/** `meet` for two Béziers. Nearly all pairs are apart or only share an end, and are settled without halving. */
export function meetCubics(a: Cubic, b: Cubic, tolerance: number, report: OnMeeting): void {
  const ends = onlySharedEnds(a.points, b.points, tolerance)
  if (ends) {
    report(ends[0], ends[1])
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
  const isOnB = (t: number): boolean => b.locate(a.at(t), reach) >= 0
  const staysOnB = (from: number, to: number): boolean =>
    isOnB(from + (1 - GOLDEN) * (to - from)) && isOnB(from + GOLDEN * (to - from))
  for (const end of [0, 1]) {
    note(end, b.locate(a.at(end), tolerance))
    note(a.locate(b.at(end), tolerance), end)
  }
  const first = Math.min(...found)
  const last = Math.max(...found)
  if (last - first > LONGEST_TOUCH && staysOnB(first, last)) return

  findContacts(a.points, b.points, tolerance, ([x, y]) => {
    const ta = a.locate({ x, y }, reach)
    if (ta >= 0 && !found.some((t) => staysOnB(t, ta))) note(ta, b.locate({ x, y }, reach))
  })
}
