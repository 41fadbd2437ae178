import { MAX_COLUMNS } from '../../limits.js'
import { tooManyColumns } from '../../problems/limit-errors.js'
import { refusal } from '../../problems/problems.js'
import type { Place } from '../../problems/source-place.js'

const LINE_FEED = 0x0a

export interface Row {
  /** Trimmed, and without the empty ones at the end. There is at least one. */
  cells: string[]
  line: number
  /** Whether the file's own marks put it outside the table. */
  isNote?: boolean
}

/** The offset of the quote that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

function skipSpaces(text: string, from: number, delimiter: string): number {
  let at = from
  while (text[at] !== delimiter && (text[at] === ' ' || text[at] === '\t' || text[at] === '\xa0')) at++
  return at
}

export function countLines(text: string, from: number, to: number): number {
  let lines = 0
  for (let at = from; at < to; at++) if (text.charCodeAt(at) === LINE_FEED) lines++
  return lines
}

/** The rows that hold anything, one at a time, so that no table is ever in memory (RFC 4180, with stray spaces). */
export function* rowsOf(text: string, delimiter: string, place: Place, mostColumns = MAX_COLUMNS): Generator<Row> {
  const delimiterCode = delimiter.charCodeAt(0)
  for (let at = 0, line = 1; at < text.length; line++) {
    const row: Row = { cells: [], line }
    for (let column = 0, ended = false; !ended; column++) {
      // Spaces that align columns are one delimiter.
      while (delimiter === ' ' && text[at] === ' ') at++
      const start = skipSpaces(text, at, delimiter)
      let cell: string | undefined
      at = start
      if (text[start] === '"') {
        const close = closingQuote(text, start)
        const after = skipSpaces(text, close + 1, delimiter)
        const whole = close >= 0 && (after === text.length || text[after] === '\n' || text[after] === delimiter)
        const lines = countLines(text, start, close)
        if (close < 0 || (lines > 0 && !whole)) {
          const hint = 'Close it, and double each quote inside a cell.'
          throw refusal({ ...place, fileLine: line }, 'unclosed-quote', 'A quote is not closed.', hint)
        }
        // Otherwise the quotes are the cell's own, as in `"Weird Al" Yankovic`.
        if (whole) [cell, at, line] = [text.slice(start + 1, close).replaceAll('""', '"'), after, line + lines]
      }
      while (at < text.length && text.charCodeAt(at) !== delimiterCode && text.charCodeAt(at) !== LINE_FEED) at++
      cell = (cell ?? text.slice(start, at)).trim()
      if (cell) {
        if (column >= mostColumns) throw tooManyColumns({ ...place, fileLine: line })
        while (row.cells.length < column) row.cells.push('')
        row.cells.push(cell)
      }
      ended = text.charCodeAt(at++) !== delimiterCode
    }
    if (row.cells.length > 0) yield row
  }
}

export function firstRows(rows: Iterable<Row>, count: number): Row[] {
  const first: Row[] = []
  for (const row of rows) if (first.push(row) === count) break
  return first
}
