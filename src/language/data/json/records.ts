import { MAX_COLUMNS } from '../../limits.js'
import { tooManyColumns } from '../../problems/limit-errors.js'
import { refusal } from '../../problems/problems.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import { readForm } from '../forms/read-form.js'
import { readSetRows } from '../forms/set-rows.js'
import { tableOf } from '../table/cell-table.js'
import type { Entry } from './entries.js'
import { cellOf, FORMS } from './values.js'

/** A list of records, or of rows, is a table. */
export function readRecords(entries: () => Iterable<Entry>, recorder: DataRecorder): void {
  const [head] = entries()
  if (!head) return
  const keys = new Set<string>()
  for (const { value, line } of entries()) {
    if (typeof value !== 'object' || !value || Array.isArray(value) !== Array.isArray(head.value))
      throw refusal(recorder.at(line), 'bad-data', 'The entries are not all objects, nor all lists.', FORMS)
    for (const key in value) if (keys.add(key).size > MAX_COLUMNS) throw tooManyColumns(recorder.at(line))
  }
  const indexes = new Map([...keys].map((key, index) => [key, index]))
  function* rows(): Generator<Row> {
    for (const { value, line } of entries()) {
      const cells: string[] = []
      for (const [key, cell] of Object.entries(value as object)) {
        const index = indexes.get(key)!
        while (cells.length < index) cells.push('')
        cells[index] = cellOf(cell, line, recorder)
      }
      if (cells.some(Boolean)) yield { cells, line }
    }
  }
  function* rowsAfterFirst(): Generator<Row> {
    const all = rows()
    all.next()
    yield* all
  }
  const [first] = rows()
  if (!first) return
  if (recorder.options.form === 'lists') {
    readSetRows(rows, false, recorder)
    return
  }
  const table = Array.isArray(head.value)
    ? tableOf(first, rowsAfterFirst)
    : tableOf({ cells: [...keys], line: head.line }, rows)
  readForm(table, recorder)
}
