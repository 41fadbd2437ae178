import { tidyName } from '../../text/normalize.js'
import type { Header } from '../csv/header.js'
import { flagOf, type Hint, hintOf, isMissing, numberIn } from './vocabulary.js'

/** A column's cell in the first row, and a summary of the cells below. */
export interface Column {
  index: number
  heading: string
  alias?: string
  hint?: Hint
  /** Cells that are neither empty nor `NA`, and those of them that are of each kind. */
  filled: number
  flags: number
  yeses: number
  numbers: number
  zeros: number
  fractions: number
  /** Of its numbers, with each yes as 1. */
  sum: number
  /** Whether it counts the rows, from 0 or from 1. */
  serial: boolean
  /** Whether an empty cell comes before a filled one. */
  gaps: boolean
  /** The first different cells, and among how many cells they were found. */
  sample: Set<string>
  sampled: number
  /** The line of its first cell, its last cell, and the rows down to that. */
  firstLine?: number
  last?: string
  length: number
  /** How often the last cell comes in a row. */
  run: number
}

/** What pandas and R call a column that had no heading when they read it. */
const UNNAMED = /^(?:Unnamed: \d+|\.\.\.1)$/

export function columnAt(index: number, { cells, aliases }: Header): Column {
  const heading = tidyName(cells[index] ?? '').replace(UNNAMED, '')
  return {
    index,
    heading,
    alias: aliases?.[index],
    hint: hintOf(heading),
    filled: 0,
    flags: 0,
    yeses: 0,
    numbers: 0,
    zeros: 0,
    fractions: 0,
    sum: 0,
    serial: false,
    gaps: false,
    sample: new Set(),
    sampled: 0,
    firstLine: undefined,
    last: undefined,
    length: 0,
    run: 0,
  }
}

/** Adds a cell that is not empty to a column's summary. `row` counts from 0. */
export function noteCell(column: Column, cell: string, row: number, sampleSize: number): void {
  const previous = column.last
  column.run = cell === previous ? column.run + 1 : 1
  column.last = cell
  column.length = row + 1
  if (isMissing(cell)) return
  if (column.filled++ < row) column.gaps = true
  const flag = flagOf(cell)
  const value = numberIn(cell)?.value
  if (flag !== undefined) column.flags++
  if (flag) column.yeses++
  if (value !== undefined) column.numbers++
  if (value === 0) column.zeros++
  if (value && !Number.isInteger(value)) column.fractions++
  column.sum += value ?? Number(flag === true)
  column.serial =
    row === 0 ? value === 0 || value === 1 : column.serial && !column.gaps && value === Number(previous) + 1
  if (column.sample.size >= sampleSize) return
  column.sample.add(cell)
  column.sampled++
}
