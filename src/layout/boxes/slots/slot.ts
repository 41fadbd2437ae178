import type { Box } from '../../../geometry/shape.js'
import type { Zone } from '../../../sets/zone.js'
import type { SetBox } from '../orders/cells.js'

/** A box's name, and where it stands: in a corner of the box or elsewhere in it, or outside along one side. */
export interface NamePlace {
  of: SetBox
  side: 'inside' | 'above' | 'below' | 'left'
  column: number
  row: number
  /** Of the corner that it is in. */
  isRight: boolean
  isLow: boolean
  /** Whether it stands over the middle of its side, as the heading of a column does. */
  isCentred?: boolean
  /** Whether its box shares the side with a larger one, so that a line has to show how far it reaches. */
  needsBracket: boolean
  /** Whether it can mean no other set where it stands, and so may head that zone's text. */
  isHome: boolean
  cost: number
}

/** A rectangle within one zone, which is kept for a name, for what the zone holds, or for both. */
export interface Slot {
  /** In lines, strictly between them. */
  box: Box
  name?: NamePlace
  /** The zone whose text and clusters it holds. */
  zone?: Zone
}
