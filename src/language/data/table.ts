import { readNumeral } from '../numeral.js'
import type { Place } from '../place.js'
import { refusal } from '../problems.js'
import { tidyName } from '../text.js'
import { firstRows, type Row, rowsOf } from './rows.js'
import { flagOf, isMissing, type Role, roleOf } from './words.js'

/** A column's cell in the first row, and a summary of the cells below. */
export interface Column {
  index: number
  heading: string
  role?: Role
  /** Cells that are neither empty nor `NA`. */
  filled: number
  flags: number
  numbers: number
  /** Whether an empty cell comes before a filled one. */
  gaps: boolean
  /** The first different cells, and among how many cells they were found. */
  sample: Set<string>
  sampled: number
  /** The line of its first cell, and its last cell. */
  firstLine?: number
  last?: string
}

export interface Table {
  /** What stands above it. */
  titles: Row[]
  /** The header, if the table has one. */
  first: Row
  /** Those that hold anything. */
  columns: Column[]
  /** The rows after the first, read afresh at each call. */
  rest: () => Iterable<Row>
}

export const isNumeric = ({ numbers, filled, heading }: Column): boolean =>
  filled > 0 ? numbers * 2 >= filled : readNumeral(heading) !== undefined

/** Whether a heading is our own word for its column, so that other columns cannot give the table another form. */
export const isDecisive = ({ heading, flags, filled }: Column): boolean =>
  /^(?:zone|sets?)$/i.test(heading) && flags < filled

/** Different cells over cells: near 1 for members, and low for sets. */
export const variety = ({ sample, sampled }: Column): number => (sampled ? sample.size / sampled : 1)

export const shareCells = (a: Column, b: Column): boolean => [...a.sample].some((cell) => b.sample.has(cell))

/** Cells in the samples of all columns together. */
const SAMPLE_CELLS = 200_000

function columnAt(index: number, { cells }: Row): Column {
  const heading = tidyName(cells[index] ?? '')
  const counts = { filled: 0, flags: 0, numbers: 0, sampled: 0 }
  return {
    index,
    heading,
    role: roleOf(heading),
    ...counts,
    gaps: false,
    sample: new Set(),
    firstLine: undefined,
    last: undefined,
  }
}

export function tableOf(first: Row, rest: () => Iterable<Row>, titles: Row[] = []): Table {
  const columns = first.cells.map((_, index) => columnAt(index, first))
  const sampleSize = Math.min(2000, SAMPLE_CELLS / columns.length)
  let rowCount = 0
  for (const { cells, line } of rest()) {
    for (let index = 0; index < cells.length; index++) {
      columns[index] ??= columnAt(index, first)
      const [column, cell] = [columns[index], cells[index]]
      if (!cell) continue
      column.firstLine ??= line
      column.last = cell
      if (isMissing(cell)) continue
      if (column.filled++ < rowCount) column.gaps = true
      if (flagOf(cell) !== undefined) column.flags++
      if (readNumeral(cell)) column.numbers++
      if (column.sample.size >= sampleSize) continue
      column.sample.add(cell)
      column.sampled++
    }
    rowCount++
  }
  return { titles, first, rest, columns: columns.filter(({ heading, last }) => heading || last) }
}

/** Rows above the header that are looked through. */
const TITLE_ROWS = 12

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length
const isHeadings = ({ cells }: Row): boolean => cells.length > 1 && cells.every((cell) => !cell || roleOf(cell))
const isWords = ({ cells }: Row): boolean => cells.every((cell) => flagOf(cell) === undefined && !readNumeral(cell))

/** Whether a row stands above the table, as a title, a date or a comment does. */
function isTitle(row: Row, below: readonly Row[], typed: (row: Row) => string): boolean {
  const [next, ...more] = below.filter(({ cells }) => cells.length > 1)
  if (/^"?sep=/i.test(typed(row))) return true
  // One row of several cells in a list is a member with a comma, not a header.
  if (!next || isHeadings(row) || (more.length === 0 && next !== below.at(-1) && !isHeadings(next))) return false
  if (typed(row).startsWith('#') && row.cells.length !== next.cells.length) return true
  // The header of a table with one set may start with an empty cell.
  if (filledIn(row) === 1) return row.cells.length === 1 || row.cells.length < next.cells.length || isWords(next)
  // A title that holds a comma has several cells.
  if (!isWords(next)) return false
  if (isHeadings(next) || filledIn(row) < filledIn(next))
    return row.cells.length <= next.cells.length && /[,;:] /.test(typed(row))
  return below[0].line > row.line + 1 && /[,;] /.test(typed(row)) && !/[,;] /.test(typed(next))
}

export function readTable(text: string, delimiter: string, place: Place): Table {
  const top = firstRows(rowsOf(text, delimiter, place), TITLE_ROWS)
  const lines = text.split('\n', Math.min(top.at(-1)?.line ?? 0, 1000))
  const first = top.find((row, i) => !isTitle(row, top.slice(i + 1), ({ line }) => lines[line - 1] ?? ''))
  if (!first) throw refusal(place, 'empty-data', 'The file holds no table.', 'Add a header and a row for each item.')
  function* rest(): Generator<Row> {
    for (const row of rowsOf(text, delimiter, place)) if (row.line > first!.line) yield row
  }
  return tableOf(first, rest, top.slice(0, top.indexOf(first)))
}
