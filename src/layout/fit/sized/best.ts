import { TURN } from '../../../geometry/ellipse.js'
import { cosine, log, sine } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import type { Random } from '../../../numerics/random.js'
import { SIZE, STRIDE, U, V, X, Y } from '../model/conic.js'
import type { Effort, Sketch } from '../model/sketch.js'
import type { Kind, Target } from '../model/target.js'
import { keepSetSizes, matchRoots, matchShares } from '../residuals/areas.js'
import { GAP, keepPairsClear } from '../residuals/pair-gaps.js'
import { keepRound, roundOff } from '../residuals/stretch.js'
import { isExact, NEGLIGIBLE } from './exact.js'

// What else counts against a fit, as misplaced area.
const LOST_ZONE = 0.002
const INVENTED_ZONE = 0.001
const INEXACT = 0.005
/** For each unit of squared stretch: an ellipse three times as long as wide has a third of one. */
const STRETCH = 0.003

// Each start is roughed out by least squares, and then polished on the misplaced share, ever less blurred.
const ROUGH = { steps: 15, stall: 0.02, roundness: 1e-3, gap: GAP / 2, gapWeight: 0.1 }
const POLISH = { setSizes: 0.02, needles: 0.05, gap: GAP / 3, gapWeight: 2 }
const COARSE = { blur: 0.003, steps: 20, stall: 0.01 }
const FINE = { blur: 0.0005, steps: 20, stall: 0.005 }
const FINAL = { blur: 1e-4, steps: 30, stall: 0.001 }
/** A fine pass is worth it within this factor of the least fault. */
const HOPEFUL = 1.2
/** The likeliest start has whatever symmetry there is, so a later one has to do better by this share. */
const CLEARLY = 0.01

/** The budget grows with the square of the sets, until steps grow so dear that it has to fall as fast. */
const STEPS_PER_SQUARE: Record<Kind, number> = { circles: 15, ellipses: 40 }
const MOST_STEPS = 2000
const MOST_WORK = 7e5

function faultOf(sketch: Sketch, tolerance: number): number {
  const zones = LOST_ZONE * sketch.lost().length + INVENTED_ZONE * sketch.invented().size
  const stretch = sketch.conics.reduce((sum, { u, v }) => sum + u * u + v * v, 0)
  return sketch.misplaced() + zones + STRETCH * stretch + (isExact(sketch, tolerance) ? 0 : INEXACT)
}

function roughOut(sketch: Sketch): void {
  const terms = (sum: Residuals): void => {
    matchRoots(sketch, sum, 0)
    keepRound(sketch, sum, ROUGH.roundness)
    keepPairsClear(sketch, sum, ROUGH.gap, ROUGH.gapWeight)
  }
  sketch.descend(terms, ROUGH)
}

function polish(sketch: Sketch, pass: Effort & { blur: number }): void {
  const terms = (sum: Residuals): void => {
    matchShares(sketch, sum, pass.blur, LOST_ZONE)
    keepSetSizes(sketch, sum, POLISH.setSizes)
    keepRound(sketch, sum, STRETCH, POLISH.needles)
    keepPairsClear(sketch, sum, POLISH.gap, POLISH.gapWeight)
  }
  sketch.descend(terms, pass)
}

/** The variables with one curve thrown somewhere else, into a set that it overlaps. */
function thrown(variables: readonly number[], { setCount, members, radii }: Target, random: Random): number[] {
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]
  const set = Math.floor(random() * setCount)
  const host = pick(pick(members.filter((sets) => sets.includes(set))))
  const angle = TURN * random()
  const reach = radii[host] * random()
  const next = variables.slice()
  const at = set * STRIDE
  next[at + X] = variables[host * STRIDE + X] + reach * cosine(angle)
  next[at + Y] = variables[host * STRIDE + Y] + reach * sine(angle)
  next[at + SIZE] = log(radii[set])
  next[at + U] = random() - 0.5
  next[at + V] = random() - 0.5
  return next
}

const budgetFor = (setCount: number, kind: Kind): number =>
  Math.min(STEPS_PER_SQUARE[kind] * setCount ** 2, MOST_STEPS, MOST_WORK / setCount ** 2)

/** Moves the sketch to the least faulty fit that restarts, and hops from the best so far, can find. */
export function searchBest(
  sketch: Sketch,
  kind: Kind,
  starts: Iterator<number[], never>,
  random: Random,
  tolerance: number,
): void {
  const end = sketch.steps + budgetFor(sketch.target.setCount, kind)
  let best = sketch.save()
  let least = faultOf(sketch, tolerance)
  const keep = (margin: number): boolean => {
    const fault = faultOf(sketch, tolerance)
    if (fault >= least + margin) return false
    least = fault
    best = sketch.save()
    return true
  }
  for (let turn = 0; !turn || sketch.steps < end; turn++) {
    if (turn) sketch.place(turn < 3 || turn % 3 === 0 ? starts.next().value : thrown(best, sketch.target, random))
    roughOut(sketch)
    polish(sketch, COARSE)
    if (faultOf(sketch, tolerance) > HOPEFUL * least + COARSE.blur) continue
    polish(sketch, FINE)
    keep(turn ? -CLEARLY * least : 0)
  }
  const finish = (margin: number): boolean => {
    polish(sketch, FINAL)
    return keep(margin)
  }
  sketch.place(best)
  if (!finish(0)) sketch.place(best)
  roundOff(sketch, () => finish(NEGLIGIBLE))
}
