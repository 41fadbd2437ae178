import type { Residuals } from '../../../numerics/least-squares.js'
import { SIZE } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'
import { shrinkUnwanted } from '../residuals/areas.js'
import { keepCrossingsClear } from '../residuals/crossing-gaps.js'
import { keepFromGrazing, keepPairsClear } from '../residuals/pair-gaps.js'
import { Witnesses } from '../residuals/rooms.js'
import { keepRound, roundOff } from '../residuals/stretch.js'

/** The radius of a zone's witness, as a share of that of a disc with the zone's whole area. */
const FILL = 0.6
/** The weight of smallness, against that of a witness that does not fit. */
const PRESSURE = 1e-3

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
 * Descends toward the smallest curves that hold a witness in every zone, and returns the share of its witness that the
 * tightest holds. `strictness` is the weight of unwanted zones. A `final` descent is longer and opens up every near
 * miss of curves, which would block the way of an earlier one.
 */
export function makeRoom(sketch: Sketch, strictness: number, final = false): number {
  const radii = sketch.target.shares.map((share) => FILL * Math.sqrt(share / Math.PI))
  const witnesses = new Witnesses(sketch, [...radii.keys()], radii)
  const gap = 0.9 * Math.min(Math.max(...radii), 2 * Math.min(...radii))
  const terms = (sum: Residuals): void => {
    witnesses.addTo(sum)
    shrinkUnwanted(sketch, sum, strictness)
    keepPairsClear(sketch, sum, gap, strictness)
    keepCrossingsClear(sketch, sum, gap, strictness, final)
    if (final) keepFromGrazing(sketch, sum, gap / 2, strictness)
    keepRound(sketch, sum, 0.3 * PRESSURE)
    squeeze(sketch, sum)
  }
  sketch.descend(terms, final ? 50 : 25, final ? 1e-5 : 0.03, witnesses.centres)
  return witnesses.tightest()
}

/** Gives a sketch with the right zones all the room there is, and as many true circles as will leave it that. */
export function finishRoom(sketch: Sketch): void {
  const before = sketch.save()
  const { crossingCount } = sketch.arrangement
  const isSound = (): boolean => sketch.hasSameZones() && sketch.arrangement.crossingCount <= crossingCount
  const tightest = makeRoom(sketch, 1, true)
  if (!isSound()) sketch.place(before)
  const room = tightest / Math.sqrt(sketch.total)
  roundOff(sketch, () => makeRoom(sketch, 1, true) / Math.sqrt(sketch.total) > 0.88 * room && isSound())
}
