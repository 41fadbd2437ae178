import type { Zone } from '../../sets/zone.js'

/** What `min-size` left out. */
export interface Omitted {
  /** How many zones, and their total size. */
  zones: number
  size: number
  /** Every set and zone, drawn or not. These zones number the sets as this list does. */
  whole: { sets: readonly string[]; zones: readonly Zone[] }
}
