import { supersetsOf } from './supersets.js'
import { bit, type Description, has, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from './zone.js'

/** A set, and two or more others that lie apart in it and fill it. Those are its *tiles*, in rising order. */
export interface Partition {
  /** None if no set holds them, and all they fill is the description. */
  whole?: number
  tiles: number[]
}

export const tilesIn = (partitions: readonly Partition[]): Zone =>
  partitions.reduce((all, { tiles }) => all | zoneOf(tiles), OUTSIDE)

/** An exact cover is hard in general, and one that an author means is found at once. */
const MOST_STEPS = 2000

/**
 * The partitions of each set into its largest subsets. A set may have several, with no tile in common. Sets that lie apart
 * count as a partition without a whole only if that is all there is: they and one set within them, or two such families.
 */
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
  const isIn = (set: number, extent: Zone): boolean => !(extents[set] & ~extent)
  function partitionsIn(all: Zone, whole?: number): Partition[] {
    const found: number[][] = []
    const subsets = firsts.filter((set) => set !== whole && isIn(set, all)).sort((a, b) => sizes[b] - sizes[a])
    const crossesAll = (set: number): boolean => found.flat().every((tile) => !isIn(set, extents[tile]))
    for (;;) {
      const open = subsets.filter((set) => !found.flat().includes(set))
      // Where a table has empty cells, a row may lie within one column. If all do, they only divide the columns further.
      const tiles =
        cover(all, open.filter(crossesAll), extents) ?? (found.length ? cover(all, open, extents) : undefined)
      if (!tiles?.some(crossesAll)) return found.map((each) => ({ whole, tiles: each }))
      found.push(tiles.sort((a, b) => a - b))
    }
  }
  const named = wholes.flatMap((whole) => partitionsIn(extents[whole], whole))
  const isFlat = !named.length && zones.every((zone) => setsOf(zone & zoneOf(firsts)).length <= 2)
  const unnamed = isFlat ? partitionsIn(bit(zones.length) - 1n) : []
  const tiles = tilesIn(unnamed)
  const others = firsts.filter((set) => !has(tiles, set))
  // Any chain of sets falls into two families, so it takes crossed tiles, or a closed round of cells, to mean a table.
  const isTable =
    unnamed.length > 1
      ? zones.length >= firsts.length
      : others.length === 1 && setsOf(tiles).filter((tile) => sizes[tile] > 1).length > 1
  return isTable ? unnamed : named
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
