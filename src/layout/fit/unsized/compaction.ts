import type { Residuals } from '../../../numerics/least-squares.js'
import { SIZE } from '../model/conic.js'
import type { Effort, Sketch } from '../model/sketch.js'
import { shrinkUnwanted } from '../residuals/areas.js'
import { keepCrossingsClear } from '../residuals/crossing-gaps.js'
import { keepFromGrazing, keepPairsClear } from '../residuals/pair-gaps.js'
import { Rooms } from '../residuals/rooms.js'
import { keepRound, roundOff } from '../residuals/stretch.js'

/** The radius of a zone's room, as a share of that of a disc with the zone's whole area. */
const FILL = 0.6
/** The weight of smallness, against that of a room that does not fit. */
const PRESSURE = 1e-3
/** The weight of roundness, against the same. */
const ROUNDNESS = 0.3 * PRESSURE
/** Curves keep this share of a room's radius apart: of the largest, or of twice the smallest. */
const CLEARANCE = 0.9
/** True circles have to leave the tightest room this share of its size. */
const ROUNDING_KEEPS = 0.88
const TRIAL: Effort = { steps: 25, stall: 0.03 }
const FINAL: Effort = { steps: 50, stall: 1e-5 }

/** Presses the curves small, and those that cross toward one size. */
function squeeze({ conics, target }: Sketch, sum: Residuals): void {
  for (let i = 0; i < conics.length; i++) {
    sum.slope(conics[i].at + SIZE, conics[i].r)
    sum.add(conics[i].r, PRESSURE)
    for (let j = 0; j < i; j++) {
      if (!target.cross(i, j)) continue
      sum.slope(conics[i].at + SIZE, conics[i].r)
      sum.slope(conics[j].at + SIZE, -conics[j].r)
      sum.add(conics[i].r - conics[j].r, PRESSURE)
    }
  }
}

/**
 * Descends toward the smallest curves that hold a room in every zone, and returns the share of its room that the
 * tightest holds. `strictness` is the weight of unwanted zones. A `final` descent is longer and opens up every near
 * miss of curves, which would block the way of an earlier one.
 */
export function compact(sketch: Sketch, strictness: number, final = false): number {
  const radii = sketch.target.shares.map((share) => FILL * Math.sqrt(share / Math.PI))
  const rooms = new Rooms(sketch, [...radii.keys()], radii)
  const gap = CLEARANCE * Math.min(Math.max(...radii), 2 * Math.min(...radii))
  const terms = (sum: Residuals): void => {
    rooms.addTo(sum)
    shrinkUnwanted(sketch, sum, strictness)
    keepPairsClear(sketch, sum, gap, strictness)
    keepCrossingsClear(sketch, sum, gap, strictness, final)
    if (final) keepFromGrazing(sketch, sum, gap / 2, strictness)
    keepRound(sketch, sum, ROUNDNESS)
    squeeze(sketch, sum)
  }
  sketch.descend(terms, final ? FINAL : TRIAL, rooms.centres)
  return rooms.tightest()
}

/** Gives a sketch with the right zones its largest rooms, and as many true circles as will leave it those. */
export function finishCompaction(sketch: Sketch): void {
  const before = sketch.save()
  const { crossingCount } = sketch.arrangement
  const isSound = (): boolean => sketch.hasSameZones() && sketch.arrangement.crossingCount <= crossingCount
  const tightest = compact(sketch, 1, true)
  if (!isSound()) sketch.place(before)
  const fill = tightest / Math.sqrt(sketch.total)
  roundOff(sketch, () => compact(sketch, 1, true) / Math.sqrt(sketch.total) > ROUNDING_KEEPS * fill && isSound())
}
