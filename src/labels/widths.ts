// The widths, in px, that a figure has to suit.
import type { Spec } from '../language/spec.js'
import type { Block } from '../text/text-block.js'

/** The column of a documentation theme on a phone 360 px wide. */
export const PHONE_COLUMN = 328
/** No text should show smaller than this. */
export const LEAST_TEXT = 10
/** A picture's box is rounded outward to whole px. */
const ROUNDING = 2

/** Up to this width, a figure is shown at full size in a desktop's column. */
export const DESKTOP_WIDTH = 680 - ROUNDING
/** A figure that cannot do with that may be this wide: in a column of 720 px, its smallest text is still legible. */
export const WIDEST_FIGURE = 860
/** A figure of more zones or sets than these needs that from the start. */
const CROWD = { zones: 48, sets: 24 }
/** A drawing of more zones than this is too small for a desktop at a phone's width. */
const FEW_ZONES = 15
/** Round all that a figure shows. */
export const MARGIN = 3
/** What that, strokes and rounding add to a drawing's width. */
export const RIM = 12

/** Where a figure is to be shown: the most px across that it may have, given the px of its smallest text. */
export type Column = (textSize: number) => number

/** A figure shrinks with its column, so larger text lets it be wider. */
export const phoneWidthFor: Column = (textSize) => PHONE_COLUMN * Math.max(1, textSize / LEAST_TEXT) - ROUNDING

/** A drawing this wide suits a phone even with the smallest text that is chosen unasked. */
export const PHONE_DRAWING = phoneWidthFor(12) - RIM

export const hasFewZones = ({ zones }: Spec): boolean => zones.length <= FEW_ZONES

/** The author's `width`, or else a desktop's column. */
export function wideColumnOf(spec: Spec): Column {
  const { width } = spec.settings
  const usual = spec.zones.length > CROWD.zones || spec.sets.length > CROWD.sets ? WIDEST_FIGURE : DESKTOP_WIDTH
  return (textSize) => width ?? Math.max(usual, phoneWidthFor(textSize))
}

export const smallestTextIn = (blocks: readonly Block[]): number =>
  blocks.reduce((least, { paragraphs }) => Math.min(least, ...paragraphs.map(({ font }) => font.size)), Infinity)
