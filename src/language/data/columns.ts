import { OUTSIDE, type Zone } from '../../sets/zone.js'
import { refusal } from '../problems.js'
import { cite } from '../text.js'
import type { Intake } from './intake.js'
import type { Column, Table } from './table.js'
import { isMissing } from './words.js'

/** The set that heads each of some columns. */
export function setsOfHeadings(columns: readonly Column[], table: Table, intake: Intake): Zone[] {
  const { line } = table.first
  // So that a name in `sets:` that is no heading can be told what the headings are.
  if (intake.options.chosen) for (const { heading } of table.columns) intake.set(heading, line)
  let seen = OUTSIDE
  return columns.map(({ heading, index, firstLine }) => {
    if (!heading) {
      const hint = 'Name its set in the header, or quote a cell that holds the delimiter.'
      throw refusal(intake.at(firstLine), 'missing-header', `Column ${index + 1} has a cell, but no heading.`, hint)
    }
    const set = intake.set(heading, line)
    if (seen & set)
      intake.error(line, 'repeated-set', `Two columns are headed ${cite(heading)}.`, 'Rename or join them.')
    seen |= set
    return set
  })
}

/** R and pandas write the rows' numbers in a first column without a heading. */
export const isRowNumbers = ({ index, heading, numbers, filled }: Column): boolean =>
  index === 0 && !heading && numbers === filled

/** A column of members for each set. */
export function readColumns(table: Table, intake: Intake): void {
  const columns = table.columns.filter(
    (column) => !isRowNumbers(column) && (!column.heading || intake.wants(column.heading)),
  )
  const sets = setsOfHeadings(columns, table, intake)
  const padded = columns.map(({ last = '' }) => isMissing(last))
  const { problems } = intake.ledger
  const pad = columns[padded.indexOf(true)]
  if (pad) {
    const reason = `${cite(pad.last!)} at the end of ${cite(pad.heading)} is read as an empty cell.`
    problems.warn(intake.place, 'missing-value', reason, 'Leave such cells empty. If it is a member, move it up.')
  }
  for (const { cells } of table.rest())
    for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
      const cell = cells[columns[i].index]
      if (cell && !(padded[i] && isMissing(cell))) intake.member(cell, sets[i])
    }
}
