import { bit, OUTSIDE, type Zone } from '../../../sets/zone.js'
import type { Membership } from './membership.js'
import { type Cluster, isAvailable, piercedCluster } from './piercing.js'

export interface Decomposition {
  /** The sets in the order of drawing, which is the reverse of their removal. Containers come first. */
  order: number[]
  /** Whether each set pierced an available cluster when it was removed (circles-2012 Definition 7.4). */
  pierced: boolean
}

/**
 * Removes the sets one by one (circles-2012 Algorithm 2, Strategies 1 and 4): piercings while there are any, else
 * sets that contain no other; of those the ones with the fewest zones, all in a row. Ties are drawn in the order of
 * `preference`. Which piercing goes first has no bearing on `pierced` (piercings-2011 Theorem 7.1).
 */
export function decompose(membership: Membership, preference: readonly number[]): Decomposition {
  const { sets, members, containers } = membership
  /** What is left of each zone, or nothing once it has merged with another. */
  const rest: (Zone | undefined)[] = [...membership.zones]
  const zones = new Set([OUTSIDE, ...membership.zones])
  const size = members.map((own) => own.length)
  const contents = members.map(() => 0)
  for (const own of containers) for (const container of own) contents[container]++
  const left = new Set(preference.toReversed())
  const order: number[] = []
  let pierced = true

  function clusterOf(set: number): Cluster | undefined {
    if (size[set] > 4) return undefined
    const inside = members[set].map((zone) => rest[zone]).filter((zone) => zone !== undefined)
    return piercedCluster(zones, set, inside)
  }

  function remove(set: number): void {
    for (const zone of members[set]) {
      const before = rest[zone]
      if (before === undefined) continue
      const after = before ^ bit(set)
      zones.delete(before)
      rest[zone] = zones.has(after) ? undefined : after
      if (rest[zone] === undefined) for (const other of sets[zone]) size[other]--
      zones.add(after)
    }
    for (const container of containers[set]) contents[container]--
    left.delete(set)
    order.push(set)
  }

  while (left.size) {
    const innermost = [...left].filter((set) => !contents[set])
    const piercings = innermost.filter(clusterOf)
    const candidates = piercings.length ? piercings : innermost
    const least = Math.min(...candidates.map((set) => size[set]))
    for (const set of candidates.filter((one) => size[one] === least)) {
      const cluster = clusterOf(set)
      remove(set)
      pierced &&= cluster !== undefined && isAvailable(zones, cluster, left)
    }
  }
  return { order: order.reverse(), pierced }
}
