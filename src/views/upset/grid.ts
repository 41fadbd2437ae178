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
}

/** A phone's column, which a chart of few sets fills. */
const NATURAL_WIDTH = 360
/** The px between columns: less as there are more, so that twelve still leave a phone room for names and bars. */
const PITCH = { most: 22, least: 12, all: 180 }
/** The least px that bars and names have beside the columns. */
const BESIDE = 235
const ROW_PADDING = 5
export const MARGIN = 6
/** No bar is shorter than this many px, so that each can be seen. */
export const LEAST_BAR = 1

export function gridFor({ columns }: Matrix, { spec, size }: Wording): Grid {
  const pitch = Math.round(Math.max(PITCH.least, Math.min(PITCH.most, PITCH.all / columns.length)))
  const barsAt = 2 * MARGIN + pitch * columns.length
  const { width } = spec.settings
  return {
    width: width ? Math.max(width, barsAt + BESIDE / 2) : Math.max(NATURAL_WIDTH, barsAt + BESIDE),
    pitch,
    radius: Math.min(5, pitch / 3),
    rowHeight: Math.round(size * LINE_HEIGHT + ROW_PADDING),
    xOf: (column) => MARGIN + (column + 0.5) * pitch,
    barsAt,
  }
}
