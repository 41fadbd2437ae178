import { bit, OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { cite, citeSome } from '../problems/cite.js'
import { type Place, whereFrom } from '../problems/source-place.js'

/** `A disjoint B, C`: no set of `left` shares a zone with one of `right`. */
export interface Separation {
  left: Zone
  right: Zone
  place: Place
}

/** A test of whether separations rule a zone out. */
export function barredBy(separations: readonly Separation[]): (zone: Zone) => boolean {
  if (separations.length === 0) return () => false
  const apart: Zone[] = []
  for (const { left, right } of separations)
    for (const set of setsOf(left)) apart[set] = (apart[set] ?? OUTSIDE) | right
  return (zone) => setsOf(zone).some((set) => zone & (apart[set] ?? OUTSIDE))
}

/** Reports all that a block says to exist, and that `disjoint` rules out. `closure` adds a zone's supersets. */
export function checkSeparations(
  separations: readonly Separation[],
  claims: readonly Claim[],
  closure: (zone: Zone) => Zone,
  facts: Facts,
): void {
  if (separations.length === 0) return
  const nameOf = (sets: Zone): string => cite(facts.sets[setsOf(sets)[0]].text)
  const isBarred = barredBy(separations)
  const reported = new Set<Separation>()
  const check = (zone: Zone, evidence: (here: Place) => string): void => {
    const whole = closure(zone)
    const broken = isBarred(whole) && separations.find(({ left, right }) => whole & left && whole & right)
    if (!broken || reported.has(broken)) return
    reported.add(broken)
    const { left, right, place } = broken
    const reason = `${nameOf(whole & left)} and ${nameOf(whole & right)} are disjoint, but ${evidence(place)}.`
    facts.problems.error(place, 'contradiction', reason, 'Remove one of the two statements.')
  }
  for (const set of facts.sets.keys()) check(bit(set), () => `${nameOf(bit(set))} lies in both`)
  const checked = facts.sets.map(() => OUTSIDE)
  for (const { kind, left, right, place } of facts.relations) {
    // A longer `venn:` list only loses the zones that are ruled out.
    if (kind !== 'overlaps' && !(kind === 'venn' && setsOf(left).length === 2)) continue
    for (const a of setsOf(left)) {
      for (const b of setsOf(right & ~checked[a]))
        check(bit(a) | bit(b), (here) => `${nameOf(bit(a))} overlaps ${nameOf(bit(b))} ${whereFrom(here, place)}`)
      checked[a] |= right
    }
  }
  for (const { zone, place, size, members } of claims) {
    if (members?.length) check(zone, () => `both hold ${citeSome(members)}`)
    else if (size !== 0) check(zone, (here) => `they share a zone${place.line ? ` ${whereFrom(here, place)}` : ''}`)
  }
}
