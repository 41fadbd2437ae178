import { partitionsOf, tilesIn } from '../sets/partitions.js'
import { supersetsOf } from '../sets/supersets.js'
import type { Zone } from '../sets/zone.js'
import { type Description, has, isOneSet, OUTSIDE, setsOf, zoneOf } from '../sets/zone.js'

/** The hue of a set that only frames others of several hues. */
export const NEUTRAL = -1

/**
 * For each set, the set whose hue it takes: itself, the outermost of its nest, or `NEUTRAL`. Sets that cross anything,
 * the tiles of a partition and sets that are equal all differ. So does one for which `isOwn` holds, or that runs along a
 * superset's edge: `edges` are the sets along each border. Those that are `plain` take none unless `isOwn` holds.
 */
export function hueOwnersOf(
  description: Description,
  edges: readonly Zone[],
  isOwn: (set: number) => boolean,
  plain: Zone = OUTSIDE,
): number[] {
  const homes = supersetsOf(description)
  const sets = homes.map((_, set) => set)
  if (homes.every(isOneSet) && !plain) return sets
  const met = homes.map(() => OUTSIDE)
  for (const zone of description.zones) for (const set of setsOf(zone)) met[set] |= zone
  const isBelow = (inner: number, outer: number): boolean => homes[inner] !== homes[outer] && has(homes[inner], outer)
  const tiles = tilesIn(partitionsOf(description, homes))
  const depths = homes.map((home) => setsOf(home).length)
  const outermostFirst = sets.toSorted((a, b) => depths[a] - depths[b])
  let flush = OUTSIDE
  for (const edge of edges)
    if (!isOneSet(edge))
      flush |= zoneOf(setsOf(edge).filter((set) => setsOf(edge & homes[set]).some((other) => isBelow(set, other))))
  const isTwin = (set: number): boolean => homes.indexOf(homes[set]) < set
  const isCrossed = sets.map((set) => setsOf(met[set] & ~homes[set]).some((other) => !isBelow(other, set)))

  const owners: number[] = []
  for (const set of outermostFirst) {
    if (has(plain, set) && !isOwn(set)) {
      owners[set] = NEUTRAL
      continue
    }
    const supersets = outermostFirst.filter((other) => isBelow(set, other) && !isTwin(other)).reverse()
    const areNeutral = (some: readonly number[]): boolean => some.every((other) => owners[other] === NEUTRAL)
    // A set that nothing crosses needs no hue, and with one would stand for just one of the hues in it.
    const isFrame =
      !has(tiles, set) &&
      !isCrossed[set] &&
      areNeutral(supersets) &&
      sets.some((inner) => isBelow(inner, set) && (has(tiles, inner) || isCrossed[inner]))
    const isTopTile = has(tiles, set) && !supersets.some((other) => has(tiles, other))
    // In the overlap of two hues, either would make it look like a part of that set alone.
    const [nearest, ...further] = supersets.filter((other) => owners[other] !== NEUTRAL)
    const inherited = further.every((other) => isBelow(nearest, other)) ? owners[nearest] : undefined
    const standsOut = isOwn(set) || isCrossed[set] || isTwin(set) || isTopTile || has(flush & ~tiles, set)
    owners[set] = standsOut ? set : isFrame ? NEUTRAL : (inherited ?? set)
  }
  return owners
}
