import type { Wording } from '../../labels/wording.js'
import { LINE_HEIGHT } from '../../text/text-block.js'
import type { Matrix } from './matrix.js'

/** Where the chart's columns are, in px from its left edge. */
export interface Grid {
  width: number
  /** From one set's column to the next, and the radius of a dot. */
  pitch: number
  radius: number
  /** The height of a row with one line of text. */
  rowHeight: number
  xOf(column: number): number
  /** Where the zones' bars start. */
  barsAt: number
  /** Whether a word that is too long for its line is cut. Otherwise it makes the chart wider. */
  cutsWords: boolean
}

/** The px between columns, and the share of the width that they keep to as far as they can. */
const PITCH = { most: 22, least: 12, share: 0.4 }
/** The px that bars and names have beside the columns. */
const BESIDE = { least: 160, easy: 235 }
const ROW_PADDING = 5
export const MARGIN = 6
/** No bar is shorter than this many px, so that each can be seen. */
export const LEAST_BAR = 1

/** The width at which neither the columns nor the bars are pressed for room. */
export const easyWidthFor = ({ columns }: Matrix): number => 2 * MARGIN + PITCH.most * columns.length + BESIDE.easy

/** A grid of some width, or wider if there are too many sets for that. */
export function gridFor({ columns }: Matrix, { size }: Wording, width: number, cutsWords: boolean): Grid {
  const pitch = Math.round(Math.max(PITCH.least, Math.min(PITCH.most, (PITCH.share * width) / columns.length)))
  const barsAt = 2 * MARGIN + pitch * columns.length
  return {
    width: Math.max(width, barsAt + BESIDE.least),
    pitch,
    radius: Math.min(5, pitch / 3),
    rowHeight: Math.round(size * LINE_HEIGHT + ROW_PADDING),
    xOf: (column) => MARGIN + (column + 0.5) * pitch,
    barsAt,
    cutsWords,
  }
}
