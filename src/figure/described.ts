import type { Spec } from '../language/spec.js'
import { type Group, groupsOf, restrict } from '../sets/equal.js'
import { bit, OUTSIDE, setsOf, unionOf, type Zone, zoneKey, zoneOf } from '../sets/zone.js'
import type { Phrasing } from '../text/phrasing.js'

/** What is true of the drawn sets: with the zones that `min-size` left out, and without those shaded as empty. */
export interface Described {
  /** The drawn sets that are not empty. Zones and groups number them as this list does. */
  sets: readonly string[]
  zones: readonly Zone[]
  groups: readonly Group[]
  /** How many zones there are, in sets that are drawn or not. */
  zoneCount: number
  /** Whether any set is not in `sets`, and those of `sets` that overlap such a one. */
  hasOthers: boolean
  metByOthers: Zone
}

function existingZones(spec: Spec): { sets: readonly string[]; zones: readonly Zone[] } {
  const { sets, zones, shaded = [], omitted } = spec
  if (!omitted) return { sets, zones: zones.map(({ zone }) => zone).filter((zone) => !shaded.includes(zone)) }
  const { whole } = omitted
  const empty = shaded.map((zone) => zoneOf(setsOf(zone).map((set) => whole.sets.indexOf(sets[set]))))
  return { sets: whole.sets, zones: whole.zones.filter((zone) => !empty.includes(zone)) }
}

export function describedOf({ spec, groups }: Phrasing): Described {
  const all = existingZones(spec)
  const zoneCount = all.zones.length
  if (!spec.omitted && !spec.shaded)
    return { sets: all.sets, zones: all.zones, groups, zoneCount, hasOthers: false, metByOthers: OUTSIDE }
  const filled = unionOf(all.zones)
  const indexes = spec.sets.map((name) => all.sets.indexOf(name)).filter((set) => filled & bit(set))
  const mask = zoneOf(indexes)
  const within = new Map(all.zones.map((zone) => [zoneKey(zone & mask), zone & mask]))
  within.delete(OUTSIDE)
  const zones = [...within.values()].map((zone) => restrict(zone, indexes))
  return {
    sets: indexes.map((set) => all.sets[set]),
    zones,
    groups: groupsOf({ setCount: indexes.length, zones }),
    zoneCount,
    hasOthers: indexes.length < spec.sets.length || filled !== mask,
    metByOthers: restrict(unionOf(all.zones.filter((zone) => zone & ~mask)), indexes),
  }
}
