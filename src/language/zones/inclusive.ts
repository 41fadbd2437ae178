import { setsOf, type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { MAX_INCLUSIVE_SIZES } from '../limits.js'
import { CITED_ITEMS, cite } from '../problems/cite.js'
import { refusal } from '../problems/problems.js'
import { withoutNoise } from '../text/numeral.js'

/** The zone whose inclusive size is a set's total. A set that parts fill has none, and needs no total. */
type OwnZoneOf = (set: number) => Zone | undefined

function reportExcess(claim: Claim, inner: readonly Claim[], sum: number, facts: Facts): void {
  const terms = inner.slice(0, CITED_ITEMS).map(({ zone, size }) => `${size} in ${cite(facts.spell(zone))}`)
  const total = withoutNoise(sum)
  const parts =
    inner.length > 1 ? `${terms.join(' + ')}${inner.length > CITED_ITEMS ? ' + …' : ''} = ${total}` : terms[0]
  const reason = `The total of ${cite(facts.spell(claim.zone))} is ${claim.size}, but its overlaps hold more: ${parts}.`
  const hint = 'Raise the total, lower an overlap, or give the size that its overlaps have in common.'
  facts.problems.error(claim.place, 'impossible-sizes', reason, hint)
}

function checkTotals(claims: readonly Claim[], ownZoneOf: OwnZoneOf, facts: Facts): void {
  const given = new Set(claims.map(({ zone }) => zoneKey(zone)))
  const named = claims.reduce((all, { zone, size }) => (size ? all | zone : all), 0n)
  for (const set of setsOf(named)) {
    const own = ownZoneOf(set)
    if (own === undefined || given.has(zoneKey(own))) continue
    const { text, place } = facts.sets[set]
    const reason = `${cite(text)} has no total, so it holds nothing but its overlaps.`
    facts.problems.warn(place, 'missing-total', reason, 'With inclusive sizes, give each set its own size.')
  }
}

/**
 * Turns the totals of intersections into the sizes of zones, from the deepest outward.
 * An intersection that is not listed holds only the listed ones within it.
 */
export function makeExclusive(claims: readonly Claim[], ownZoneOf: OwnZoneOf, facts: Facts): void {
  const sized = claims.filter(({ size }) => size !== undefined)
  if (sized.length > MAX_INCLUSIVE_SIZES && sized.filter(({ size }) => size).length > MAX_INCLUSIVE_SIZES) {
    const reason = `There are more than ${MAX_INCLUSIVE_SIZES} inclusive sizes.`
    throw refusal(sized[MAX_INCLUSIVE_SIZES].place, 'too-many-zones', reason, 'Give fewer sets, or exclusive sizes.')
  }
  checkTotals(sized, ownZoneOf, facts)
  // A zone's number is greater than that of any zone made of some of its sets.
  sized.sort((a, b) => (a.zone > b.zone ? -1 : 1))
  /** By set, the zones in it that are done and hold anything. */
  const filled: Claim[][] = facts.sets.map(() => [])
  for (const claim of sized) {
    const sets = setsOf(claim.zone)
    const candidates = sets.map((set) => filled[set]).reduce((a, b) => (a.length < b.length ? a : b))
    const inner = candidates.filter(({ zone }) => (zone & claim.zone) === claim.zone)
    const sum = inner.reduce((all, { size }) => all + size!, 0)
    const own = sum ? withoutNoise(claim.size! - sum, Math.max(claim.size!, sum)) : claim.size!
    if (own < 0) reportExcess(claim, inner.reverse(), sum, facts)
    claim.size = Math.max(own, 0)
    if (own > 0) for (const set of sets) filled[set].push(claim)
  }
}
