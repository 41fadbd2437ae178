import type { Path } from '../../geometry/path.js'
import type { Border } from '../../regions/reading.js'
import { type Partition, partitionsOf } from '../../sets/partitions.js'
import { type Description, type Zone, zoneOf } from '../../sets/zone.js'

/** The lines between the tiles of one whole. */
export interface Divider {
  whole: number
  /** The outermost whole that it is a tile of, or else itself. Its stroke runs round them all. */
  root: number
  paths: Path[]
}

/** The partitions whose tiles share their lines. Those without a whole to run round them keep their own strokes. */
export const dividedIn = (description: Description): Required<Partition>[] =>
  partitionsOf(description).flatMap(({ whole, tiles }) => (whole === undefined ? [] : { whole, tiles }))

/** Each line between tiles, once: it belongs to the outermost whole whose tiles it parts. */
export function dividersOf(partitions: readonly Required<Partition>[], borders: readonly Border[]): Divider[] {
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
