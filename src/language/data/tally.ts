import { type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import type { Members } from '../facts/members.js'
import { hashOf } from '../facts/name-index.js'
import type { Place } from '../problems/source-place.js'

/** Up to this many, a file's members are facts one by one, as a block's are. */
const MOST_SINGLY = 50_000

/** The members that differ from another only in case. Those are facts one by one, so that it is reported. */
function twinsIn(members: Members): Set<number> {
  const hashes = new Int32Array(members.size).map((_, index) => hashOf(members.at(index).text.toLowerCase()))
  const sorted = hashes.toSorted()
  const shared = new Set<number>()
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) shared.add(sorted[i])
  // Hashes also agree by chance, and differently in each run.
  const alike = new Map<string, number[]>()
  for (const [index, hash] of hashes.entries()) {
    if (!shared.has(hash)) continue
    const lower = members.at(index).text.toLowerCase()
    alike.get(lower)?.push(index) ?? alike.set(lower, [index])
  }
  return new Set([...alike.values()].filter(({ length }) => length > 1).flat())
}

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

  const twins = twinsIn(members)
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
