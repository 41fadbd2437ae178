import { boundsOf } from '../../geometry/bounds.js'
import type { Request } from '../request.js'
import { eulerCharacteristic } from './obstacles.js'
import { makeRoom } from './room.js'
import { Sketch } from './sketch.js'
import { Target } from './target.js'

// What spoils a picture, counted in hatched zones.
const SPLIT_ZONE = 1.2
const ELLIPSES = 0.4
const HALF_THE_ROOM = 1.5

/** A hatched zone holds no text, and gets this share of the least weight. */
const HATCHED_WEIGHT = 0.4

/** A way to draw the request, with the zones that it adds at the end of its target. */
interface Candidate {
  sketch: Sketch
  variables: number[]
  round: boolean
  faults: number
  /** The faults, and lack of room. */
  cost: number
}

/** The best drawing so far of a request without sizes, among those that hatch some other zones. */
export class HatchingSearch {
  best: Candidate | undefined
  steps = 0
  private readonly request: Request
  private readonly maxHatched: number
  private readonly maxFaults: number

  /** A drawing has to have fewer faults than a `rival`, and split zones use up the allowance of hatched ones. */
  constructor(request: Request, maxHatched: number, rival: number) {
    this.request = request
    this.maxHatched = maxHatched
    this.maxFaults = Math.min(rival, maxHatched + SPLIT_ZONE + ELLIPSES / 2)
  }

  /** Whether a drawing with these faults would be an advance. */
  wants(faults: number): boolean {
    return faults < (this.best?.faults ?? this.maxFaults)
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
  faultsOf({ keys, zoneCount }: Target, round: boolean, crossings?: number): number {
    const characteristic = eulerCharacteristic(keys)
    const needed = zoneCount - characteristic
    const splits = crossings === undefined ? needed % 2 : Math.max(0, crossings - needed)
    if (characteristic > 1 || (splits && this.request.require.includes('connected-zones'))) return Infinity
    return zoneCount - this.request.zones.length + SPLIT_ZONE * splits + (round ? 0 : ELLIPSES)
  }

  /** Descends from `start`. Unwanted zones that will not go away are hatched too, and given room in their turn. */
  attempt(first: Sketch, start: number[], round: boolean, strictness = 0.3): void {
    const wanted = this.request.zones.length
    let sketch = first
    let variables = start
    for (let pass = 0; pass < 3; pass++) {
      const { steps, target, areas } = sketch
      sketch.place(variables, () => round)
      const tightest = makeRoom(sketch, pass ? 0.3 : strictness)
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
    const { x0, y0, x1, y1 } = boundsOf(conics.map((conic) => conic.shape(target.unit)))
    const cost = faults + HALF_THE_ROOM * Math.log2(Math.hypot(x1 - x0, y1 - y0) / tightest)
    if (faults < this.maxFaults && cost < (this.best?.cost ?? Infinity))
      this.best = { sketch, variables: sketch.save(), round, faults, cost }
  }
}
