import { middleOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import { type Block, blockOf } from '../../text/text-block.js'
import { widestOf, wordsOf } from '../../text/wrap.js'

/** A set's swatch, with its middle at `x` and `y`, and its name to the right of it. */
export interface LegendEntry {
  set: number
  x: number
  y: number
  name: Block
}

export const SWATCH_RADIUS = 10
/** From the middle of a swatch to the start of its name. */
export const NAME_OFFSET = SWATCH_RADIUS + 6
const FONT = { size: 13, bold: false }
const INDENT = SWATCH_RADIUS + NAME_OFFSET
const COLUMN_GAP = 16
const ROW_GAP = 5
/** The px that a legend may take under a narrower figure. */
const WIDTH = { few: 340, many: 600 }
const FEW_NAMES = 8
const WIDEST_NAME = 250

/** Lays the names out in columns below a figure, within `widest` px if the figure is, and gives the box that they fill. */
export function legendBelow(
  names: readonly string[],
  figure: Box,
  widest: number,
): { entries: LegendEntry[]; box: Box } {
  const blocks = names.map((name, set) =>
    blockOf([{ words: wordsOf(name, FONT), font: FONT, set }], Math.min(WIDEST_NAME, widest - INDENT)),
  )
  const room = Math.max(widthOf(figure), Math.min(widest, names.length > FEW_NAMES ? WIDTH.many : WIDTH.few))
  const columnsOf = (rows: number): Block[][] =>
    Array.from({ length: Math.ceil(names.length / rows) }, (_, i) => blocks.slice(i * rows, (i + 1) * rows))
  const acrossOf = (rows: number): number =>
    columnsOf(rows).reduce((sum, column) => sum + INDENT + widestOf(column) + COLUMN_GAP, -COLUMN_GAP)
  let rows = 1
  while (rows < names.length && acrossOf(rows) > room) rows++

  const x0 = middleOf(figure)[0] - acrossOf(rows) / 2
  const box = { x0, y0: figure.y1 + 16, x1: x0 + acrossOf(rows), y1: figure.y1 }
  const entries: LegendEntry[] = []
  let left = x0
  for (const column of columnsOf(rows)) {
    let top = box.y0
    for (const name of column) {
      const height = Math.max(2 * SWATCH_RADIUS, name.height)
      entries.push({ set: entries.length, x: left + SWATCH_RADIUS, y: top + height / 2, name })
      box.y1 = Math.max(box.y1, top + height)
      top += height + ROW_GAP
    }
    left += INDENT + widestOf(column) + COLUMN_GAP
  }
  return { entries, box }
}
