import { type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import type { Members } from '../facts/members.js'
import type { Place } from '../problems/source-place.js'

/** Up to this many, a file's members are facts one by one, as a block's are. */
const MOST_SINGLY = 50_000

/** Records a file's members. Millions would not fit in memory as facts, so they are counted, and listed only if `listed`. */
export function tally(members: Members, listed: boolean, place: Place, facts: Facts): void {
  if (members.size <= MOST_SINGLY) {
    for (const member of members.values()) facts.addMember(member, member.zone)
    return
  }
  const claims = new Map<Zone | string, Claim & { count: number }>()
  const claimAt = (index: number) => claims.get(zoneKey(members.zoneAt(index)))!
  for (let index = 0; index < members.size; index++) {
    const zone = members.zoneAt(index)
    if (!claims.has(zoneKey(zone))) claims.set(zoneKey(zone), { zone, place, count: 0 })
    claimAt(index).count++
  }

  // Those that differ only in case stay facts, so that it is reported.
  const twins = new Set(members.twins())
  for (const claim of claims.values()) {
    facts.claims.push(claim)
    if (listed) claim.members = new Array(claim.count)
    claim.count = 0
  }
  for (let index = 0; index < members.size; index++) {
    const claim = claimAt(index)
    if (twins.has(index)) facts.addMember(members.at(index), claim.zone)
    else if (claim.members) claim.members[claim.count++] = members.at(index).text
    else claim.count++
  }
  for (const claim of claims.values()) if (claim.members) claim.members.length = claim.count
}
