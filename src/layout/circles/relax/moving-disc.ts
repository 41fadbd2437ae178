import type { Residuals } from '../../../numerics/least-squares.js'
import type { Disc } from '../arcs.js'

/** A disc has the variables x, y and r. A fourth stays idle, so that no two discs share a node of the model. */
export const STRIDE = 4

/** A curve or a room during a relaxation. Lengths are in radii of a usual room. */
export class MovingDisc implements Disc {
  x: number
  y: number
  r: number

  constructor(
    { x, y, r }: Disc,
    private readonly index: number,
  ) {
    this.x = x
    this.y = y
    this.r = r
  }

  load(variables: Float64Array): void {
    this.x = variables[STRIDE * this.index]
    this.y = variables[STRIDE * this.index + 1]
    this.r = variables[STRIDE * this.index + 2]
  }

  /** Gives `sum` the derivatives of the next residual by this disc. */
  slopes(sum: Residuals, byX: number, byY: number, byR: number): void {
    if (byX || byY) sum.nodeSlope(2 * this.index, byX, byY)
    if (byR) sum.nodeSlope(2 * this.index + 1, byR, 0)
  }
}
