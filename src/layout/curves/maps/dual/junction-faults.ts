import { isZero } from '../../../../numerics/bits.js'
import type { Prices } from './prices.js'

/**
 * How many curves may meet for free, by how many of the three zones have no curve that parts them from both others. A
 * curve that passes by is free, and so are two that join in one edge, since it may shrink to their crossing.
 */
const ALLOWED = [1.5, 2, 1, 1]

/**
 * The cost of the concurrency (dual-graph-2010 §5.1) and crowding (§5.3) where three zones meet, with half of each edge's
 * at either end. It is tabulated, as every move of a search asks for it many times.
 */
export class Meetings {
  private readonly costs: Float64Array

  constructor(setCount: number, { concurrent, crowded }: Prices) {
    this.costs = new Float64Array(ALLOWED.length * (setCount + 1)).map((_, at) => {
      const curves = Math.floor(at / ALLOWED.length)
      const excess = curves - ALLOWED[at % ALLOWED.length]
      // A thick bundle is hardly worse than a thin one, and must not cost more than cutting its sets in two.
      return excess > 0 ? concurrent * (excess > 3 ? 4.5 - 4.5 / excess : excess) + crowded * (curves - 2) : 0
    })
  }

  /** Where edges of so many curves each meet. */
  cost(a: number, b: number, c: number): number {
    const curves = (a + b + c) >> 1
    return this.costs[4 * curves + isZero(curves - a) + isZero(curves - b) + isZero(curves - c)]
  }
}
