import type { Residuals } from '../../geometry/least-squares.js'
import { keepRound, shrinkUnwanted } from './areas.js'
import { keepCrossingsClear, keepPairsClear } from './clearance.js'
import { SIZE } from './conic.js'
import type { Sketch } from './sketch.js'
import { CROSSING } from './target.js'
import { Witnesses } from './witnesses.js'

/** The radius of the disc that a zone should hold, as a share of that of a disc with its area. */
const FILL = 0.6

/** Presses the curves small, and those that cross toward one size. */
function squeeze({ conics, target }: Sketch, sum: Residuals, weight: number): void {
  for (let i = 0; i < conics.length; i++) {
    sum.slope(conics[i].at + SIZE, conics[i].r)
    sum.add(conics[i].r, weight)
    for (let j = 0; j < i; j++) {
      if (target.relations[i * conics.length + j] !== CROSSING) continue
      sum.slope(conics[i].at + SIZE, conics[i].r)
      sum.slope(conics[j].at + SIZE, -conics[j].r)
      sum.add(conics[i].r - conics[j].r, weight)
    }
  }
}

/**
 * Descends toward the smallest curves that give each zone its disc. The lower the `pressure`, the more nearly the discs fit.
 * Returns the share of its disc that the tightest zone surely holds.
 */
export function makeRoom(sketch: Sketch, pressure: number, strictness: number, steps: number, stall: number): number {
  const radii = sketch.target.shares.map((share) => FILL * Math.sqrt(share / Math.PI))
  const witnesses = new Witnesses(
    sketch,
    radii.map((_, row) => row),
    radii,
  )
  const gap = 0.9 * Math.min(Math.max(...radii), 2 * Math.min(...radii))
  const terms = (sum: Residuals): void => {
    witnesses.addTo(sum, 1)
    shrinkUnwanted(sketch, sum, strictness)
    keepPairsClear(sketch, sum, gap, strictness)
    keepCrossingsClear(sketch, sum, gap, strictness)
    keepRound(sketch, sum, 0.3 * pressure, 4)
    squeeze(sketch, sum, pressure)
  }
  sketch.descend(terms, steps, stall, witnesses.centres)
  return witnesses.tightest()
}
