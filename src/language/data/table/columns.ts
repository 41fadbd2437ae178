import { tidyName } from '../../text/normalize.js'
import { readNumeral } from '../../text/numeral.js'
import type { Row } from '../csv/rows.js'
import { flagOf, isMissing, type Role, roleOf } from './vocabulary.js'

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

export const mostlyRepeats = (column: Column): boolean => variety(column) <= 1 / 2

export const shareCells = (a: Column, b: Column): boolean => [...a.sample].some((cell) => b.sample.has(cell))

/** Cells in the samples of all columns together. */
const SAMPLE_CELLS = 200_000
/** Cells in one column's sample: more than there may be sets, so that a column of sets shows its repeats. */
const SAMPLE_CELLS_A_COLUMN = 2000

function columnAt(index: number, { cells }: Row): Column {
  const heading = tidyName(cells[index] ?? '')
  return {
    index,
    heading,
    role: roleOf(heading),
    filled: 0,
    flags: 0,
    numbers: 0,
    gaps: false,
    sample: new Set(),
    sampled: 0,
    firstLine: undefined,
    last: undefined,
  }
}

export function tableOf(first: Row, rest: () => Iterable<Row>, titles: Row[] = []): Table {
  const columns = first.cells.map((_, index) => columnAt(index, first))
  const sampleSize = Math.min(SAMPLE_CELLS_A_COLUMN, SAMPLE_CELLS / columns.length)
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
