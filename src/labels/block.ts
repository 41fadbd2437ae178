import type { Box } from '../geometry/shape.js'
import { sum } from '../geometry/sum.js'
import { boxAround } from './boxes.js'
import { type Font, textWidth } from './measure.js'
import { type Line, type Word, widestOf, wrap } from './wrap.js'

/** A run of words in one font, not yet broken into lines. */
export interface Phrase {
  words: readonly Word[]
  font: Font
  /** The set that it names. */
  set?: number
}

/** What becomes one `<text>`. Its lines are centred on `x` and start at `top`, both from the middle of its block. */
export interface Paragraph {
  lines: readonly Line[]
  font: Font
  /** A set's name, the sign between the names of equal sets, or what a zone holds. */
  role: 'name' | 'sign' | 'content'
  set?: number
  x: number
  top: number
  width: number
}

/** Paragraphs that are placed as one. */
export interface Block {
  paragraphs: readonly Paragraph[]
  width: number
  height: number
  /** Round the ink of each line, from the block's middle. */
  ink: readonly Box[]
}

export const LINE_HEIGHT = 1.25
/** Half the height of a line's ink, in em. */
const HALF_INK = 0.45
/** The widths in px at which a block is tried. */
const LIMITS = [64, 96, 132, 180, 240, 320]
/** A name up to this wide in px stays on one line. */
const WHOLE_NAME = 90
/** Names of equal sets stand in a row when none is wider than this, in em. */
const SHORT_NAME = 2.2
const NAMES_IN_ROW = 3
const SMALL_SIGN = { size: 12, bold: false }

export const heightOf = ({ lines, font }: Paragraph): number => lines.length * font.size * LINE_HEIGHT

function paragraphOf({ words, font, set }: Phrase, limit: number): Paragraph {
  const lines = wrap(words, set === undefined ? limit : Math.max(limit, WHOLE_NAME))
  return { lines, font, role: set === undefined ? 'content' : 'name', set, x: 0, top: 0, width: widestOf(lines) }
}

function signFor({ size }: Font): Paragraph {
  const font = { size, bold: false }
  const width = textWidth('=', font)
  return { lines: [{ text: '=', width }], font, role: 'sign', set: undefined, x: 0, top: 0, width }
}

/** Rows of paragraphs. Several names are those of equal sets, and read `A = B`. */
function rowsOf(phrases: readonly Phrase[], limit: number): Paragraph[][] {
  const rows: Paragraph[][] = []
  const paragraphs = phrases.map((phrase) => paragraphOf(phrase, limit))
  const short = paragraphs.every(({ role, width, font }) => role !== 'name' || width <= SHORT_NAME * font.size)
  for (const [i, paragraph] of paragraphs.entries()) {
    if (i === 0 || paragraph.role !== 'name') rows.push([paragraph])
    else if (short && i % NAMES_IN_ROW) rows.at(-1)!.push(signFor(paragraph.font), paragraph)
    else if (short) rows.push([signFor(paragraph.font), paragraph])
    else rows.push([signFor(SMALL_SIGN)], [paragraph])
  }
  return rows
}

export function blockOf(phrases: readonly Phrase[], limit: number): Block {
  const rows = rowsOf(phrases, limit)
  const heights = rows.map((row) => heightOf(row.at(-1)!))
  const height = sum(heights)
  const ink: Box[] = []
  const paragraphs: Paragraph[] = []
  let top = -height / 2
  let width = 0
  for (const [i, row] of rows.entries()) {
    const space = row[0].font.size / 5
    const across = row.reduce((total, paragraph) => total + paragraph.width + space, -space)
    let left = -across / 2
    for (const paragraph of row) {
      paragraph.x = left + paragraph.width / 2
      paragraph.top = top
      left += paragraph.width + space
      paragraphs.push(paragraph)
      const { x, lines, font } = paragraph
      for (const [k, line] of lines.entries())
        ink.push(boxAround(x, top + (k + 0.5) * font.size * LINE_HEIGHT, line.width, 2 * HALF_INK * font.size))
    }
    top += heights[i]
    width = Math.max(width, across)
  }
  return { paragraphs, width, height, ink }
}

/** The different ways to wrap some phrases, from the widest to the narrowest. */
export function blocksOf(phrases: readonly Phrase[]): Block[] {
  const blocks: Block[] = []
  for (let i = LIMITS.length - 1; i >= 0; i--) {
    const last = blocks.at(-1)
    if (last && last.width <= LIMITS[i]) continue
    const block = blockOf(phrases, LIMITS[i])
    if (block.width !== last?.width) blocks.push(block)
    if (phrases.every(({ words }) => words.length === 1)) break
  }
  return blocks
}

/** The radius of the disc round a block's middle that holds its ink. */
export const radiusOf = ({ ink }: Block): number =>
  Math.sqrt(
    ink.reduce((most, { x0, y0, x1, y1 }) => Math.max(most, Math.max(-x0, x1) ** 2 + Math.max(-y0, y1) ** 2), 0),
  )
