import { type Condition, MEASURE_OF } from '../../../sets/conditions.js'
import type { PlaneMap } from '../plane-map.js'
import { measureMap } from './measure.js'

export interface Candidate {
  map: PlaneMap
  cost: number
}

/** How many times a map breaks the required conditions. */
export function violations(map: PlaneMap, required: readonly Condition[]): number {
  if (!required.length) return 0
  const measures = measureMap(map)
  return required.reduce((all, condition) => all + measures[MEASURE_OF[condition]], 0)
}

/** The same for maps in which the same zones are neighbours, and so for mirror images. */
function fingerprint({ face, zones }: PlaneMap): string {
  const rank = zones.map((zone) => zones.reduce((below, other) => below + Number(other < zone), 0))
  return Int32Array.from(face, (left, h) => rank[left] * zones.length + rank[face[h ^ 1]])
    .sort()
    .join()
}

/** The best distinct maps. One that breaks a required condition is given only when all do. */
export function best(candidates: readonly Candidate[], required: readonly Condition[], count: number): PlaneMap[] {
  const ranked = candidates
    .map((candidate) => ({ ...candidate, broken: violations(candidate.map, required) }))
    .sort((a, b) => a.broken - b.broken || a.cost - b.cost)
  const distinct = new Map<string, PlaneMap>()
  for (const { map, broken } of ranked) {
    if (distinct.size >= count || broken > ranked[0].broken) break
    const key = count > 1 ? fingerprint(map) : ''
    if (!distinct.has(key)) distinct.set(key, map)
  }
  return [...distinct.values()]
}
