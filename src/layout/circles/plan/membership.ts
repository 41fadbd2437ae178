import { supersetsOf } from '../../../sets/supersets.js'
import { type Description, setsOf } from '../../../sets/zone.js'

/** A description as lists of indices, which the search for an order can walk without bigints. */
export interface Membership extends Description {
  /** The sets of each zone. */
  sets: readonly (readonly number[])[]
  /** The zones of each set. */
  members: readonly (readonly number[])[]
  /** The sets that properly contain each set (piercings-2011 Lemma 5.1). */
  containers: readonly (readonly number[])[]
}

export function membershipOf({ setCount, zones }: Description): Membership {
  const sets = zones.map(setsOf)
  const members = Array.from({ length: setCount }, (): number[] => [])
  sets.forEach((own, zone) => {
    for (const set of own) members[set].push(zone)
  })
  const containers = supersetsOf({ setCount, zones }).map((supersets, set) =>
    setsOf(supersets).filter((other) => members[other].length > members[set].length),
  )
  return { setCount, zones, sets, members, containers }
}
