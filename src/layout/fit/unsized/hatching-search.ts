import { boundsOf } from '../../../geometry/bounds.js'
import { log2 } from '../../../numerics/elementary.js'
import { sum } from '../../../numerics/sum.js'
import type { Request } from '../../request.js'
import { Sketch } from '../model/sketch.js'
import { AROUND, CROSSING, INSIDE, Target } from '../model/target.js'
import { eulerCharacteristic } from '../obstacles.js'
import { compact } from './compaction.js'

// What spoils a picture, counted in hatched zones.
const SPLIT_ZONE = 1.2
const ELLIPSES = 0.6
const HALF_SIZE_ROOMS = 1.5
/** The side of a drawing that is not cramped, when its rooms fit and their weights sum to 1. */
const UNCRAMPED = 2

/** A hatched zone holds no text, and gets this share of the least weight. */
const HATCHED_WEIGHT = 0.4

/** The usual weight of unwanted zones. */
const STRICTNESS = 0.3
/** Unwanted zones below this share of the least wanted one may yield to more force. */
const SLIVER = 0.05

/** A way to draw the request, with the zones that it adds at the end of its target. */
interface Hatching {
  sketch: Sketch
  variables: number[]
  round: boolean
  /** Its faults, and how cramped it is, which may be less than nothing. */
  cost: number
}

/** The best drawing so far of a request without sizes, among those that hatch some other zones. */
export class HatchingSearch {
  best: Hatching | undefined
  steps = 0
  private readonly request: Request
  private readonly maxHatched: number
  private readonly maxFaults: number
  private readonly unit: number
  private bar: number

  /** A drawing has to have fewer faults than a `rival`, and split zones use up the allowance of hatched ones. */
  constructor(request: Request, maxHatched: number, rival: number) {
    this.request = request
    this.maxHatched = maxHatched
    this.maxFaults = Math.min(rival, maxHatched + SPLIT_ZONE + ELLIPSES / 2)
    this.bar = this.maxFaults
    this.unit = Math.sqrt(sum(request.weights))
  }

  /** Whether a drawing with these faults could be an advance. */
  wants(faults: number): boolean {
    return faults < this.bar
  }

  /** A sketch of the request with these zones, given as bit masks, to be hatched. */
  sketchWith(added: readonly number[]): Sketch {
    const { setCount, zones, weights } = this.request
    const small = HATCHED_WEIGHT * Math.min(...weights)
    return new Sketch(new Target(setCount, [...zones, ...added.map(BigInt)], [...weights, ...added.map(() => small)]))
  }

  /**
   * The faults of a drawing of `target` with so many crossings. By Euler's formula each crossing adds a face, and faces
   * that are neither zones nor holes are further pieces of zones. Crossings come in pairs, which gives the fewest.
   */
  faultsOf(target: Target, round: boolean, crossings?: number): number {
    const { keys, zoneCount } = target
    const holes = target.groupCount(CROSSING, INSIDE, AROUND) - eulerCharacteristic(keys)
    const needed = zoneCount + holes - target.groupCount(CROSSING)
    const splits = crossings === undefined ? needed % 2 : crossings - needed
    if (holes < 0 || (splits + holes > 0 && this.request.require.includes('connected-zones'))) return Infinity
    return zoneCount - this.request.zones.length + SPLIT_ZONE * splits + (round ? 0 : ELLIPSES)
  }

  /** Descends from `start`. Unwanted zones that will not go away are hatched too, and given rooms in their turn. */
  attempt(first: Sketch, start: number[], round: boolean, strictness = STRICTNESS): void {
    const wanted = this.request.zones.length
    let sketch = first
    let variables = start
    for (let pass = 0; pass < 3; pass++) {
      const { steps, target, areas } = sketch
      sketch.place(variables, () => round)
      let tightest = compact(sketch, pass ? STRICTNESS : strictness)
      const unwanted = areas[target.zoneCount]
      if (unwanted > 0 && unwanted < SLIVER * Math.min(...target.shares) && !sketch.lost().length)
        tightest = compact(sketch, 10 * STRICTNESS)
      this.steps += sketch.steps - steps
      const added = [...target.keys.filter((_, row) => row >= wanted && areas[row] > 0), ...sketch.invented()]
      if (sketch.lost()[0] < wanted || added.length > this.maxHatched || !this.wants(added.length - 1)) return
      if (sketch.hasSameZones()) {
        if (tightest > 0) this.offer(sketch, round, tightest)
        return
      }
      variables = sketch.save()
      sketch = this.sketchWith(added)
    }
  }

  private offer(sketch: Sketch, round: boolean, tightest: number): void {
    const { target, arrangement, conics } = sketch
    const faults = this.faultsOf(target, round, arrangement.crossingCount)
    const { x0, y0, x1, y1 } = boundsOf(conics.map((conic) => conic.shape(target.unit / this.unit)))
    const cramp = HALF_SIZE_ROOMS * log2(Math.sqrt((x1 - x0) * (y1 - y0)) / tightest / UNCRAMPED)
    if (faults >= this.maxFaults || faults + cramp >= (this.best?.cost ?? Infinity)) return
    this.best = { sketch, variables: sketch.save(), round, cost: faults + cramp }
    this.bar = Math.min(this.bar, faults + Math.max(0, cramp))
  }
}
