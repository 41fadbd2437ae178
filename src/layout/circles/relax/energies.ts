// The terms that make a drawing small, compact and open at its crossings.
import type { Residuals } from '../../../numerics/least-squares.js'
import type { MovingDisc } from './moving-disc.js'
import type { Pair } from './topology.js'

/** Beyond this cosine a crossing looks like a touch, and is opened with the next stiffness. */
const SHARPEST = 0.6
const OPENING = 60
/** This share of a curve's squared radius rounds off the cone of its distance from the origin. */
const ROUNDING = 0.1

/** Curves shrink until their rooms and margins stop them. This force is the unit of all others. */
export function shrink(sum: Residuals, curves: readonly MovingDisc[]): void {
  for (const curve of curves) {
    curve.slopes(sum, 0, 0, 1)
    sum.term(1, 0)
    sum.cost += 2 * curve.r
  }
}

/** Curves keep within `radius` of the origin. */
export function gather(sum: Residuals, curves: readonly MovingDisc[], radius: number, stiffness: number): void {
  for (const curve of curves) {
    const { x, y, r } = curve
    const d = Math.sqrt(x * x + y * y + ROUNDING * r * r)
    const excess = d + r - radius
    if (excess <= 0) continue
    curve.slopes(sum, x / d, y / d, 1 + (ROUNDING * r) / d)
    sum.add(excess, stiffness)
    // The wall is round, so it also resists sliding along it.
    for (let axis = 0; axis < 2; axis++) {
      curve.slopes(sum, 1 - axis, axis, 0)
      sum.term(0, (stiffness * excess) / d)
    }
  }
}

/** Curves cross at an open angle. */
export function openCrossings(sum: Residuals, crossings: readonly Pair[]): void {
  for (const { a, b } of crossings) {
    const dx = a.x - b.x
    const dy = a.y - b.y
    const per = 1 / (a.r * b.r)
    const cosine = 0.5 * per * (a.r * a.r + b.r * b.r - dx * dx - dy * dy)
    if (Math.abs(cosine) <= SHARPEST) continue
    a.slopes(sum, -per * dx, -per * dy, per * (a.r - cosine * b.r))
    b.slopes(sum, per * dx, per * dy, per * (b.r - cosine * a.r))
    sum.add(cosine - Math.sign(cosine) * SHARPEST, OPENING)
  }
}
