import type { Condition } from '../sets/conditions.js'
import type { Description } from '../sets/zone.js'
import type { Budget } from './budget.js'

/** What a layout method is asked to draw. No two of its sets are equal. */
export interface Request extends Description {
  /**
   * A positive number for each zone. When `proportional`, the zone's area. Otherwise, for one part, the area in px² of a
   * disc that the zone should hold: the drawing is scaled until all do, so a method makes the tightest as roomy as it can.
   */
  weights: readonly number[]
  proportional: boolean
  /** The misplaced share of the area that is close enough. */
  tolerance: number
  require: readonly Condition[]
  seed: number
  /** Shared by all the parts of a block. */
  budget?: Budget
}
