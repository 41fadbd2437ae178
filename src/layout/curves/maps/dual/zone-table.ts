import { countBits } from '../../../../numerics/bits.js'
import { OUTSIDE, setsOf, unionOf, type Zone } from '../../../../sets/zone.js'
import type { Request } from '../../../request.js'
import { canonicalOrder } from './canonical.js'

/** A request's zones by number, with what the search asks of them worked out beforehand. Zone 0 is the outside. */
export class ZoneTable {
  readonly zones: readonly Zone[]
  /** The sets of each. */
  readonly sets: readonly (readonly number[])[]
  readonly size: number
  /** How many sets the zones lie in. */
  readonly setCount: number
  /** `words[w][zone]` holds the zone's sets from 32w on. */
  readonly words: Int32Array[]
  /** At `a * size + b`, the number of sets in which two zones differ. */
  readonly distance: Uint8Array
  /** Each zone's share of the area. */
  readonly share: Float64Array
  /** For each zone, the others, nearest first. But for the outside, those that share no set with it come last. */
  readonly nearest: Int32Array[]

  constructor({ setCount, zones, weights }: Request) {
    const ordered = canonicalOrder(zones)
    this.zones = [OUTSIDE, ...ordered.zones]
    this.sets = [[], ...ordered.sets]
    const size = this.zones.length
    this.size = size
    this.setCount = setsOf(unionOf(zones)).length
    this.words = Array.from({ length: Math.ceil(setCount / 32) }, () => new Int32Array(size))
    for (const [id, zone] of this.zones.entries()) for (const set of setsOf(zone)) this.words[set >> 5][id] |= 1 << set
    const distance = new Uint8Array(size * size)
    for (const word of this.words)
      for (let a = 0; a < size; a++)
        for (let b = 0; b < size; b++) distance[a * size + b] += countBits(word[a] ^ word[b])
    this.distance = distance
    const total = weights.reduce((all, weight) => all + weight, 0)
    this.share = Float64Array.from(
      [total, ...ordered.zones.map((zone) => weights[zones.indexOf(zone)])],
      (weight) => weight / total,
    )
    this.nearest = this.zones.map((_, a) => {
      // Each key holds a rank and a zone, so that the plain numeric sort will do.
      const keys = new Int32Array(size)
      for (let b = 0; b < size; b++) {
        const apart = distance[a * size + b]
        const areStrangers = a > 0 && b > 0 && apart === distance[a] + distance[b]
        keys[b] = (apart + (areStrangers ? setCount : 0)) * size + b
      }
      keys.sort()
      for (let b = 0; b < size; b++) keys[b] %= size
      return keys.subarray(1)
    })
  }
}
