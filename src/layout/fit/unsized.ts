import { boundsOf } from '../../geometry/bounds.js'
import { type Random, seededRandom } from '../../geometry/random.js'
import type { Circle, Ellipse } from '../../geometry/shape.js'
import type { Request } from '../request.js'
import { hasSameZones } from './exact.js'
import { completions, eulerCharacteristic } from './obstacles.js'
import { makeRoom } from './room.js'
import { Sketch } from './sketch.js'
import { type Kind, startsFor } from './starts.js'
import { MASK_BITS, Target } from './target.js'
import { vennEllipses } from './venn.js'

export interface UnsizedFit {
  /** One a set, at an arbitrary scale. */
  shapes: (Circle | Ellipse)[]
  /** How many zones are drawn that were not asked for. */
  hatched: number
  /** Whether it is a well-known figure, which must not be turned. */
  upright: boolean
}

// What spoils a picture, counted in hatched zones.
const SPLIT_ZONE = 1.2
const ELLIPSES = 0.4
const HALF_THE_ROOM = 1.5

/** A hatched zone holds no text, and gets this share of the least weight. */
const HATCHED_WEIGHT = 0.4

interface Candidate {
  sketch: Sketch
  hatched: number
  /** For hatching, split zones and ellipses. */
  faults: number
  /** With lack of room besides. */
  cost: number
}

class Search {
  best: Candidate | undefined
  /** Only drawings with fewer faults are of use. */
  bar = Infinity
  steps = 0
  private readonly request: Request
  private readonly maxHatched: number

  constructor(request: Request, maxHatched: number) {
    this.request = request
    this.maxHatched = maxHatched
  }

  sketchWith(added: readonly number[]): Sketch {
    const { setCount, zones, weights } = this.request
    const small = HATCHED_WEIGHT * Math.min(...weights)
    return new Sketch(new Target(setCount, [...zones, ...added.map(BigInt)], [...weights, ...added.map(() => small)]))
  }

  /** Descends from `start`. Unwanted zones that will not go away are hatched too, and given room in their turn. */
  attempt(first: Sketch, start: number[], round: boolean, strictness: number): void {
    const wanted = this.request.zones.length
    let sketch = first
    let variables: ArrayLike<number> = start
    for (let pass = 0; pass < 3; pass++) {
      const before = sketch.steps
      sketch.place(variables, () => round)
      const tightest = makeRoom(sketch, 1e-3, pass ? 0.3 : strictness, 25, 0.03)
      this.steps += sketch.steps - before
      const added = sketch.target.keys.filter((_, row) => row >= wanted && sketch.areas[row] > 0)
      added.push(...sketch.invented())
      if (sketch.lost()[0] < wanted || added.length > this.maxHatched || added.length >= this.bar) return
      if (hasSameZones(sketch)) {
        this.offer(sketch, round, tightest)
        return
      }
      variables = sketch.variables
      sketch = this.sketchWith(added)
    }
  }

  private offer(found: Sketch, round: boolean, tightest: number): void {
    const { target, arrangement } = found
    const hatched = target.zoneCount - this.request.zones.length
    const splits = Math.max(0, arrangement.crossingCount + eulerCharacteristic(target.keys) - target.zoneCount)
    if (tightest <= 0 || (splits && this.request.require.includes('connected-zones'))) return
    const faults = hatched + SPLIT_ZONE * splits + (round ? 0 : ELLIPSES)
    const { x0, y0, x1, y1 } = boundsOf(found.conics.map((conic) => conic.shape(target.unit)))
    const cost = faults + HALF_THE_ROOM * Math.log2(Math.hypot(x1 - x0, y1 - y0) / tightest)
    if (faults >= this.bar || cost >= (this.best?.cost ?? Infinity)) return
    const sketch = new Sketch(target)
    sketch.place(found.variables, () => round)
    this.best = { sketch, hatched, faults, cost }
  }

  /** Whether a drawing with these faults would be an advance. */
  wants(faults: number): boolean {
    return faults < Math.min(this.bar, this.best?.faults ?? Infinity)
  }
}

/** Faces and crossings come in step, and crossings in pairs, so with the wrong parity some zone is in two pieces. */
function leastSplits({ keys, zoneCount }: Target): number {
  const characteristic = eulerCharacteristic(keys)
  return characteristic > 1 ? Infinity : (zoneCount - characteristic) % 2
}

/** Tries each way to add the fewest zones: first in circles, then from other starts and in ellipses. */
function searchCompletions(
  search: Search,
  batches: Iterable<number[][]>,
  kind: Kind,
  random: Random,
  budget: number,
): void {
  let hatched = 0
  for (const batch of batches) {
    const plans = batch
      .slice(0, 12)
      .map((added) => search.sketchWith(added))
      .map((sketch) => ({
        sketch,
        faults: hatched + SPLIT_ZONE * leastSplits(sketch.target),
        starts: startsFor(sketch.target, kind, random),
      }))
      .sort((a, b) => a.faults - b.faults || a.sketch.target.mostZones(2) - b.sketch.target.mostZones(2))
      .slice(0, 4)
    const end = search.steps + budget
    for (let turn = 0; turn < 5; turn++)
      for (const { sketch, faults, starts } of plans) {
        const round = kind === 'circles' || !turn
        if (search.steps > end || !search.wants(faults + (round ? 0 : ELLIPSES))) continue
        const start = starts.next().value
        if (sketch.target.zoneCount <= sketch.target.mostZones(round ? 2 : 4)) search.attempt(sketch, start, round, 0.3)
      }
    if (!search.wants(++hatched)) return
  }
}

/** Gives all the room there is, and makes true circles of the ellipses that are nearly so. */
function finish(sketch: Sketch): void {
  const polish = (round: (set: number) => boolean): void => {
    const before = Array.from(sketch.variables)
    sketch.place(before, round)
    makeRoom(sketch, 1e-3, 1, 40, 0.001)
    if (!hasSameZones(sketch)) sketch.place(before, () => false)
  }
  const { conics } = sketch
  polish((set) => conics[set].round)
  const nearlyRound = conics.map(({ major, minor }) => major < 1.25 * minor)
  if (conics.some(({ round }, set) => nearlyRound[set] && !round)) polish((set) => nearlyRound[set])
}

/**
 * Finds one circle or ellipse a set that show every wanted zone with good room, and as few others as it can, at most
 * `maxHatched`. It searches longer when more may be hatched, and not at all past `MASK_BITS` sets.
 */
export function fitUnsized(request: Request, kind: Kind, maxHatched: number): UnsizedFit | undefined {
  const { setCount, zones, seed } = request
  if (setCount > MASK_BITS) return undefined
  const random = seededRandom(seed)
  const search = new Search(request, maxHatched)
  const spare = 2 ** setCount - 1 - zones.length
  const venn = kind === 'ellipses' && (setCount === 4 || setCount === 5) && spare <= maxHatched
  if (venn) search.bar = spare
  const batches = completions([0, ...zones.map(Number)], setCount, maxHatched)
  searchCompletions(search, batches, kind, random, 200)
  if (!search.best && maxHatched > 2) {
    const sketch = search.sketchWith([])
    const starts = startsFor(sketch.target, kind, random)
    const end = search.steps + Math.min(1500, 3e5 / (setCount * zones.length))
    while (search.steps < end && search.wants(3))
      search.attempt(sketch, starts.next().value, kind === 'circles', 0.1 * 0.03 ** random())
  }
  if (!search.best) return venn ? { shapes: vennEllipses(setCount), hatched: spare, upright: true } : undefined
  finish(search.best.sketch)
  return { shapes: search.best.sketch.shapes(), hatched: search.best.hatched, upright: false }
}
