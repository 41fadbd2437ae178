// Residuals that draw the areas of the zones toward their shares. Areas count as shares of the drawn total.
import { log } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import { ZONE_TOLERANCE } from '../../verdict.js'
import { SIZE } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'

/** This share of a zone's due is added to both sides of a comparison, so that a lost zone has a finite slope. */
const FLOOR = 0.1
/** The weight that holds the scale, against that of an area. */
const HOLD = 10
/** The share of `ZONE_TOLERANCE` from which a zone is pushed back, as a penalty always gives a little. */
const NEAR = 0.85

/** Nothing depends on the scale, so it is held still, which spares every row the derivatives of the total. */
function holdScale(sketch: Sketch, sum: Residuals, weight: number): void {
  sketch.areaSlopes(sum, -1, 1)
  sum.add(0, weight)
}

/**
 * Compares the square roots of areas, which are lengths and so nearly linear in the variables even for a sliver.
 * `care` adds a comparison of logarithms, under which the tiniest zone counts as much as any.
 */
export function matchRoots(sketch: Sketch, sum: Residuals, care: number): void {
  const { areas, total, target } = sketch
  for (let row = 0; row < target.zoneCount; row++) {
    const floor = FLOOR * target.shares[row]
    const drawn = Math.max(0, areas[row]) / total + floor
    const wanted = target.shares[row] + floor
    const root = Math.sqrt(drawn)
    sketch.areaSlopes(sum, row, (0.5 / root + care / drawn) / total)
    sum.add(root - Math.sqrt(wanted) + (care && care * log(drawn / wanted)), 1)
  }
  shrinkUnwanted(sketch, sum, 1 / total)
  holdScale(sketch, sum, HOLD)
}

/** Costs `weight` for each unit of area in unwanted zones. */
export function shrinkUnwanted(sketch: Sketch, sum: Residuals, weight: number): void {
  const row = sketch.target.zoneCount
  if (!(sketch.areas[row] > 0)) return
  const root = Math.sqrt(sketch.areas[row])
  sketch.areaSlopes(sum, row, 0.5 / root)
  sum.add(root, weight)
}

/**
 * Costs the misplaced share itself, by reweighted least squares, with its corners rounded over `blur`.
 * Alone that would give up small zones freely, so a zone that dwindles to nothing costs `loss` more.
 */
export function matchShares(sketch: Sketch, sum: Residuals, blur: number, loss: number): void {
  const { areas, total, target } = sketch
  for (let row = 0; row <= target.zoneCount; row++) {
    const wanted = row < target.zoneCount ? target.shares[row] : 0
    const error = areas[row] / total - wanted
    const length = Math.sqrt(error * error + blur * blur)
    const dwindling = wanted && error < 0 ? loss / (wanted * wanted) : 0
    sketch.areaSlopes(sum, row, 1 / total)
    sum.add(error, 0.25 / length + dwindling, (length - blur) / 2 + dwindling * error * error)
  }
  holdScale(sketch, sum, HOLD / blur)
}

/** Resists a zone's coming near `ZONE_TOLERANCE`. */
export function keepEachNear(sketch: Sketch, sum: Residuals): void {
  const { areas, total, target } = sketch
  for (let row = 0; row < target.zoneCount; row++) {
    const due = total * target.shares[row]
    const error = areas[row] / due - 1
    const excess = Math.abs(error) - NEAR * ZONE_TOLERANCE
    if (excess <= 0) continue
    sketch.areaSlopes(sum, row, Math.sign(error) / due)
    sum.add(excess, 1)
  }
}

/** Keeps each whole set near its size, so that none is given up to save a little misplaced area. */
export function keepSetSizes({ conics, target, total }: Sketch, sum: Residuals, weight: number): void {
  for (let set = 0; set < conics.length; set++) {
    sum.slope(conics[set].at + SIZE, 1)
    sum.add(log(conics[set].r / (target.radii[set] * Math.sqrt(total))), weight)
  }
}
