import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { onlyFlags, onlyNumbers } from '../table/kinds.js'
import { flagOf, isMissing, numberIn } from '../table/vocabulary.js'
import { flagColumnsOf, setNameOf } from './flag-columns.js'
import { setsOfHeadings } from './headings.js'
import { readItemRows } from './item-rows.js'
import { refuseNamed } from './named-column.js'

function checkHeader(columns: readonly Column[], { first }: Table, recorder: DataRecorder): void {
  const isFlag = ({ heading }: Column): boolean => /^(?:[01]|yes|no|true|false)$/i.test(heading)
  if (columns.length === 0 || !columns.every(isFlag)) return
  throw refusal(recorder.at(first.line), 'missing-header', 'The table has no header.', 'Add a row that names the sets.')
}

/** Whether a cell puts its row in its column's set. Where `amounts` are allowed, any number above 0 does. */
export function isIn(
  cell: string,
  { heading }: Column,
  line: number,
  amounts: boolean,
  recorder: DataRecorder,
): boolean {
  const flag = cell !== '' && flagOf(cell)
  if (flag !== undefined) return flag
  const amount = numberIn(cell)?.value
  if (amounts && amount !== undefined && amount >= 0) return amount > 0
  const what = `${cite(cell)} under ${cite(heading)}`
  if (isMissing(cell)) {
    const hint = 'Write 0 if that is meant, or remove the rows that have no answer.'
    recorder.warnOnce(line, 'missing-value', `${what} is read as not in the set.`, hint)
  } else if (amounts && amount !== undefined) {
    const hint = 'Only numbers above 0 are in. Write 1 or 0 if something else is meant.'
    recorder.warnOnce(line, 'doubtful-numbers', `${what} is negative, and is read as not in the set.`, hint)
  } else {
    const hint =
      amount === undefined
        ? 'Write 1 or 0, yes or no, true or false, or x or nothing; or leave the column out with `sets:`.'
        : 'Correct it, or leave the column out with `sets:`. If any number above 0 means yes, add `data-form: flags`.'
    recorder.error(line, 'bad-flag', `${what} is neither yes nor no.`, hint)
  }
  return false
}

/** Numbers that are read as yes or no unasked, or that never say no, as with the codes 1 and 2. */
function warnOfAmounts(columns: readonly Column[], table: Table, recorder: DataRecorder): void {
  const amounts = columns.filter((column) => onlyNumbers(column) && !onlyFlags(column))
  if (amounts.length === 0) return
  const { line } = table.first
  const numbers = `The numbers in the column ${cite(amounts[0].heading)}${amounts.length > 1 ? ' and others' : ''}`
  if (amounts.every(({ zeros, filled }) => zeros === 0 && filled === table.length)) {
    const hint = 'Write 0 for what is not in a set. If the numbers are members, say `data-form: columns`.'
    recorder.warn(line, 'doubtful-numbers', `${numbers} are never 0, so every row is in their sets.`, hint)
  } else if (!recorder.options.form) {
    const hint = 'Say so with `data-form: flags`, or say `data-form: columns` if the numbers are members.'
    recorder.warn(
      line,
      'doubtful-numbers',
      `${numbers} are read as amounts: a row is in a set where it has more than 0.`,
      hint,
    )
  }
}

/** A row for each item, and a column for each set: of yes and no, or with `amounts` also of numbers. */
export function readFlags(table: Table, amounts: boolean, recorder: DataRecorder): void {
  recorder.form = 'flags'
  refuseNamed(recorder, 'column')
  const columns = flagColumnsOf(table, amounts, recorder)
  checkHeader(columns, table, recorder)
  const sets = setsOfHeadings(columns, table, recorder, (column) => setNameOf(column, recorder))
  const takesNumbers = amounts || recorder.options.form === 'flags'
  if (takesNumbers) warnOfAmounts(columns, table, recorder)
  const zoneOf = ({ cells, line }: Row): Zone => {
    let zone = OUTSIDE
    for (let i = 0; i < columns.length && columns[i].index < cells.length; i++)
      if (isIn(cells[columns[i].index], columns[i], line, takesNumbers, recorder)) zone |= sets[i]
    return zone
  }
  readItemRows(table, columns, zoneOf, recorder)
}
