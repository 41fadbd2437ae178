import type { Box } from '../../../geometry/shape.js'
import type { Flow, Reservation } from '../../room.js'
import type { SetBox } from '../orders/cells.js'

/** Boxes in px, and the places kept for their texts. */
export interface Sheet {
  boxes: SetBox[]
  reservations: Reservation[]
}

/** Boxes or texts that are laid out as the blocks of a page are: widths come down, and heights go up. */
export interface Item extends Flow {
  /** The px from its top to its one text, if it has just one. */
  textTopAt?(width: number): number | undefined
  /**
   * Puts it in a box that is at least as high as it needs at that width. With a `textTop` it is level with others: its
   * name is at the top, and its text starts that many px down.
   */
  place(box: Box, sheet: Sheet, textTop?: number): void
}

/** A cluster as an item. */
export interface ClusterItem extends Item {
  /** Whether it is one box that holds no other. */
  isLeaf: boolean
  /** Its size when it has all the width that it would like and could get. */
  natural: { width: number; height: number }
}

/** A function that keeps its last result, since an item is measured and then placed at the same width. */
export function withLast<Result>(compute: (width: number) => Result): (width: number) => Result {
  let last: { width: number; result: Result } | undefined
  return (width) => {
    if (!last || Math.abs(last.width - width) > 1e-6) last = { width, result: compute(width) }
    return last.result
  }
}
