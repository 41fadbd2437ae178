import { boxAround } from '../geometry/box.js'
import type { Box } from '../geometry/shape.js'
import { columnsOf, GUTTER, type List } from './list.js'
import { type Font, isRightToLeft } from './measure.js'
import { type Line, type Word, widestOf, wordsOf, wrap } from './wrap.js'

/** Words in one font, not yet broken into lines. */
export interface Prose {
  words: readonly Word[]
  font: Font
  /** The set that it names. */
  set?: number
  /** Whether that name ends in a total, which may take a line of its own however short the two are. */
  hasTotal?: boolean
  /** Whether it names the highlight. */
  isHighlight?: boolean
  /** Whether it says how much of a list is left out. */
  isRest?: boolean
}

export type Phrase = Prose | List

/** What becomes one `<text>`. It has its middle at `x` and starts at `top`, both from the middle of its block. */
export interface Paragraph {
  lines: readonly Line[]
  font: Font
  /** A set's name, the sign between the names of equal sets, the highlight's name, or what a zone holds. */
  role: 'name' | 'sign' | 'highlight' | 'content'
  set?: number
  x: number
  top: number
  width: number
  /** The px by which its row is narrower than its block. */
  slack: number
  /** The edge that its lines keep to however the block is aligned, as those of a list do. */
  flush?: 'start' | 'end'
}

/** Paragraphs that are placed as one. */
export interface Block {
  paragraphs: readonly Paragraph[]
  width: number
  height: number
  /** How many lines high it is. */
  lineCount: number
  /** Round the ink of each line or column, from the block's middle. */
  ink: readonly Box[]
  /** Whether it leaves out some of a list. */
  isCut: boolean
}

/** The side of its middle on which an aligned text has its edge. */
export const SIDE = { start: -1, middle: 0, end: 1 }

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
/** The widths in px at which a block is tried. They grow with a font beyond the largest that is chosen unasked. */
const LIMITS = [320, 240, 180, 132, 96, 64]
const LARGEST_USUAL_FONT = 16
/** A name up to this many em wide stays on one line. */
const WHOLE_NAME = 6
/** Names of equal sets stand in a row when none is wider than this, in em. */
const SHORT_NAME = 2.2
const NAMES_IN_ROW = 3
/** The px by which a sign on a line of its own is smaller than the names. */
const SMALLER_SIGN = 2
const SMALLEST_SIGN = 12
/** The em between a name and a sign. */
const SPACE = 0.2

export const paragraphHeight = ({ lines, font }: Paragraph): number => lines.length * font.size * LINE_HEIGHT

const paragraphOf = (
  lines: readonly Line[],
  font: Font,
  role: Paragraph['role'],
  set?: number,
  flush?: Paragraph['flush'],
): Paragraph => ({ lines, font, role, set, x: 0, top: 0, width: widestOf(lines), slack: 0, flush })

function proseOf({ words, font, set, hasTotal, isHighlight }: Prose, limit: number): Paragraph {
  if (set === undefined) return paragraphOf(wrap(words, limit), font, isHighlight ? 'highlight' : 'content')
  return paragraphOf(wrap(words, hasTotal ? limit : Math.max(limit, WHOLE_NAME * font.size)), font, 'name', set)
}

/** A list's columns from left to right. One column without bullets is aligned like prose. */
function listOf(list: List, limit: number): Paragraph[] {
  const columns = columnsOf(list, limit)
  const isRtl = isRightToLeft(columns[0][0].text)
  const flush = columns.length === 1 && !list.bullets ? undefined : isRtl ? 'end' : 'start'
  const row = columns.map((lines) => paragraphOf(lines, list.font, 'content', undefined, flush))
  return isRtl ? row.reverse() : row
}

function signOf(size: number): Paragraph {
  const font = { size, bold: false }
  return paragraphOf(wrap(wordsOf('=', font), 0), font, 'sign')
}

/** Rows of paragraphs. Several names are those of equal sets, and read `A = B`. */
function rowsOf(phrases: readonly Phrase[], limit: number): Paragraph[][] {
  const own = phrases.map((phrase) => ('items' in phrase ? listOf(phrase, limit) : [proseOf(phrase, limit)]))
  if (own[1]?.[0].role !== 'name') return own
  const short = own.every(([{ role, width, font }]) => role !== 'name' || width <= SHORT_NAME * font.size)
  const rows: Paragraph[][] = []
  for (const [i, row] of own.entries()) {
    const { size } = row[0].font
    if (i === 0 || row[0].role !== 'name') rows.push(row)
    else if (short && i % NAMES_IN_ROW) rows.at(-1)!.push(signOf(size), ...row)
    else if (short) rows.push([signOf(size), ...row])
    else rows.push([signOf(Math.max(size - SMALLER_SIGN, Math.min(size, SMALLEST_SIGN)))], row)
  }
  return rows
}

const gapIn = ([{ font, flush }]: readonly Paragraph[]): number => (flush ? GUTTER : SPACE) * font.size

function widthOfRow(row: readonly Paragraph[]): number {
  let width = gapIn(row) * (row.length - 1)
  for (const paragraph of row) width += paragraph.width
  return width
}

const tallestIn = (row: readonly Paragraph[]): Paragraph =>
  row.reduce((a, b) => (b.lines.length > a.lines.length ? b : a))

function addInk(ink: Box[], paragraph: Paragraph): void {
  const { x, top, width, lines, font, flush } = paragraph
  const pitch = LINE_HEIGHT * font.size
  const inked = 2 * HALF_INK * font.size
  const height = paragraphHeight(paragraph)
  if (flush) ink.push(boxAround(x, top + height / 2, width, height - pitch + inked))
  else for (let k = 0; k < lines.length; k++) ink.push(boxAround(x, top + (k + 0.5) * pitch, lines[k].width, inked))
}

export function blockOf(phrases: readonly Phrase[], limit: number): Block {
  const rows = rowsOf(phrases, limit)
  let width = 0
  let height = 0
  let lineCount = 0
  for (const row of rows) {
    width = Math.max(width, widthOfRow(row))
    height += paragraphHeight(tallestIn(row))
    lineCount += tallestIn(row).lines.length
  }
  const ink: Box[] = []
  const paragraphs: Paragraph[] = []
  let top = -height / 2
  for (const row of rows) {
    const across = widthOfRow(row)
    let left = -across / 2
    for (const paragraph of row) {
      paragraph.x = left + paragraph.width / 2
      paragraph.top = top
      paragraph.slack = width - across
      left += paragraph.width + gapIn(row)
      paragraphs.push(paragraph)
      addInk(ink, paragraph)
    }
    top += paragraphHeight(tallestIn(row))
  }
  return { paragraphs, width, height, lineCount, ink, isCut: phrases.some((phrase) => 'isRest' in phrase) }
}

/** The different ways to wrap some phrases, from the widest to the narrowest. */
export function blocksOf(phrases: readonly Phrase[]): Block[] {
  const zoom = phrases.reduce((most, { font }) => Math.max(most, font.size / LARGEST_USUAL_FONT), 1)
  const blocks = [blockOf(phrases, zoom * LIMITS[0])]
  if (phrases.every((phrase) => 'words' in phrase && phrase.words.length === 1)) return blocks
  for (let i = 1; i < LIMITS.length; i++) {
    const last = blocks[blocks.length - 1]
    if (last.width <= zoom * LIMITS[i]) continue
    const block = blockOf(phrases, zoom * LIMITS[i])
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
