import { type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { cite } from '../problems/cite.js'
import { whereFrom } from '../problems/source-place.js'

function mergeSize(into: Claim, claim: Claim, facts: Facts): void {
  if (into.size === undefined) {
    Object.assign(into, { size: claim.size, percent: claim.percent, place: claim.place })
    return
  }
  const zone = cite(facts.spell(into.zone))
  const where = whereFrom(claim.place, into.place)
  if (into.size === claim.size) {
    const reason = `${zone} has the same size ${where}, and it counts once.`
    facts.problems.warn(claim.place, 'repeated-size', reason, 'Remove one of them, or add them up.')
  } else {
    const reason = `${zone} has two sizes: ${claim.size} here, and ${into.size} ${where}.`
    facts.problems.error(claim.place, 'two-sizes', reason, 'Keep one of them, or add them up.')
  }
}

function mergeClaim(into: Claim, claim: Claim, facts: Facts): void {
  if (claim.size !== undefined) mergeSize(into, claim, facts)
  if (claim.text !== undefined && into.text !== undefined && claim.text !== into.text) {
    const reason = `${cite(facts.spell(into.zone))} has two texts: ${cite(claim.text)} and ${cite(into.text)}.`
    facts.problems.error(claim.place, 'two-texts', reason, 'Keep one, or join them with `\\n` for a line break.')
  }
  into.text ??= claim.text
  if (claim.count) into.count = (into.count ?? 0) + claim.count
  if (claim.members) into.members = into.members?.concat(claim.members) ?? claim.members
}

/** A claim for each zone that members are in. */
export function memberClaims(facts: Facts): Claim[] {
  if (facts.members.size === 0) return []
  const claims = new Map<Zone | string, Required<Pick<Claim, 'zone' | 'place' | 'members'>>>()
  for (const { zone, place, text } of facts.members.values()) {
    const claim = claims.get(zoneKey(zone))
    if (claim) claim.members.push(text)
    else claims.set(zoneKey(zone), { zone, place, members: [text] })
  }
  return [...claims.values()].map(({ zone, place, members }) => ({ zone, place, members, count: members.length }))
}

/** One claim a zone, the outside included, once `meant` has added the sets that each is implied to lie in. */
export function mergeClaims(claims: readonly Claim[], meant: (zone: Zone) => Zone, facts: Facts): Claim[] {
  const merged = new Map<Zone | string, Claim>()
  for (const claim of claims) {
    const zone = meant(claim.zone)
    const earlier = merged.get(zoneKey(zone))
    if (earlier) mergeClaim(earlier, claim, facts)
    else merged.set(zoneKey(zone), { ...claim, zone })
  }
  return [...merged.values()]
}
