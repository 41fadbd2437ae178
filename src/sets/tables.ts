import { equalSets } from './equal.js'
import { partitionsOf } from './partitions.js'
import { type Part, splitIntoParts } from './parts.js'
import { bit, type Description, has, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from './zone.js'

/** A partition and what crosses it, which is one set or a second partition of the same whole. */
export interface Table {
  whole?: number
  /** The tiles. Those that the one set crosses are next to each other, and otherwise they are in written order. */
  strips: number[]
  /** The sets that run across them. */
  bands: number[]
}

/** The parts of a description. Tiles without a whole are one part, though some of them may meet no other set. */
export function tiledPartsOf(description: Description): Part[] {
  const { zones } = description
  return partitionsOf(description).some(({ whole }) => whole === undefined)
    ? [{ host: OUTSIDE, sets: setsOf(unionOf(zones)), zones: [...zones], children: [] }]
    : splitIntoParts(description)
}

/** A part as if nothing lay round it or in it. */
export const describe = ({ host, sets, zones }: Part): Description => ({
  setCount: sets.at(-1)! + 1,
  zones: zones.map((zone) => zone & ~host),
})

/** The table that a part is, if it has no other sets. */
export function tableOf(part: Part): Table | undefined {
  const description = describe(part)
  const { zones } = description
  const partitions = partitionsOf(description)
  const firsts = partitions.length ? equalSets(description).map(([first]) => first) : []
  for (const { whole, tiles } of partitions.toSorted((a, b) => a.tiles[0] - b.tiles[0])) {
    const bands = firsts.filter((set) => part.sets.includes(set) && set !== whole && !tiles.includes(set))
    if (partitions.some((other) => other.whole === whole && zoneOf(other.tiles) === zoneOf(bands)))
      return { whole, strips: tiles, bands }
    if (bands.length !== 1) continue
    const met: Zone = unionOf(zones.filter((zone) => has(zone, bands[0])))
    const crossed = tiles.filter((tile) => met & bit(tile))
    const others = tiles.filter((tile) => !crossed.includes(tile))
    // The crossed tiles gather at the first of them.
    if (crossed.length) return { whole, strips: others.toSpliced(tiles.indexOf(crossed[0]), 0, ...crossed), bands }
  }
  return undefined
}

/** The tables among all the parts of a description. */
export function tablesIn(description: Description): Table[] {
  const within = (part: Part): Table[] => [tableOf(part) ?? [], ...part.children.map(within)].flat()
  return partitionsOf(description).length ? tiledPartsOf(description).flatMap(within) : []
}
