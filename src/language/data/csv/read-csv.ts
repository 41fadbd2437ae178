import { refusal } from '../../problems/problems.js'
import type { Place } from '../../problems/source-place.js'
import { type Table, tableOf } from '../table/cell-table.js'
import { headerAt, isTitle } from './header.js'
import { pipeRows } from './pipe-tables.js'
import { firstRows, type Row, rowsOf } from './rows.js'

/** Lines that titles may spread over, so that a file of blank lines is not split whole. */
const TITLE_LINES = 1000
/** Rows above the header that are looked through. */
const TITLE_ROWS = 12

/** The table in a delimited text, below whatever titles it has. */
export function readCsv(text: string, delimiter: string, place: Place): Table {
  const bordered = delimiter === '|' && /^ *\|.*\n[ |+:]*-/m.test(text)
  const rows = (): Iterable<Row> => {
    const all = rowsOf(text, delimiter, place)
    return delimiter === '|' ? pipeRows(all, bordered) : all
  }
  const top = firstRows(rows(), TITLE_ROWS)
  const lines = text.split('\n', Math.min(top.at(-1)?.line ?? 0, TITLE_LINES))
  const typed = ({ line }: Row): string => lines[line - 1] ?? ''
  const start = top.findIndex((row, i) => delimiter === ' ' || !isTitle(row, top.slice(i + 1), typed))
  if (start < 0) throw refusal(place, 'empty-data', 'The file holds no table.', 'Add a header and a row for each item.')
  const likeR = delimiter === ' ' || top.slice(start).every((row) => typed(row).startsWith('"'))
  const header = headerAt(top[start], top.slice(start + 1), likeR)
  function* below(): Generator<Row> {
    for (const row of rows()) if (row.line > (header.lastLine ?? header.line)) yield row
  }
  return tableOf(header, below, top.slice(0, start))
}
