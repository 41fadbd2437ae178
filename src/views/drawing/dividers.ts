import { boundsOfPoints } from '../../geometry/bounds.js'
import type { Path } from '../../geometry/path.js'
import type { Box } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import { type Partition, tilesIn } from '../../sets/partitions.js'
import { has, type Zone, zoneOf } from '../../sets/zone.js'
import { straightAmong } from './columns.js'

/** Lines that tiles share, and the set that draws them. */
export interface Divider {
  /** The tiles' whole. Where they have none, one of them stands in for it. */
  whole: number
  /** The outermost whole that it is a tile of, or else itself. Its stroke runs round them all. */
  root: number
  paths: Path[]
}

/** Each line of a tile, once, but for those that its whole's stroke runs along. */
export function dividersOf(partitions: readonly Partition[], borders: readonly Border[]): Divider[] {
  const named = partitions.flatMap(({ whole, tiles }) => (whole === undefined ? [] : { whole, tiles }))
  return named.length < partitions.length ? withoutWhole(partitions, borders) : withinWholes(named, borders)
}

/** A line between tiles belongs to the outermost whole whose tiles it parts. */
function withinWholes(partitions: readonly Required<Partition>[], borders: readonly Border[]): Divider[] {
  if (!partitions.length) return []
  const chainOf = (set: number): number[] => {
    const above = partitions.find(({ tiles }) => tiles.includes(set))
    return above ? [...chainOf(above.whole), set] : [set]
  }
  const outermostFirst = partitions.toSorted((a, b) => chainOf(a.whole).length - chainOf(b.whole).length)
  const open = new Set(borders)
  return outermostFirst.flatMap(({ whole, tiles }) => {
    const mask: Zone = zoneOf(tiles)
    const own = [...open].filter(({ left, right }) => left & mask && right & mask && (left ^ right) & mask)
    for (const border of own) open.delete(border)
    return own.length ? { whole, root: chainOf(whole)[0], paths: own.map(({ path }) => path) } : []
  })
}

/** The rim is a divider too, and each line belongs to the first straight strip that it touches, which has no hue. */
function withoutWhole(partitions: readonly Partition[], borders: readonly Border[]): Divider[] {
  const boxOf = (set: number): Box =>
    boundsOfPoints(
      borders
        .filter(({ left, right }) => has(left ^ right, set))
        .flatMap(({ path }) => [path.start, ...path.segments.map(({ to }) => to)]),
    )
  const families = partitions.map(({ tiles }) => tiles)
  const owners = [...new Set([...(straightAmong(families, boxOf) ?? []), ...families.flat()])]
  const tiles = tilesIn(partitions)
  const lines = borders.filter(({ left, right }) => (left ^ right) & tiles)
  const ownerByLine = lines.map(({ left, right }) => owners.find((set) => has(left | right, set)))
  return owners.flatMap((set) => {
    const paths = lines.filter((_, i) => ownerByLine[i] === set).map(({ path }) => path)
    return paths.length ? { whole: set, root: set, paths } : []
  })
}
