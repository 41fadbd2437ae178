import type { Residuals } from '../../../numerics/least-squares.js'
import { ZONE_TOLERANCE } from '../../verdict.js'
import { STRIDE } from '../model/conic.js'
import type { Effort, Sketch } from '../model/sketch.js'
import type { Kind } from '../model/target.js'
import { keepEachNear, matchRoots, matchShares } from '../residuals/areas.js'
import { keepCrossingsClear } from '../residuals/crossing-gaps.js'
import { GAP, keepPairsClear } from '../residuals/pair-gaps.js'
import { Rooms } from '../residuals/rooms.js'
import { keepRound, roundOff } from '../residuals/stretch.js'

/** Misplaced area below this is not worth any loss of looks. */
export const NEGLIGIBLE = 1e-3

/** No further start is tried after this many steps a set. */
const STEPS_PER_SET = 60
/** Beyond this many sets there is one start, as the work of a step grows with the cube of their number. */
export const MANY_SETS = 40
const POOR_START = 0.1
/** The radius of the room that pulls a lost zone into being, over the root of its share: small, so that it fits. */
const SEED_ROOM = 0.2
/** Ellipses that misplace only this much more than the tolerance are a reason to go on, and count as half a miss. */
const NEAR_MISS = 0.015

interface Stage {
  gap: number
  roundness: number
  /** See `matchRoots`. */
  care: number
  /** A fit that misplaces this much more than the tolerance after the stage is given up. */
  hopeless: number
}

/** From looks first to areas first. */
const STAGES: readonly Stage[] = [
  { gap: GAP, roundness: 1e-3, care: 0, hopeless: 0.06 },
  { gap: 0.75 * GAP, roundness: 5e-5, care: 0.003, hopeless: 0.02 },
  { gap: 0.25 * GAP, roundness: 3e-6, care: 0.01, hopeless: 0.007 },
]

const GAP_WEIGHT = 0.5
const APPROACH: Effort = { steps: 24, stall: 0.03 }
const REFIT: Effort = { steps: 12, stall: 0.03 }
/** Its cost is the misplaced share and not a square, so the other weights are larger than those of the stages. */
const LAST_TRY = { steps: 24, stall: 0.005, blur: 3e-4, roundness: 1e-4, gap: GAP / 4, gapWeight: 30 }

/** Whether it shows just the wanted zones, within the tolerance and none far from its own size. */
export function isExact(sketch: Sketch, tolerance: number): boolean {
  const { target, areas, total } = sketch
  const near = target.shares.every((share, row) => Math.abs(areas[row] / total - share) <= ZONE_TOLERANCE * share)
  return near && sketch.misplaced() <= tolerance && !sketch.invented().size
}

function keepClear(sketch: Sketch, sum: Residuals, gap: number, weight: number): void {
  keepPairsClear(sketch, sum, gap, weight)
  keepCrossingsClear(sketch, sum, gap, weight)
}

function approach(sketch: Sketch, { gap, roundness, care }: Stage, effort: Effort): void {
  const lost = sketch.lost()
  const radii = lost.map((row) => SEED_ROOM * Math.sqrt(sketch.target.shares[row]))
  const rooms = new Rooms(sketch, lost, radii)
  const terms = (sum: Residuals): void => {
    matchRoots(sketch, sum, care)
    keepRound(sketch, sum, roundness)
    keepClear(sketch, sum, gap, GAP_WEIGHT)
    rooms.addTo(sum)
  }
  sketch.descend(terms, effort, rooms.centres)
}

/** Descends from where the sketch is until it is exact, or until that looks hopeless. */
function settle(sketch: Sketch, tolerance: number): void {
  for (const stage of STAGES) {
    approach(sketch, stage, APPROACH)
    if (isExact(sketch, Math.min(tolerance, NEGLIGIBLE / 2)) || sketch.misplaced() > tolerance + stage.hopeless) return
  }
  if (isExact(sketch, tolerance) || !sketch.hasSameZones()) return
  // A near miss may yet get within the bounds by aiming at them and not at the least squares.
  const near = sketch.save()
  const terms = (sum: Residuals): void => {
    matchShares(sketch, sum, LAST_TRY.blur, 0)
    keepEachNear(sketch, sum)
    keepRound(sketch, sum, LAST_TRY.roundness)
    keepClear(sketch, sum, LAST_TRY.gap, LAST_TRY.gapWeight)
  }
  sketch.descend(terms, LAST_TRY)
  if (!isExact(sketch, tolerance)) sketch.place(near)
}

/**
 * Tries starts until one leads to an exact fit, or until the misses so far make that unlikely. It leaves the sketch at
 * the exact fit, or else at the nearest with the right zones, and returns false if there was neither.
 */
export function searchExact(sketch: Sketch, kind: Kind, starts: Iterator<number[], never>, tolerance: number): boolean {
  const { setCount, zoneCount } = sketch.target
  // Few starts will do where there are few ways to arrange the curves, or more areas to meet than variables.
  const usual = kind === 'circles' ? Math.min(3, setCount - 1) : zoneCount > STRIDE * setCount ? 2 : 4
  const patience = setCount > MANY_SETS ? 0.5 : usual
  const budget = STEPS_PER_SET * setCount
  let nearest: number[] | undefined
  let least = Infinity
  for (let spent = 0; spent < patience && sketch.steps < budget; ) {
    sketch.place(starts.next().value, () => kind === 'circles')
    // Many curves never find their way from a poor start.
    if (setCount > MANY_SETS && sketch.misplaced() > tolerance + POOR_START) break
    settle(sketch, tolerance)
    if (isExact(sketch, tolerance)) {
      const allowed = Math.min(tolerance, sketch.misplaced() + NEGLIGIBLE)
      roundOff(sketch, () => {
        approach(sketch, STAGES[1], REFIT)
        return isExact(sketch, allowed)
      })
      return true
    }
    const misplaced = sketch.misplaced()
    spent += kind === 'ellipses' && misplaced < NEAR_MISS + tolerance ? 0.5 : 1
    if (misplaced >= least || !sketch.hasSameZones()) continue
    least = misplaced
    nearest = sketch.save()
  }
  if (nearest) sketch.place(nearest)
  return nearest !== undefined
}
