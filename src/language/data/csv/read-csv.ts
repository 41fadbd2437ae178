import { refusal } from '../../problems/problems.js'
import type { Place } from '../../problems/source-place.js'
import { readNumeral } from '../../text/numeral.js'
import { type Table, tableOf } from '../table/columns.js'
import { flagOf, roleOf } from '../table/vocabulary.js'
import { firstRows, type Row, rowsOf } from './rows.js'

/** Lines that titles may spread over, so that a file of blank lines is not split whole. */
const TITLE_LINES = 1000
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

/** The table in a delimited text, below whatever titles it has. */
export function readCsv(text: string, delimiter: string, place: Place): Table {
  const top = firstRows(rowsOf(text, delimiter, place), TITLE_ROWS)
  const lines = text.split('\n', Math.min(top.at(-1)?.line ?? 0, TITLE_LINES))
  const first = top.find((row, i) => !isTitle(row, top.slice(i + 1), ({ line }) => lines[line - 1] ?? ''))
  if (!first) throw refusal(place, 'empty-data', 'The file holds no table.', 'Add a header and a row for each item.')
  function* rest(): Generator<Row> {
    for (const row of rowsOf(text, delimiter, place)) if (row.line > first!.line) yield row
  }
  return tableOf(first, rest, top.slice(0, top.indexOf(first)))
}
