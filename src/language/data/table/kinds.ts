import { readNumeral } from '../../text/numeral.js'
import { isBracketed, joinsNames, partsOf } from './cell-lists.js'
import type { Column } from './columns.js'

// What a column holds, as its cells show.

/** Different names over names in a column's different lists. Prose that happens to hold commas has more. */
const MOST_LIST_VARIETY = 0.8
/** The shortest count of rows that is not also a no and a yes. */
const SHORTEST_SERIAL = 3

const DATE =
  /^(?:\d{1,4}[-/.] ?\d{1,2}[-/.] ?\d{2,4}|\d{4}[-/]\d{1,2}[-/]\d|\p{L}{3,9}\.? \d{1,2},? \d{4}|\d{1,2}[ -]\p{L}{3,9}[ -]\d{2,4})(?![\d.])/u
const CLOCK = /(?:^|[ T])\d{1,2}:\d\d(?::\d\d|\s|Z|[+-]|$)/

const holdsOnly = ({ sample }: Column, pattern: RegExp): boolean =>
  sample.size > 0 && [...sample].every((cell) => pattern.test(cell))

export const isNumeric = ({ numbers, filled, heading }: Column): boolean =>
  filled > 0 ? numbers * 2 >= filled : readNumeral(heading) !== undefined

export const onlyNumbers = ({ numbers, filled }: Column): boolean => filled > 0 && numbers === filled

export const isSerial = ({ serial, filled }: Column): boolean => serial && filled >= SHORTEST_SERIAL

/** When each row was written, which tells no item from another. */
export const isTimes = (column: Column): boolean => holdsOnly(column, CLOCK) || /^time ?stamp$/i.test(column.heading)

export const isDates = (column: Column): boolean => holdsOnly(column, DATE)

/** Members and grades are single letters too, so letters say yes or no only in their usual pairs. */
export function hasOtherLetters({ sample }: Column): boolean {
  const letters = new Set([...sample].filter((cell) => /^[a-z]$/i.test(cell)).map((cell) => cell.toLowerCase()))
  return letters.size > 1 && !['ny', 'ft'].includes([...letters].sort().join(''))
}

export const onlyFlags = (column: Column): boolean =>
  column.filled > 0 && column.flags === column.filled && !hasOtherLetters(column)

/** Whether a yes/no column tells some rows from others. */
export const saysBoth = (column: Column, rows: number): boolean =>
  onlyFlags(column) && column.yeses > 0 && column.yeses < rows

/** Different cells over cells: near 1 for members, and low for sets. */
export const variety = ({ sample, sampled }: Column): number => (sampled ? sample.size / sampled : 1)

export const mostlyRepeats = (column: Column): boolean => variety(column) <= 1 / 2

/** Whether a cell comes twice or after a gap, as it would in no list of members and no column of ids. */
export const isNoList = (column: Column): boolean => column.gaps || variety(column) < 1

export const shareCells = (a: Column, b: Column): boolean => [...a.sample].some((cell) => b.sample.has(cell))

/** Whether its cells list names that come again in other cells, as the answers to a tick-box question do. */
export function holdsLists(column: Column): boolean {
  const cells = [...column.sample]
  if (cells.length > 0 && cells.every(isBracketed)) return !column.sample.has('{…}')
  // Prose puts a space after a semicolon, and programs do not.
  if (cells.filter((cell) => /^[^&/]*\S[;|]\S/.test(cell)).length * 2 >= Math.max(cells.length, 3)) return true
  return [';', '|', '\n', ...(isNumeric(column) ? [] : [','])].some((sign) => {
    if (!joinsNames(cells, sign)) return false
    const names = cells.flatMap((cell) => partsOf(cell, sign))
    return new Set(names).size <= names.length * MOST_LIST_VARIETY
  })
}

/** Whether a heading is our own word for its column, so that other columns cannot give the table another form. */
export const isDecisive = ({ heading, flags, filled }: Column): boolean =>
  /^(?:zone|sets?)$/i.test(heading) && flags < filled
