import { OUTSIDE, type Zone, zoneKey } from '../../../sets/zone.js'
import type { Claim } from '../../facts/facts.js'
import { NameIndex } from '../../facts/name-index.js'
import { cite } from '../../problems/cite.js'
import { tidyName } from '../../text/normalize.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import {
  holdsLists,
  isDates,
  isDecisive,
  isNumeric,
  isSerial,
  isTimes,
  mostlyRepeats,
  onlyFlags,
} from '../table/kinds.js'
import { isTotalLabel } from '../table/vocabulary.js'
import { findCount, saysCount } from './counts.js'
import { countColumnOf } from './named-column.js'

/** The unused column that names the rows. Names in words come before ids in numbers. */
function itemColumnOf(table: Table, recorder: DataRecorder): Column | undefined {
  const count = countColumnOf(table, recorder)
  const unused = table.columns.filter(
    (column) => recorder.roles.get(column) === 'unused' && column !== count && column.filled > 0 && !isTimes(column),
  )
  const words = unused.filter((column) => !isNumeric(column) && !onlyFlags(column) && !holdsLists(column))
  // Among a survey's answers, any column after the first is another answer.
  const mayName = (column: Column): boolean => recorder.form === 'flags' || column === table.columns[0]
  const isIds = (column: Column): boolean => !column.heading || (isSerial(column) && !saysCount(column))
  return (
    words.find(({ hint, sample, filled }) => hint === 'item' && (sample.size > 1 || filled === 1)) ??
    words.find((column) => !mostlyRepeats(column) && !column.gaps && !isDates(column) && mayName(column)) ??
    unused.find(
      (column) => (column.hint === 'item' && isNumeric(column)) || (column === table.columns[0] && isIds(column)),
    )
  )
}

/** Reads a table in which each row is an item of its own, or a number of them, once `columns` have their roles. */
export function readItemRows(
  table: Table,
  columns: readonly Column[],
  zoneOf: (row: Row) => Zone,
  recorder: DataRecorder,
): void {
  const { keepOutside, keepMembers, form } = recorder.options
  const item = itemColumnOf(table, recorder)
  recorder.use('items', item)
  if (item && isDecisive(item) && !recorder.options.chosen) {
    const hint = 'If each row is a set, transpose the table. If not, name the sets with `sets:`.'
    recorder.warn(
      table.first.line,
      'doubtful-form',
      `The column ${cite(item.heading)} is read as the names of items.`,
      hint,
    )
  }
  const count = findCount(table, columns, item, recorder)
  recorder.use('count', count)
  if (count && item) recorder.use('unused', item)
  const claims = new Map<Zone | string, Claim>()
  // A name that comes again may be the same item. One warning says so.
  let names = item && form !== 'choices' ? new NameIndex() : undefined
  for (const row of table.rest()) {
    const { cells, line } = row
    const zone = zoneOf(row)
    const name = item && cells[item.index]
    if (++recorder.rows.read === table.length && name && isTotalLabel(name))
      recorder.warn(line, 'total-row', `${cite(name)} is read as an item.`, 'If it adds up the rows, remove it.')
    if (zone === OUTSIDE && !keepOutside) continue
    let claim = claims.get(zoneKey(zone))
    if (!claim) {
      claim = { zone, place: recorder.at(line) }
      claims.set(zoneKey(zone), claim)
      recorder.facts.claims.push(claim)
    }
    if (count) {
      recorder.addSize(claim, cells[count.index] ?? '', line)
      continue
    }
    claim.count = (claim.count ?? 0) + 1
    if (!name) continue
    if (names && names.size > names.add(name)) {
      const reason = `${cite(name)} has more than one row, and each counts as an item.`
      recorder.warn(line, 'repeated-member', reason, 'Join the rows, or tell them apart.')
      names = undefined
    }
    if (!keepMembers) continue
    claim.members ??= []
    claim.members.push(tidyName(name))
  }
}
