import { supersetsOf } from './supersets.js'
import { bit, type Description, has, OUTSIDE, type Zone, zoneOf } from './zone.js'

/** Sets that are equal, which share their curves and their place for a name. */
export interface Group {
  sets: readonly number[]
  mask: Zone
  /** The zone in these sets and their supersets alone. A name there can mean no other set. */
  home: Zone
  /** Whether another set lies inside it. */
  holdsOthers: boolean
}

/** The zone in just the supersets of some equal sets, which lies round them. */
export const zoneRound = ({ home, mask }: Group): Zone => home & ~mask

/** The sets whose home a zone is, if there are any. */
export const ownerOf = (groups: readonly Group[], zone: Zone): Group | undefined =>
  groups.find(({ home }) => home === zone)

/** The zone as it reads when only `sets` exist, numbered by their place in that list. */
export const restrict = (zone: Zone, sets: readonly number[]): Zone =>
  sets.reduce((local, set, i) => (has(zone, set) ? local | bit(i) : local), OUTSIDE)

/** The sets, grouped where they lie in exactly the same zones. Groups and their sets are in rising order. */
export function equalSets(description: Description, supersets = supersetsOf(description)): number[][] {
  const groups: number[][] = []
  const groupOf: number[][] = []
  for (let set = 0; set < supersets.length; set++) {
    // Each set is among its own supersets, so two with the same ones lie inside each other.
    const first = supersets.indexOf(supersets[set])
    if (first < set) groupOf[first].push(set)
    else {
      groupOf[set] = [set]
      groups.push(groupOf[set])
    }
  }
  return groups
}

export function groupsOf(description: Description): Group[] {
  const homes = supersetsOf(description)
  return equalSets(description, homes).map((sets) => {
    const home = homes[sets[0]]
    return { sets, mask: zoneOf(sets), home, holdsOthers: homes.some((other) => other !== home && has(other, sets[0])) }
  })
}
