import { seededRandom } from '../../../../numerics/random.js'
import { sum } from '../../../../numerics/sum.js'
import { setsOf, type Zone } from '../../../../sets/zone.js'

/** Each round looks one set further from a zone, and sets that are alike this far out are rarely told apart later. */
const ROUNDS = 3

/** Zones in an order of their own, and the sets of each likewise. */
export interface Ordered {
  zones: Zone[]
  sets: number[][]
}

const hashOf = (colour: number): number => Math.floor(seededRandom(colour)() * 2 ** 32)

/**
 * Orders zones and sets by how they lie, so that a search goes the same way however they are written and named. This is
 * colour refinement: a set is known by its zones, and a zone by its sets. Those that look alike stay as they are.
 */
export function canonicalOrder(zones: readonly Zone[]): Ordered {
  const members = zones.map(setsOf)
  let ofZones = members.map(({ length }) => length)
  let ofSets: number[] = []
  for (let round = 0; round < ROUNDS; round++) {
    ofSets = []
    for (const [zone, hash] of ofZones.map(hashOf).entries())
      for (const set of members[zone]) ofSets[set] = (ofSets[set] ?? 0) + hash
    const hashes = ofSets.map(hashOf)
    ofZones = members.map((sets) => sum(sets.map((set) => hashes[set])))
  }
  const order = [...zones.keys()].sort((a, b) => ofZones[a] - ofZones[b] || (zones[a] < zones[b] ? -1 : 1))
  return {
    zones: order.map((zone) => zones[zone]),
    sets: order.map((zone) => members[zone].sort((a, b) => ofSets[a] - ofSets[b])),
  }
}
