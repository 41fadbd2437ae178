import { seededRandom } from '../../../numerics/random.js'
import { Groups } from '../../../sets/groups.js'
import { setsOf, type Zone } from '../../../sets/zone.js'

export type Kind = 'circles' | 'ellipses'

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
  readonly overlaps: Float64Array
  /** Of circles with the areas of the sets. */
  readonly radii: number[] = []
  /** How set `i` lies to set `j`, at `i * setCount + j`. */
  readonly relations: Int32Array
  readonly crossingPairs: number = 0
  private readonly rows = new Map<number, number>()

  constructor(setCount: number, zones: readonly Zone[], weights: readonly number[]) {
    this.setCount = setCount
    this.zoneCount = zones.length
    const largest = Math.max(...weights)
    const total = weights.reduce((sum, weight) => sum + weight / largest, 0)
    this.shares = Array.from(weights, (weight) => weight / largest / total)
    this.unit = Math.sqrt(largest) * Math.sqrt(total)
    this.members = zones.map(setsOf)
    for (let set = 0; set < setCount; set++)
      this.setKeys.push(set < MASK_BITS ? 1 << set : Math.floor(seededRandom(set)() * 2 ** MASK_BITS))
    this.keys = this.members.map((sets) => sets.reduce((key, set) => key ^ this.setKeys[set], 0))

    this.overlaps = new Float64Array(setCount * setCount)
    const common = new Int32Array(setCount * setCount)
    this.members.forEach((sets, row) => {
      this.rows.set(this.keys[row], row)
      for (const i of sets)
        for (const j of sets) {
          this.overlaps[i * setCount + j] += this.shares[row]
          common[i * setCount + j]++
        }
    })
    // A set lies inside another when all its zones, counted on the diagonal, are common to both.
    this.relations = new Int32Array(setCount * setCount)
    for (let i = 0; i < setCount; i++) {
      for (let j = 0; j < setCount; j++) {
        const count = common[i * setCount + j]
        const isInside = count === common[i * (setCount + 1)]
        const relation = !count ? APART : isInside ? INSIDE : count === common[j * (setCount + 1)] ? AROUND : CROSSING
        this.relations[i * setCount + j] = relation
        if (j < i && relation === CROSSING) this.crossingPairs++
      }
      this.radii.push(Math.sqrt(this.overlaps[i * (setCount + 1)] / Math.PI))
    }
  }

  /** The place of a zone in the request. All unwanted zones have the place after the last, and the outside has -1. */
  rowOf(key: number): number {
    return key ? (this.rows.get(key) ?? this.zoneCount) : -1
  }

  cross(i: number, j: number): boolean {
    return this.relations[i * this.setCount + j] === CROSSING
  }

  /** Whether no three sets all cross each other. The overlaps of pairs then settle the area of every zone. */
  isSettledByPairs(): boolean {
    for (let i = 0; i < this.setCount; i++)
      for (let j = 0; j < i; j++)
        if (this.cross(i, j)) for (let k = 0; k < j; k++) if (this.cross(i, k) && this.cross(j, k)) return false
    return true
  }

  /** How many groups the sets fall into, when any two that lie in one of the `relations` are joined. */
  groupCount(...relations: number[]): number {
    const { setCount } = this
    const groups = new Groups(setCount)
    for (let i = 0; i < setCount; i++)
      for (let j = 0; j < i; j++) if (relations.includes(this.relations[i * setCount + j])) groups.join(i, j)
    return groups.count
  }

  /** By Euler's formula each crossing adds a face. Two circles cross at most twice, and two ellipses four times. */
  hasCrossingsFor(kind: Kind): boolean {
    return this.zoneCount <= (kind === 'circles' ? 2 : 4) * this.crossingPairs + this.groupCount(CROSSING)
  }
}
