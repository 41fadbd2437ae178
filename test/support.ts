import { zoneOf } from '../src/sets/zone.js'

/** `zone('AC')` is the zone inside sets 0 and 2. */
export const zone = (letters: string) => zoneOf([...letters].map((letter) => letter.charCodeAt(0) - 65))

/** `description('A B AB')` is a Venn diagram of two sets. */
export function description(text: string) {
  const zones = text.split(' ').map(zone)
  return { setCount: zones.reduce((all, one) => all | one).toString(2).length, zones }
}

/** A layout request: without sizes from a text as for `description`, or with them from `{ A: 3, AB: 1 }`. */
export function request(zones: string | Record<string, number>, overrides = {}) {
  const proportional = typeof zones !== 'string'
  const described = description(proportional ? Object.keys(zones).join(' ') : zones)
  const weights = proportional ? Object.values(zones) : described.zones.map(() => 1)
  return { ...described, weights, proportional, tolerance: 0.005, require: [], seed: 0, ...overrides }
}
