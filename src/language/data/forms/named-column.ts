import { cite, citeSome } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import { didYouMean } from '../../problems/suggest.js'
import { nameKey, tidyName } from '../../text/normalize.js'
import type { DataRecorder, NamedColumn } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'

function findColumn({ name }: NamedColumn, { columns }: Table): Column | undefined {
  const key = nameKey(tidyName(name))
  return columns.find(({ heading }) => nameKey(heading) === key) ?? columns.find(({ alias }) => alias === key)
}

function columnNamed(named: NamedColumn, table: Table, { place }: DataRecorder): Column {
  const column = findColumn(named, table)
  if (column) return column
  const headings = table.columns.map(({ heading }) => heading).filter(Boolean)
  const hint = didYouMean(named.name, headings, `It has ${citeSome(headings)}.`)
  throw refusal(named.place, 'unknown-column', `${place.file} has no column ${cite(named.name)}.`, hint)
}

/** The column that `data-column` names. */
export function setsColumnOf(table: Table, recorder: DataRecorder): Column | undefined {
  const { column } = recorder.options
  return column && columnNamed(column, table, recorder)
}

/** The column that `data-count` names. `none` says that each row is one item. */
export function countColumnOf(table: Table, recorder: DataRecorder): Column | undefined {
  const { count } = recorder.options
  if (!count || (count.name === 'none' && !findColumn(count, table))) return undefined
  return columnNamed(count, table, recorder)
}

/** Refuses `data-column` or `data-count` for a form that has no such column. */
export function refuseNamed({ options, form }: DataRecorder, ...which: ('column' | 'count')[]): void {
  for (const option of which) {
    const named = options[option]
    if (!named || (option === 'count' && named.name === 'none')) continue
    const reason = `\`data-${option}\` does not apply to a file that is read as \`${form}\`.`
    throw refusal(named.place, 'unused-option', reason, 'Remove it, or correct `data-form`.')
  }
}
