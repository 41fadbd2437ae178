import { type Condition, MEASURE_OF } from '../../../sets/conditions.js'
import type { PlaneMap } from '../plane-map.js'
import { measureMap } from './well-formedness.js'

/** A map with more than this many times the flaws of the best is not worth relaxing. */
const NOT_MANY_MORE = 1.5

/** How many times a map breaks the required conditions. */
export function violations(map: PlaneMap, required: readonly Condition[]): number {
  if (!required.length) return 0
  const measures = measureMap(map)
  return required.reduce((all, condition) => all + measures[MEASURE_OF[condition]], 0)
}

/** The six measures as one number, each by how much it troubles a reader. */
export function flaws(map: PlaneMap): number {
  const { nonSimple, duplicateLabels, disconnectedZones, concurrency, brushingPoints, triplePoints } = measureMap(map)
  return 16 * nonSimple + 12 * duplicateLabels + 6 * disconnectedZones + concurrency + brushingPoints + triplePoints / 2
}

/** The same for maps in which the same zones are neighbours, and so for mirror images. */
function fingerprint({ face, zones }: PlaneMap): string {
  const rank = zones.map((zone) => zones.reduce((below, other) => below + Number(other < zone), 0))
  return Int32Array.from(face, (left, h) => rank[left] * zones.length + rank[face[h ^ 1]])
    .sort()
    .join()
}

/** The first `count` maps that differ. */
export function firstDistinct(maps: readonly PlaneMap[], count: number): PlaneMap[] {
  if (count === 1 || maps.length === 1) return [maps[0]]
  const prints = maps.map(fingerprint)
  return maps.filter((_, i) => prints.indexOf(prints[i]) === i).slice(0, count)
}

/** Of the maps that break the required conditions least, those with the fewest flaws or not many more. */
export function bestByMeasures(maps: readonly PlaneMap[], required: readonly Condition[], count: number): PlaneMap[] {
  const ranked = maps
    .map((map) => ({ map, broken: violations(map, required), flawed: flaws(map) }))
    .sort((a, b) => a.broken - b.broken || a.flawed - b.flawed)
  return firstDistinct(
    ranked
      .filter(({ broken, flawed }) => broken === ranked[0].broken && flawed <= NOT_MANY_MORE * ranked[0].flawed)
      .map(({ map }) => map),
    count,
  )
}
