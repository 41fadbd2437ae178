import type { Circle, Ellipse } from '../../../geometry/shape.js'
import { power } from '../../../numerics/elementary.js'
import { type Random, seededRandom } from '../../../numerics/random.js'
import type { Request } from '../../request.js'
import { type Kind, MASK_BITS, Target } from '../model/target.js'
import { completions } from '../obstacles.js'
import { PairwiseStart } from '../starts/pairwise.js'
import { startsFor } from '../starts/sequence.js'
import { vennEllipses } from '../starts/venn.js'
import { finishCompaction } from './compaction.js'
import { HatchingSearch } from './hatching-search.js'

/** The last resort takes this many steps, or fewer where steps times sets times zones would pass the next. */
const MOST_STEPS = 1000
const MOST_WORK = 2e5
/** It draws the weight of unwanted zones from this one down to the next share of it, evenly in the logarithm. */
const STRICTEST = 0.1
const LENIENCE = 0.03

export interface UnsizedFit {
  /** One a set, at an arbitrary scale. */
  shapes: (Circle | Ellipse)[]
  /** Whether it is a well-known figure, which must not be turned. */
  upright: boolean
}

/** Whoever allows more hatched zones than this wants a drawing in any case, and the search goes on for longer. */
const FEW_HATCHED = 2
/** Of the ways to add one number of zones: how many are looked at, how many are tried, and the steps for them all. */
const PLANS_WEIGHED = 12
const PLANS_TRIED = 4
const STEPS_PER_BATCH = 200
const STARTS_PER_PLAN = 6

/**
 * Finds one circle or ellipse a set that show every wanted zone with its room, and as few others as it can, at most
 * `maxHatched`. Circles are preferred even where ellipses are allowed. It takes up to `MASK_BITS` sets.
 */
export function fitUnsized(request: Request, kind: Kind, maxHatched: number): UnsizedFit | undefined {
  const { setCount, zones, seed } = request
  if (setCount > MASK_BITS) return undefined
  const random = seededRandom(seed)
  const spare = 2 ** setCount - 1 - zones.length
  const venn = kind === 'ellipses' && (setCount === 4 || setCount === 5) && spare <= maxHatched
  const search = new HatchingSearch(request, maxHatched, venn ? spare : Infinity)

  let hatched = 0
  for (const batch of completions([0, ...zones.map(Number)], setCount, maxHatched)) {
    tryCompletions(search, batch, kind, random)
    if (!search.wants(++hatched)) break
  }
  if (!search.best && maxHatched > FEW_HATCHED && search.wants(FEW_HATCHED + 1)) {
    const sketch = search.sketchWith([])
    const starts = startsFor(new PairwiseStart(sketch.target), kind, random)
    const begin = search.steps
    const budget = Math.min(MOST_STEPS, MOST_WORK / (setCount * zones.length))
    // The more leniently unwanted zones are treated, the likelier that all wanted ones appear.
    while (search.steps - begin < (search.best ? budget / 2 : budget))
      search.attempt(sketch, starts.next().value, kind === 'circles', STRICTEST * power(LENIENCE, random()))
  }

  if (!search.best) return venn ? { shapes: vennEllipses(setCount), upright: true } : undefined
  const { sketch, variables, round } = search.best
  sketch.place(variables, () => round)
  finishCompaction(sketch)
  return { shapes: sketch.shapes(), upright: false }
}

/**
 * Tries the most promising of some ways to add zones. The likeliest start has whatever symmetry there is, so it is
 * tried both in circles and in ellipses before any other.
 */
function tryCompletions(search: HatchingSearch, batch: readonly number[][], kind: Kind, random: Random): void {
  const plans = batch
    .slice(0, PLANS_WEIGHED)
    .map((added) => search.sketchWith(added))
    .map((sketch) => ({ sketch, faults: search.faultsOf(sketch.target, true) }))
    .filter(({ faults }) => search.wants(faults))
    .sort((a, b) => a.faults - b.faults || a.sketch.target.crossingPairs - b.sketch.target.crossingPairs)
    .slice(0, PLANS_TRIED)
    .map(({ sketch }) => {
      const starts = startsFor(new PairwiseStart(shallow(sketch.target)), kind, random)
      return { sketch, starts, likeliest: starts.next().value }
    })
  const end = search.steps + STEPS_PER_BATCH
  for (let turn = 0; turn < STARTS_PER_PLAN; turn++)
    for (const { sketch, starts, likeliest } of plans) {
      const round = kind === 'circles' || !turn
      if (search.steps > end || !search.wants(search.faultsOf(sketch.target, round))) continue
      if (!sketch.target.hasCrossingsFor(round ? 'circles' : 'ellipses')) continue
      search.attempt(sketch, turn < (kind === 'circles' ? 1 : 2) ? likeliest : starts.next().value, round)
    }
}

/** For a start, zones in many sets are made small. Deep overlaps would make it fold where it should lie flat. */
const shallow = ({ setCount, keys, shares, members }: Target): Target =>
  new Target(
    setCount,
    keys.map(BigInt),
    shares.map((share, row) => share / members[row].length),
  )
