import type { Hierarchy } from '../../sets/relations.js'
import { type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { MAX_ZONES } from '../limits.js'
import { tooManyZones } from '../problems/limit-errors.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { groupsOf } from './related-sets.js'
import type { Wholes } from './wholes.js'

export interface Rules {
  hierarchy: Hierarchy
  wholes?: Wholes
  inclusive: boolean
}

function withinLimit(zones: Zone[], limit: number): Zone[] {
  if (zones.length > limit) throw tooManyZones(`more than ${MAX_ZONES}`)
  return zones
}

/** The zones that relations and definitions imply, and that no line names or removes. */
export function impliedZones(claims: readonly Claim[], rules: Rules, facts: Facts): Claim[] {
  const { hierarchy, wholes, inclusive } = rules
  const split = (zones: Zone[], limit: number): Zone[] =>
    wholes ? withinLimit(wholes.split(zones, limit), limit) : zones
  const empty = claims.filter(({ size }) => size === 0).map(({ zone }) => zone)
  // `= 0` for a whole says only what its definition does: that it has no zone of its own.
  const removed = split(
    empty.filter((zone) => !wholes?.isWhole(zone)),
    MAX_ZONES + empty.length,
  )
  const limit = MAX_ZONES + removed.length
  const related = withinLimit(hierarchy.zonesOf(groupsOf(facts.relations, facts.sets.length), limit), limit)
  const listed = claims.filter(({ zone, size }) => size !== 0 && wholes?.isSplit(zone)).map(({ zone }) => zone)
  const settled = new Set([...claims.map(({ zone }) => zone), ...removed].map(zoneKey))
  // An empty intersection empties all the zones within it.
  const emptied = (zone: Zone): boolean => inclusive && empty.some((sets) => (zone & sets) === sets)
  return split([...related, ...listed], limit)
    .filter((zone) => !settled.has(zoneKey(zone)) && !emptied(zone))
    .map((zone) => ({ zone, place: WHOLE_BLOCK }))
}

/** The zones of a block's `venn:` lists, but for those that `= 0` removes. */
export function vennZones(zeros: readonly Zone[], { hierarchy, wholes, inclusive }: Rules, facts: Facts): Zone[] {
  const lists = facts.relations.filter(({ kind }) => kind === 'venn').map(({ left }) => left)
  const zones = withinLimit(hierarchy.zonesOf(lists, MAX_ZONES), MAX_ZONES)
  const isRemoved = (zone: Zone): boolean => zeros.some((zero) => zero === (inclusive ? zone & zero : zone))
  return zones.filter((zone) => !wholes?.isSplit(zone) && !isRemoved(zone))
}
