import type { Partition } from '../../sets/partitions.js'
import { type Part, zonesBeyond } from '../../sets/parts.js'
import { tiledPartsOf } from '../../sets/tables.js'
import type { Description } from '../../sets/zone.js'

/** A part of more zones than this needs further boxes for its sets. */
const MOST_ZONES = 32

/** With sizes, boxes are for tilings alone, as crossing circles show their areas better. */
export function suitsBoxes(description: Description, partitions: readonly Partition[], proportional: boolean): boolean {
  const isTiled = ({ sets, children }: Part): boolean =>
    (sets.length === 1 || partitions.some(({ whole }) => whole === undefined || sets.includes(whole))) &&
    children.every(isTiled)
  if (proportional) return partitions.length > 0 && tiledPartsOf(description).every(isTiled)
  return partitions.length > 0 || !zonesBeyond(description, MOST_ZONES)
}
