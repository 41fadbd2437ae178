// The widths, in px, that a figure has to suit.
import type { Spec } from '../language/spec.js'
import type { Block } from '../text/text-block.js'

/** In a phone's column, no text should be smaller than this. */
const PHONE = { column: 360, text: 10 }
/** A drawing of more zones than this cannot be read on a phone at any size. */
const MOST_PHONE_ZONES = 15
/** A picture's box is rounded outward to whole px. */
const ROUNDING = 2

/** Up to this width, a figure is shown at full size in a page's column. */
export const COLUMN_WIDTH = 720
/** In such a column, the smallest text of a figure this wide is still 10 px. */
export const WIDEST_FIGURE = 860
/** Round all that a figure shows. */
export const MARGIN = 3
/** What that, strokes and rounding add to a drawing's width. */
export const RIM = 10

/** The most px across at which text of some size can still be read on a phone. */
export const phoneWidthFor = (textSize: number): number => PHONE.column * Math.max(1, textSize / PHONE.text) - ROUNDING

/** A drawing this wide suits a phone even with the smallest text that is chosen unasked. */
export const PHONE_DRAWING = phoneWidthFor(12) - RIM

export const isForPhone = ({ zones }: Spec): boolean => zones.length <= MOST_PHONE_ZONES

export const smallestTextIn = (blocks: readonly Block[]): number =>
  blocks.reduce((least, { paragraphs }) => Math.min(least, ...paragraphs.map(({ font }) => font.size)), Infinity)
