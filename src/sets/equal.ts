import { bit, type Description, has, OUTSIDE, setsOf, type Zone } from './zone.js'

/** The zone as it reads when only `sets` exist, numbered by their place in that list. */
export const restrict = (zone: Zone, sets: readonly number[]): Zone =>
  sets.reduce((local, set, i) => (has(zone, set) ? local | bit(i) : local), OUTSIDE)

/** The sets, grouped where they lie in exactly the same zones. Groups and their sets are in rising order. */
export function equalSets({ setCount, zones }: Description): number[][] {
  const keys = new Array<string>(setCount).fill('')
  zones.forEach((zone, index) => {
    for (const set of setsOf(zone)) keys[set] += `${index} `
  })
  const groups = new Map<string, number[]>()
  keys.forEach((key, set) => {
    groups.set(key, [...(groups.get(key) ?? []), set])
  })
  return [...groups.values()]
}
