import { has } from '../../../sets/zone.js'
import { orbits, originsOf, type PlaneMap } from '../plane-map.js'

/** Cuts a closed walk wherever it comes back to a vertex (dual-graph-2010 §4.2, Lemma 3). */
function simpleCycles(walk: readonly number[], origins: Int32Array): number[][] {
  const cycles: number[][] = []
  const open: number[] = []
  const leftAt = new Map<number, number>()
  for (const h of walk) {
    leftAt.set(origins[h], open.length)
    open.push(h)
    const start = leftAt.get(origins[h ^ 1])
    if (start === undefined) continue
    const cycle = open.splice(start)
    for (const closed of cycle) leftAt.delete(origins[closed])
    cycles.push(cycle)
  }
  return cycles
}

/** A set's simple closed curves, as cycles of half-edges with the set on their left (dual-graph-2010 §4). */
export function contoursOf(map: PlaneMap, set: number, origins = originsOf(map)): number[][] {
  const { next, face } = map
  const inside = map.zones.map((zone) => has(zone, set))
  const after = (h: number): number => {
    let g = next[h]
    while (inside[face[g ^ 1]]) g = next[g ^ 1]
    return g
  }
  return orbits(map, after, (h) => inside[face[h]] && !inside[face[h ^ 1]]).flatMap((walk) =>
    simpleCycles(walk, origins),
  )
}
