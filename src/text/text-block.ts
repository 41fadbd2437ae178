import { boxAround } from '../geometry/box.js'
import type { Box } from '../geometry/shape.js'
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

/** A block with its middle at `x` and `y`. */
export interface PlacedBlock {
  block: Block
  x: number
  y: number
  /** The edge that its lines keep to, so that a narrow font leaves no gap there. */
  align: 'start' | 'middle' | 'end'
}

export const LINE_HEIGHT = 1.25
/** Half the height of a line's ink, in em. */
const HALF_INK = 0.45
/** The widths in px at which a block is tried. */
const LIMITS = [320, 240, 180, 132, 96, 64]
/** A name up to this wide in px stays on one line. */
const WHOLE_NAME = 90
/** Names of equal sets stand in a row when none is wider than this, in em. */
const SHORT_NAME = 2.2
const NAMES_IN_ROW = 3
const SMALL_SIGN = { size: 12, bold: false }

export const paragraphHeight = ({ lines, font }: Paragraph): number => lines.length * font.size * LINE_HEIGHT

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
  const paragraphs: Paragraph[] = []
  let short = true
  for (const phrase of phrases) {
    const paragraph = paragraphOf(phrase, limit)
    paragraphs.push(paragraph)
    short &&= paragraph.role !== 'name' || paragraph.width <= SHORT_NAME * phrase.font.size
  }
  const rows: Paragraph[][] = []
  for (let i = 0; i < paragraphs.length; i++) {
    const paragraph = paragraphs[i]
    if (i === 0 || paragraph.role !== 'name') rows.push([paragraph])
    else if (short && i % NAMES_IN_ROW) rows.at(-1)!.push(signFor(paragraph.font), paragraph)
    else if (short) rows.push([signFor(paragraph.font), paragraph])
    else rows.push([signFor(SMALL_SIGN)], [paragraph])
  }
  return rows
}

const heightOfRow = (row: readonly Paragraph[]): number => paragraphHeight(row[row.length - 1])

export function blockOf(phrases: readonly Phrase[], limit: number): Block {
  const rows = rowsOf(phrases, limit)
  let height = 0
  for (const row of rows) height += heightOfRow(row)
  const ink: Box[] = []
  const paragraphs: Paragraph[] = []
  let top = -height / 2
  let width = 0
  for (const row of rows) {
    const space = row[0].font.size / 5
    let across = -space
    for (const paragraph of row) across += paragraph.width + space
    let left = -across / 2
    for (const paragraph of row) {
      paragraph.x = left + paragraph.width / 2
      paragraph.top = top
      left += paragraph.width + space
      paragraphs.push(paragraph)
      const { x, lines, font } = paragraph
      for (let k = 0; k < lines.length; k++)
        ink.push(boxAround(x, top + (k + 0.5) * font.size * LINE_HEIGHT, lines[k].width, 2 * HALF_INK * font.size))
    }
    top += heightOfRow(row)
    width = Math.max(width, across)
  }
  return { paragraphs, width, height, ink }
}

/** The different ways to wrap some phrases, from the widest to the narrowest. */
export function blocksOf(phrases: readonly Phrase[]): Block[] {
  const blocks = [blockOf(phrases, LIMITS[0])]
  if (phrases.every(({ words }) => words.length === 1)) return blocks
  for (let i = 1; i < LIMITS.length; i++) {
    const last = blocks[blocks.length - 1]
    if (last.width <= LIMITS[i]) continue
    const block = blockOf(phrases, LIMITS[i])
    if (block.width !== last.width) blocks.push(block)
  }
  return blocks
}

/** The radius of the disc round a block's middle that holds its ink. */
export function radiusOf({ ink }: Block): number {
  let square = 0
  for (const { x0, y0, x1, y1 } of ink) square = Math.max(square, Math.max(-x0, x1) ** 2 + Math.max(-y0, y1) ** 2)
  return Math.sqrt(square)
}
