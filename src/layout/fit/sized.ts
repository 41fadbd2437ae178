import { seededRandom } from '../../geometry/random.js'
import type { Circle, Ellipse } from '../../geometry/shape.js'
import type { Request } from '../request.js'
import { searchBest } from './best.js'
import { isExact, NEGLIGIBLE, searchExact } from './exact.js'
import { lensDistance } from './lens.js'
import { findObstacle } from './obstacles.js'
import { GAP } from './pair-gaps.js'
import { Sketch } from './sketch.js'
import { type Start, startsFor } from './starts.js'
import { APART, CROSSING, type Kind, MASK_BITS, Target } from './target.js'

export interface Fit {
  /** One a set. Together they cover the sum of the request's weights. */
  shapes: (Circle | Ellipse)[]
  misplaced: number
  /** Whether just the wanted zones are drawn. */
  sameZones: boolean
  /** Whether, besides, it is within the tolerance and no zone is off by more than a tenth of itself. */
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
  if (setCount < 3) return { shapes: closedForm(target), misplaced: 0, sameZones: true, exact: true }
  const possible =
    target.hasCrossingsFor(kind) && (setCount > MASK_BITS || !findObstacle([0, ...target.keys], setCount))
  if (!possible && goal === 'exact') return undefined

  const random = seededRandom(seed)
  const starts = startsFor(target, kind, random, start)
  const sketch = new Sketch(target)
  if (!(possible && searchExact(sketch, kind, starts, tolerance))) {
    if (goal === 'exact') return undefined
    sketch.place(startsFor(target, kind, random, start).next().value, () => kind === 'circles')
  }
  if (goal === 'best' && !isExact(sketch, Math.min(tolerance, 2 * NEGLIGIBLE))) {
    sketch.place(sketch.save(), () => kind === 'circles')
    searchBest(sketch, kind, starts, random, tolerance)
  }
  const misplaced = sketch.misplaced()
  return { shapes: sketch.shapes(), misplaced, sameZones: sketch.hasSameZones(), exact: isExact(sketch, tolerance) }
}

/** One or two sets can always be drawn exactly with circles. */
function closedForm({ radii, relations, overlaps, unit }: Target): Circle[] {
  let distance = 0
  if (relations[1] === CROSSING) distance = lensDistance(radii[0], radii[1], overlaps[1])
  if (relations[1] === APART) distance = radii[0] + radii[1] + 2 * GAP
  return radii.map((radius, set) => ({ kind: 'circle', x: set * distance * unit, y: 0, r: radius * unit }))
}
