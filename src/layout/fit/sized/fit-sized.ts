import type { Circle, Ellipse } from '../../../geometry/shape.js'
import { seededRandom } from '../../../numerics/random.js'
import type { Request } from '../../request.js'
import { STRIDE, X, Y } from '../model/conic.js'
import { Sketch } from '../model/sketch.js'
import { APART, CROSSING, type Kind, Target } from '../model/target.js'
import { mayBeDrawn } from '../obstacles.js'
import { GAP } from '../residuals/pair-gaps.js'
import { lensDistance } from '../starts/lens.js'
import { PairwiseStart } from '../starts/pairwise.js'
import { type Start, startsFor } from '../starts/sequence.js'
import { searchBest } from './best.js'
import { isExact, MANY_SETS, NEGLIGIBLE, searchExact } from './exact.js'

/** What a step takes from the budget, for each pair of sets. */
const STEP_WORK = 2

export interface Fit {
  /** One a set. Together they cover the sum of the request's weights. */
  shapes: (Circle | Ellipse)[]
  /** Of the request's zones, in their order. */
  areas: readonly number[]
  misplaced: number
  /** Whether just the wanted zones are drawn, within the tolerance, and none is off by more than a tenth of itself. */
  exact: boolean
}

/**
 * Fits one circle or ellipse a set to the zones' areas, beginning at `start` if there is one. The goal `best` always
 * gives the best fit found. The goal `exact` gives up early, with the nearest fit that has the right zones, if any.
 */
export function fitSized(request: Request, kind: Kind, goal: 'best', start?: Start): Fit
export function fitSized(request: Request, kind: Kind, goal: 'exact' | 'best', start?: Start): Fit | undefined
export function fitSized(request: Request, kind: Kind, goal: 'exact' | 'best', start?: Start): Fit | undefined {
  const { setCount, zones, weights, tolerance, seed } = request
  const target = new Target(setCount, zones, weights)
  if (setCount < 3) return { shapes: closedForm(target), areas: weights, misplaced: 0, exact: true }
  const possible = mayBeDrawn(target, kind)
  // Where circles came nowhere near so many sets, ellipses will not reach them either.
  const isHopeless = kind === 'ellipses' && setCount > MANY_SETS && !start
  if ((!possible || isHopeless) && goal === 'exact') return undefined

  const random = seededRandom(seed)
  const pairwise = new PairwiseStart(target)
  const starts = startsFor(pairwise, kind, random, start)
  const first = starts.next().value
  if (kind === 'circles' && target.isSettledByPairs() && pairwise.suitsEachPair(first))
    return { shapes: circlesAt(first, target), areas: weights, misplaced: 0, exact: true }

  const sketch = new Sketch(target)
  const found = possible && searchExact(sketch, kind, resumed(first, starts), tolerance)
  request.budget?.spend(STEP_WORK * sketch.steps * setCount ** 2)
  if (!found && goal === 'exact') return undefined
  if (goal === 'best' && !(found && isExact(sketch, Math.min(tolerance, 2 * NEGLIGIBLE)))) {
    const again = startsFor(pairwise, kind, random, start)
    sketch.place(found ? sketch.save() : again.next().value, () => kind === 'circles')
    searchBest(sketch, kind, again, random, tolerance)
  }
  const areas = zones.map((_, row) => (sketch.areas[row] / sketch.total) * target.unit ** 2)
  return { shapes: sketch.shapes(), areas, misplaced: sketch.misplaced(), exact: isExact(sketch, tolerance) }
}

function* resumed<Item>(first: Item, rest: Generator<Item, never>): Generator<Item, never> {
  yield first
  return yield* rest
}

const circlesAt = (variables: readonly number[], { radii, unit }: Target): Circle[] =>
  radii.map((radius, set) => ({
    kind: 'circle',
    x: variables[STRIDE * set + X] * unit,
    y: variables[STRIDE * set + Y] * unit,
    r: radius * unit,
  }))

/** One or two sets can always be drawn exactly with circles. */
function closedForm({ radii, relations, overlaps, unit }: Target): Circle[] {
  let distance = 0
  if (relations[1] === CROSSING) distance = lensDistance(radii[0], radii[1], overlaps[1])
  if (relations[1] === APART) distance = radii[0] + radii[1] + 2 * GAP
  return radii.map((radius, set) => ({ kind: 'circle', x: set * distance * unit, y: 0, r: radius * unit }))
}
