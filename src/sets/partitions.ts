import { supersetsOf } from './supersets.js'
import { bit, type Description, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from './zone.js'

/** A set, and two or more others that lie apart in it and fill it. Those are its *tiles*, in rising order. */
export interface Partition {
  whole: number
  tiles: number[]
}

export const tilesIn = (partitions: readonly Partition[]): Zone =>
  partitions.reduce((all, { tiles }) => all | zoneOf(tiles), OUTSIDE)

/** An exact cover is hard in general, and one that an author means is found at once. */
const MOST_STEPS = 2000

/** The partitions of each set into its largest subsets. A set may have several, with no tile in common. */
export function partitionsOf(description: Description, supersets = supersetsOf(description)): Partition[] {
  const { setCount, zones } = description
  // A set with a zone of its own is not filled, and of equal sets the first stands for all.
  if (supersets.every((home) => zones.includes(home))) return []
  const firsts = setsOf(unionOf(zones)).filter((set) => supersets.indexOf(supersets[set]) === set)
  const wholes = firsts.filter((set) => !zones.includes(supersets[set]))

  /** By set, a bit for each zone that it has. */
  const extents = new Array<Zone>(setCount).fill(OUTSIDE)
  for (const [i, zone] of zones.entries()) for (const set of setsOf(zone)) extents[set] |= bit(i)
  const sizes = extents.map((extent) => setsOf(extent).length)
  const partitions: Partition[] = []
  for (const whole of wholes) {
    let subsets = firsts.filter((set) => set !== whole && !(extents[set] & ~extents[whole]))
    subsets.sort((a, b) => sizes[b] - sizes[a])
    for (let tiles = cover(extents[whole], subsets, extents); tiles; tiles = cover(extents[whole], subsets, extents)) {
      const taken = tiles
      partitions.push({ whole, tiles: tiles.sort((a, b) => a - b) })
      subsets = subsets.filter((set) => taken.every((tile) => extents[set] & ~extents[tile]))
    }
  }
  return partitions
}

/** Some of the sets that have each of the zones in `all` just once, the earlier ones if there is a choice. */
function cover(all: Zone, sets: readonly number[], extents: readonly Zone[]): number[] | undefined {
  let steps = 0
  function fill(open: Zone): number[] | undefined {
    if (!open) return []
    const first = open & -open
    for (const set of sets) {
      if (!(extents[set] & first) || extents[set] & ~open || ++steps > MOST_STEPS) continue
      const rest = fill(open ^ extents[set])
      if (rest) return [set, ...rest]
    }
    return undefined
  }
  return fill(all)
}
