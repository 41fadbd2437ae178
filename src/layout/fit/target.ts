import { seededRandom } from '../../geometry/random.js'
import { setsOf, type Zone } from '../../sets/zone.js'

/** Up to this many sets, a zone's key is its bits. */
export const MASK_BITS = 30

/** How two sets lie. */
export const APART = 0
export const CROSSING = 1
export const INSIDE = 2
export const AROUND = 3

/** The zones to draw and their shares of the area, in the forms that inner loops need. */
export class Target {
  readonly setCount: number
  readonly zoneCount: number
  /** They sum to 1. */
  readonly shares: number[]
  /** The length, in the request's units, of one unit here. */
  readonly unit: number
  readonly members: number[][]
  /** A zone's key is the exclusive or of its sets' keys, which past `MASK_BITS` sets makes it a hash. */
  readonly setKeys: number[] = []
  readonly keys: number[]
  /** The share that each pair has in common, at `i * setCount + j`; on the diagonal, a set's own. */
  readonly overlaps: number[]
  /** How set `i` lies to set `j`, at `i * setCount + j`. */
  readonly relations: number[]
  private readonly rows = new Map<number, number>()

  constructor(setCount: number, zones: readonly Zone[], weights: readonly number[]) {
    this.setCount = setCount
    this.zoneCount = zones.length
    const largest = Math.max(...weights)
    const total = weights.reduce((sum, weight) => sum + weight / largest, 0)
    this.shares = weights.map((weight) => weight / largest / total)
    this.unit = Math.sqrt(largest) * Math.sqrt(total)
    this.members = zones.map(setsOf)
    for (let set = 0; set < setCount; set++)
      this.setKeys.push(set < MASK_BITS ? 1 << set : Math.floor(seededRandom(set)() * 2 ** MASK_BITS))
    this.keys = this.members.map((sets) => sets.reduce((key, set) => key ^ this.setKeys[set], 0))

    this.overlaps = new Array<number>(setCount * setCount).fill(0)
    const common = new Array<number>(setCount * setCount).fill(0)
    this.members.forEach((sets, row) => {
      this.rows.set(this.keys[row], row)
      for (const i of sets)
        for (const j of sets) {
          this.overlaps[i * setCount + j] += this.shares[row]
          common[i * setCount + j]++
        }
    })
    this.relations = common.map((count, at) => {
      if (!count) return APART
      if (count === common[Math.floor(at / setCount) * (setCount + 1)]) return INSIDE
      return count === common[(at % setCount) * (setCount + 1)] ? AROUND : CROSSING
    })
  }

  /** The place of a zone in the request. All unwanted zones have the place after the last, and the outside has -1. */
  rowOf(key: number): number {
    return key ? (this.rows.get(key) ?? this.zoneCount) : -1
  }

  /** The most zones that curves can form if each pair that crosses does so `times` times (Euler's formula). */
  mostZones(times: number): number {
    return (times * this.relations.filter((relation) => relation === CROSSING).length) / 2 + this.setCount
  }

  /** The radius of a circle with the set's area. */
  radiusOf(set: number): number {
    return Math.sqrt(this.overlaps[set * (this.setCount + 1)] / Math.PI)
  }
}
