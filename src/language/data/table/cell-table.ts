import type { Header } from '../csv/header.js'
import type { Row } from '../csv/rows.js'
import { type Column, columnAt, noteCell } from './columns.js'
import { isTotalLabel, numberIn } from './vocabulary.js'

/** A row among or below a table's rows that is none of them. */
export interface Stray {
  kind: 'header' | 'note' | 'total'
  /** The first of its kind, and how many there are. */
  row: Row
  count: number
}

export interface Table {
  /** What stands above it. */
  titles: Row[]
  /** The header, if the table has one. */
  first: Row
  /** Those that hold anything. */
  columns: Column[]
  /** The rows after the first, without the strays, read afresh at each call. */
  rest: () => Iterable<Row>
  /** How many those are. */
  length: number
  strays: Stray[]
}

/** Cells in the samples of all columns together. */
const SAMPLE_CELLS = 200_000
/** Cells in one column's sample: more than there may be sets, so that a column of sets shows its repeats. */
const SAMPLE_CELLS_A_COLUMN = 2000
/** Rows at the end that may be notes or totals. */
const FOOT_ROWS = 6
const NOTE = /^(?:#\s|(?:sources?|notes?|quelle|exported|generated|downloaded)\b.*:|[([]\d+ rows?\b)/i

const totalOf = (column?: Column): number =>
  !column ? -1 : column.numbers + column.flags > 0 ? column.sum : column.filled

/** A spreadsheet's last row may sum or count each column. */
function addsUp({ cells }: Row, columns: readonly Column[]): boolean {
  const label = cells.findIndex(Boolean)
  const agrees = (cell: string, index: number): boolean =>
    index <= label || !cell || totalOf(columns[index]) === numberIn(cell)?.value
  const isInOverlap = ({ heading, sample }: Column): boolean =>
    [heading, ...sample].some((cell) => cell.includes('&') && cell.includes(cells[label]))
  return (
    isTotalLabel(cells[label]) &&
    !(columns[label] && isInOverlap(columns[label])) &&
    cells.length > label + 1 &&
    cells.every(agrees)
  )
}

/** Sums up the rows below a header, in one pass that holds only a few of them. */
function summarize(first: Header, below: () => Iterable<Row>, dropsHeaders: boolean): Omit<Table, 'titles'> {
  const columns = first.cells.map((_, index) => columnAt(index, first))
  const sampleSize = Math.min(SAMPLE_CELLS_A_COLUMN, SAMPLE_CELLS / columns.length)
  const isWide = columns.filter(({ heading }) => heading).length > 1
  const isHeader = ({ cells }: Row): boolean =>
    dropsHeaders && isWide && cells.length === first.cells.length && cells.every((cell, i) => cell === first.cells[i])
  const isNote = ({ cells }: Row): boolean => isWide && cells.length === 1 && NOTE.test(cells[0])
  const strays: Stray[] = []
  const setAside = (kind: Stray['kind'], row: Row): void => {
    const earlier = strays.find((stray) => stray.kind === kind)
    if (earlier) earlier.count++
    else strays.push({ kind, row, count: 1 })
  }
  let length = 0
  const take = ({ cells, line }: Row): void => {
    for (let index = 0; index < cells.length; index++) {
      columns[index] ??= columnAt(index, first)
      if (!cells[index]) continue
      columns[index].firstLine ??= line
      noteCell(columns[index], cells[index], length, sampleSize)
    }
    length++
  }
  const foot: Row[] = []
  for (const row of below()) {
    if (row.isNote || isHeader(row)) setAside(row.isNote ? 'note' : 'header', row)
    else if (foot.push(row) > FOOT_ROWS) take(foot.shift()!)
  }
  for (const row of foot.splice(foot.findLastIndex((row) => !isNote(row)) + 1)) setAside('note', row)
  for (const row of foot) {
    if (row === foot.at(-1) && length > 1 && addsUp(row, columns)) setAside('total', row)
    else take(row)
  }
  function* rest(): Generator<Row> {
    let left = length
    for (const row of below()) if (!row.isNote && !isHeader(row) && left-- > 0) yield row
  }
  return { first, rest, length, strays, columns: columns.filter(({ heading, last }) => heading || last) }
}

export function tableOf(first: Header, below: () => Iterable<Row>, titles: Row[] = []): Table {
  const table = summarize(first, below, true)
  // A heading that is also one of its column's cells is data: it heads no items, and a row like the first is no header.
  const isData = ({ heading, sample }: Column): boolean => sample.has(heading)
  const isRepeated = table.strays.some(({ kind }) => kind === 'header')
  const whole = isRepeated && table.columns.some(isData) ? summarize(first, below, false) : table
  for (const column of whole.columns) if (column.hint === 'item' && isData(column)) column.hint = undefined
  return { ...whole, titles }
}

/** Rows that are compared to tell whether any repeats another. */
const COMPARED_ROWS = 5000

/** Whether no two rows agree in all of some columns. */
export function tellsRowsApart(columns: readonly Column[], table: Table): boolean {
  const seen = new Set<string>()
  for (const { cells } of table.rest()) {
    const key = columns.map(({ index }) => cells[index] ?? '').join('\0')
    if (seen.has(key)) return false
    if (seen.add(key).size === COMPARED_ROWS) break
  }
  return true
}
