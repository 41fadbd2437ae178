import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Column, Table } from '../table/columns.js'
import { isMissing } from '../table/vocabulary.js'

/** The set that heads each of some columns. */
export function setsOfHeadings(columns: readonly Column[], table: Table, recorder: DataRecorder): Zone[] {
  const { line } = table.first
  // So that a name in `sets:` that is no heading can be told what the headings are.
  if (recorder.options.chosen) for (const { heading } of table.columns) recorder.set(heading, line)
  let seen = OUTSIDE
  return columns.map(({ heading, index, firstLine }) => {
    if (!heading) {
      const hint = 'Name its set in the header, or quote a cell that holds the delimiter.'
      throw refusal(recorder.at(firstLine), 'missing-header', `Column ${index + 1} has a cell, but no heading.`, hint)
    }
    const set = recorder.set(heading, line)
    if (seen & set)
      recorder.error(line, 'repeated-set', `Two columns are headed ${cite(heading)}.`, 'Rename or join them.')
    seen |= set
    return set
  })
}

/** R and pandas write the rows' numbers in a first column without a heading. */
export const isRowNumbers = ({ index, heading, numbers, filled }: Column): boolean =>
  index === 0 && !heading && numbers === filled

/** A column of members for each set. */
export function readColumns(table: Table, recorder: DataRecorder): void {
  const columns = table.columns.filter(
    (column) => !isRowNumbers(column) && (!column.heading || recorder.wants(column.heading)),
  )
  const sets = setsOfHeadings(columns, table, recorder)
  const padded = columns.map(({ last = '' }) => isMissing(last))
  const { problems } = recorder.facts
  const pad = columns[padded.indexOf(true)]
  if (pad) {
    const reason = `${cite(pad.last!)} at the end of ${cite(pad.heading)} is read as an empty cell.`
    problems.warn(recorder.place, 'missing-value', reason, 'Leave such cells empty. If it is a member, move it up.')
  }
  for (const { cells } of table.rest())
    for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
      const cell = cells[columns[i].index]
      if (cell && !(padded[i] && isMissing(cell))) recorder.member(cell, sets[i])
    }
}
