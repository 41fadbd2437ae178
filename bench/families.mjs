// Families of descriptions that grow to the limits of a block, with uneven sizes.
import { seededRandom } from '../dist/numerics/random.js'

const range = (count) => Array.from({ length: count }, (_, i) => i)
const alone = (count) => range(count).map((set) => [set])
/** The most zones that one connected part may have. */
const MOST_ZONES = 256

/** Each gives the zones of so many sets, as lists of their numbers. */
const FAMILIES = {
  nest: (count) => range(count).map((set) => range(set + 1)),
  hub: (count) => [...alone(count), ...range(count - 1).map((set) => [0, set + 1])],
  chain: (count) => [...alone(count), ...range(count - 1).map((set) => [set, set + 1])],
  tree: (count, random) => [...alone(count), ...range(count - 1).map((i) => [Math.floor(random() * (i + 1)), i + 1])],
  ring: (count) => [...alone(count), ...range(count).map((set) => [set, (set + 1) % count])],
  /** Rows that cross columns. */
  grid(count) {
    const rows = Math.max(2, Math.min(count >> 1, Math.floor(MOST_ZONES / count)))
    return range(rows).flatMap((row) => range(count - rows).map((column) => [row, rows + column]))
  },
  dense(count, random) {
    const zones = new Map()
    while (zones.size < Math.min(MOST_ZONES, 10 * count)) {
      const sets = range(count).filter((set) => set === zones.size % count || random() < 2.5 / count)
      zones.set(String(sets), sets)
    }
    return [...zones.values()]
  },
}

export const familyNames = Object.keys(FAMILIES)

/** A case whose sizes run from 1 to 1,000, evenly on a scale of logarithms. */
export function familyCase(name, setCount, seed) {
  const random = seededRandom(seed)
  const keyOf = (sets) => sets.map((set) => `S${set + 1}`).join('&')
  const zones = FAMILIES[name](setCount, random).map((sets) => [keyOf(sets), Math.round(1000 ** random())])
  return { id: `${name}-${setCount}`, sized: true, zones: Object.fromEntries(zones) }
}
