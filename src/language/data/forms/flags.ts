import { OUTSIDE, type Zone, zoneKey } from '../../../sets/zone.js'
import type { Claim } from '../../facts/facts.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import { tidyName } from '../../text/normalize.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import { type Column, mostlyRepeats, type Table } from '../table/columns.js'
import { flagOf } from '../table/vocabulary.js'
import { flagColumnsOf } from './flag-columns.js'
import { setsOfHeadings } from './member-columns.js'

function checkHeader(columns: readonly Column[], { first }: Table, recorder: DataRecorder): void {
  const headings = columns.map(({ heading }) => heading)
  if (headings.length > 0 && headings.every((heading) => /^(?:[01]|yes|no|true|false)$/i.test(heading)))
    throw refusal(
      recorder.at(first.line),
      'missing-header',
      'The table has no header.',
      'Add a row that names the sets.',
    )
}

function zoneOfRow(
  { cells, line }: Row,
  columns: readonly Column[],
  sets: readonly Zone[],
  recorder: DataRecorder,
): Zone {
  let zone = OUTSIDE
  for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
    const cell = cells[columns[i].index]
    const flag = cell !== '' && flagOf(cell)
    if (flag) zone |= sets[i]
    else if (flag === undefined) {
      const hint = 'Write 1 or 0, yes or no, true or false, or x or nothing; or leave the column out with `sets:`.'
      recorder.error(line, 'bad-flag', `${cite(cell)} under ${cite(columns[i].heading)} is neither yes nor no.`, hint)
    }
  }
  return zone
}

/** A row for each item, and a yes/no column for each set. */
export function readFlags(table: Table, recorder: DataRecorder): void {
  const { sets: columns, item, weight } = flagColumnsOf(table, recorder)
  checkHeader(columns, table, recorder)
  const sets = setsOfHeadings(columns, table, recorder)
  const claims = new Map<Zone | string, Claim>()
  // Where most rows have a name of their own, one that comes again may be the same item. One warning says so.
  let names = item && !mostlyRepeats(item) ? new Set<string>() : undefined
  for (const row of table.rest()) {
    const { cells, line } = row
    const zone = zoneOfRow(row, columns, sets, recorder)
    if (zone === OUTSIDE && !recorder.options.keepOutside) continue
    let claim = claims.get(zoneKey(zone))
    if (!claim) {
      claim = { zone, place: recorder.at(line) }
      claims.set(zoneKey(zone), claim)
      recorder.facts.claims.push(claim)
    }
    if (weight) {
      recorder.addSize(claim, cells[weight.index] ?? '', line)
      continue
    }
    claim.count = (claim.count ?? 0) + 1
    const name = item && cells[item.index]
    if (!name) continue
    if (names?.has(name)) {
      const reason = `${cite(name)} has more than one row, and each counts as an item.`
      recorder.facts.problems.warn(recorder.at(line), 'repeated-member', reason, 'Join the rows, or tell them apart.')
      names = undefined
    }
    names?.add(name)
    if (!recorder.options.keepMembers) continue
    claim.members ??= []
    claim.members.push(tidyName(name))
  }
}
