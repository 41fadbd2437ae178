import { widthOf } from '../geometry/box.js'
import type { Spec } from '../language/spec.js'
import type { Block } from '../text/text-block.js'
import type { Composition } from './composition.js'
import { COLUMN_WIDTH, PHONE_WIDTH } from './scale.js'
import type { Wording } from './wording.js'

/** In a column this many px wide, no text should be smaller than this. */
const PHONE = { column: 360, text: 10 }
/** A drawing of more zones than this cannot be read on a phone at any size. */
const MOST_ZONES = 15
/** A picture's box is rounded outward to whole px. */
const ROUNDING = 2

/** The most px across at which text of some size can still be read on a phone. */
export const phoneWidthFor = (textSize: number): number => PHONE.column * Math.max(1, textSize / PHONE.text) - ROUNDING

export const isForPhone = ({ zones }: Spec): boolean => zones.length <= MOST_ZONES

/** The px that a drawing this wide should stay within, labels and all, before it is known how small their text is. */
export function columnFor({ spec, smallSize }: Wording, drawn: number): number {
  const phone = phoneWidthFor(smallSize)
  if (spec.settings.width) return spec.settings.width
  return drawn < phone ? phone : drawn < PHONE_WIDTH ? PHONE_WIDTH : COLUMN_WIDTH
}

/** The most px that a figure should have: the author's `width`, or else what a phone can show of its smallest text. */
export function widestFor({ wording, labels, legend }: Composition): number {
  const smallestIn = (least: number, { paragraphs }: Block): number =>
    paragraphs.reduce((size, { font }) => Math.min(size, font.size), least)
  let smallest = wording.legend ? wording.smallSize : Infinity
  for (const { block } of labels) smallest = smallestIn(smallest, block)
  for (const { name } of legend) smallest = smallestIn(smallest, name)
  return wording.spec.settings.width ?? phoneWidthFor(smallest)
}

/** How many times as wide as that a figure is. */
export const shrinkageOf = (composition: Composition): number => widthOf(composition.box) / widestFor(composition)
