import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'

/** The set that heads each of some columns. */
export function setsOfHeadings(
  columns: readonly Column[],
  table: Table,
  recorder: DataRecorder,
  nameOf = ({ heading }: Column): string => heading,
): Zone[] {
  const { line } = table.first
  // So that a name in `sets:` that is no heading can be told what the headings are.
  if (recorder.options.chosen) for (const { heading } of table.columns) recorder.set(heading, line)
  let seen = OUTSIDE
  return columns.map((column) => {
    const name = nameOf(column)
    if (!name) {
      const reason = `Column ${column.index + 1} has a cell, but no heading.`
      const hint =
        'Name its set in the header, or quote a cell that holds the delimiter. If each row is a set and its members, say `data-form: lists`.'
      throw refusal(recorder.at(column.firstLine), 'missing-header', reason, hint)
    }
    const set = recorder.set(name, line)
    if (seen & set)
      recorder.error(line, 'repeated-set', `Two columns are headed ${cite(name)}.`, 'Rename or join them.')
    seen |= set
    recorder.use('set', column)
    return set
  })
}
