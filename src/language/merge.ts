import type { Hierarchy } from '../sets/relations.js'
import type { Zone } from '../sets/zone.js'
import { type Claim, type Ledger, zoneKey } from './ledger.js'
import { whereFrom } from './place.js'
import { cite } from './text.js'

function mergeSize(into: Claim, claim: Claim, ledger: Ledger): void {
  if (into.size === undefined) {
    Object.assign(into, { size: claim.size, percent: claim.percent, place: claim.place })
    return
  }
  const zone = cite(ledger.spell(into.zone))
  const where = whereFrom(claim.place, into.place)
  if (into.size === claim.size) {
    const reason = `${zone} has the same size ${where}, and it counts once.`
    ledger.problems.warn(claim.place, 'repeated-size', reason, 'Remove one of them, or add them up.')
  } else {
    const reason = `${zone} has two sizes: ${claim.size} here, and ${into.size} ${where}.`
    ledger.problems.error(claim.place, 'two-sizes', reason, 'Keep one of them, or add them up.')
  }
}

function mergeClaim(into: Claim, claim: Claim, ledger: Ledger): void {
  if (claim.size !== undefined) mergeSize(into, claim, ledger)
  if (claim.text !== undefined && into.text !== undefined && claim.text !== into.text) {
    const reason = `${cite(ledger.spell(into.zone))} has two texts: ${cite(claim.text)} and ${cite(into.text)}.`
    ledger.problems.error(claim.place, 'two-texts', reason, 'Keep one, or join them with `\\n` for a line break.')
  }
  into.text ??= claim.text
  if (claim.count) into.count = (into.count ?? 0) + claim.count
  if (claim.members) into.members = into.members?.concat(claim.members) ?? claim.members
}

function memberClaims(ledger: Ledger): Claim[] {
  const claims = new Map<Zone | string, Required<Pick<Claim, 'zone' | 'place' | 'members'>>>()
  for (const { zone, place, text } of ledger.members.values()) {
    const claim = claims.get(zoneKey(zone))
    if (claim) claim.members.push(text)
    else claims.set(zoneKey(zone), { zone, place, members: [text] })
  }
  return [...claims.values()].map((claim) => ({ ...claim, count: claim.members.length }))
}

/** One claim a zone, the outside included, with the supersets that relations imply. */
export function mergeClaims(ledger: Ledger, hierarchy?: Hierarchy): Claim[] {
  const merged = new Map<Zone | string, Claim>()
  for (const claim of [...ledger.claims, ...memberClaims(ledger)]) {
    const zone = hierarchy?.closure(claim.zone) ?? claim.zone
    const earlier = merged.get(zoneKey(zone))
    if (earlier) mergeClaim(earlier, claim, ledger)
    else merged.set(zoneKey(zone), { ...claim, zone })
  }
  return [...merged.values()]
}
