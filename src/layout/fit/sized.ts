import { seededRandom } from '../../geometry/random.js'
import type { Circle, Ellipse } from '../../geometry/shape.js'
import type { Request } from '../request.js'
import { searchBest } from './best.js'
import { variablesOf } from './conic.js'
import { hasSameZones, isExact, roundOff, settle } from './exact.js'
import { lensDistance } from './lens.js'
import { findObstacle } from './obstacles.js'
import { Sketch } from './sketch.js'
import { type Kind, startsFor } from './starts.js'
import { CROSSING, MASK_BITS, Target } from './target.js'

export interface Fit {
  /** One a set. Together they cover the sum of the request's weights. */
  shapes: (Circle | Ellipse)[]
  misplaced: number
  /** Whether just the wanted zones are drawn. */
  sameZones: boolean
  /** Whether, besides, it is within the tolerance and no zone is off by more than a tenth of itself. */
  exact: boolean
}

type Start = readonly (Circle | Ellipse | undefined)[]

/**
 * Fits one circle or ellipse a set to the zones' areas. The goal `best` always gives the best fit found. The goal
 * `exact` gives up early, with the nearest fit that has the right zones if there was one. Shapes in `start` are tried first.
 */
export function fitSized(request: Request, kind: Kind, goal: 'best', start?: Start): Fit
export function fitSized(request: Request, kind: Kind, goal: 'exact' | 'best', start?: Start): Fit | undefined
export function fitSized(request: Request, kind: Kind, goal: 'exact' | 'best', start?: Start): Fit | undefined {
  const { setCount, zones, weights, tolerance } = request
  const target = new Target(setCount, zones, weights)
  const shapes = closedForm(target)
  if (shapes) return { shapes, misplaced: 0, sameZones: true, exact: true }
  const possible = isPossible(target, kind)
  if (!possible && goal === 'exact') return undefined

  const random = seededRandom(request.seed)
  const starts = startsFor(target, kind, random)
  const sketch = new Sketch(target)
  const round = (): boolean => kind === 'circles'
  let nearest = starts.next().value
  if (start)
    nearest = start.flatMap((shape, set) =>
      shape ? variablesOf(shape, target.unit) : nearest.slice(5 * set, 5 * set + 5),
    )
  let least = Infinity
  const tries = !possible ? 0 : kind === 'circles' ? (setCount > 3 ? 2 : 1) : 6
  for (let turn = 0; turn < tries; turn++) {
    sketch.place(turn ? starts.next().value : nearest, round)
    settle(sketch, tolerance)
    if (isExact(sketch, goal === 'best' ? Math.min(tolerance, 1e-3) : tolerance)) {
      if (kind === 'ellipses') roundOff(sketch, Math.min(tolerance, sketch.misplaced() + 1e-3))
      return fitOf(sketch, tolerance)
    }
    if (!hasSameZones(sketch) || sketch.misplaced() >= least) continue
    least = sketch.misplaced()
    nearest = Array.from(sketch.variables)
  }
  if (goal === 'exact' && least === Infinity) return undefined
  sketch.place(nearest, round)
  if (goal === 'best') searchBest(sketch, kind, starts, random)
  return fitOf(sketch, tolerance)
}

const fitOf = (sketch: Sketch, tolerance: number): Fit => ({
  shapes: sketch.shapes(),
  misplaced: sketch.misplaced(),
  sameZones: hasSameZones(sketch),
  exact: isExact(sketch, tolerance),
})

function closedForm(target: Target): Circle[] | undefined {
  if (target.setCount > 2) return undefined
  const circle = (set: number, x: number): Circle => ({
    kind: 'circle',
    x: x * target.unit,
    y: 0,
    r: target.radiusOf(set) * target.unit,
  })
  if (target.setCount === 1) return [circle(0, 0)]
  const [r1, r2] = [target.radiusOf(0), target.radiusOf(1)]
  if (target.relations[1] === CROSSING) return [circle(0, 0), circle(1, lensDistance(r1, r2, target.overlaps[1]))]
  return [circle(0, 0), circle(1, target.overlaps[1] ? 0 : r1 + r2 + 0.08)]
}

/** Whether nothing in the zones alone rules out a drawing. */
function isPossible({ setCount, zoneCount, relations, keys }: Target, kind: Kind): boolean {
  // By Euler's formula each crossing adds one face; circles cross twice and ellipses four times.
  const crossings = relations.filter((relation) => relation === CROSSING).length * (kind === 'circles' ? 1 : 2)
  if (zoneCount > crossings + setCount) return false
  return setCount > MASK_BITS || !findObstacle([0, ...keys], setCount)
}
