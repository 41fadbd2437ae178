import { OUTSIDE, type Zone } from '../../sets/zone.js'
import { type Claim, zoneKey } from '../ledger.js'
import { refusal } from '../problems.js'
import { cite, tidyName } from '../text.js'
import { setsOfHeadings } from './columns.js'
import { flagColumnsOf } from './flag-columns.js'
import type { Intake } from './intake.js'
import type { Row } from './rows.js'
import { type Column, type Table, variety } from './table.js'
import { flagOf } from './words.js'

function checkHeader(columns: readonly Column[], { first }: Table, intake: Intake): void {
  const headings = columns.map(({ heading }) => heading)
  if (headings.length > 0 && headings.every((heading) => /^(?:[01]|yes|no|true|false)$/i.test(heading)))
    throw refusal(intake.at(first.line), 'missing-header', 'The table has no header.', 'Add a row that names the sets.')
}

function zoneOfRow({ cells, line }: Row, columns: readonly Column[], sets: readonly Zone[], intake: Intake): Zone {
  let zone = OUTSIDE
  for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
    const cell = cells[columns[i].index]
    const flag = cell !== '' && flagOf(cell)
    if (flag) zone |= sets[i]
    else if (flag === undefined) {
      const hint = 'Write 1 or 0, yes or no, true or false, or x or nothing; or leave the column out with `sets:`.'
      intake.error(line, 'bad-flag', `${cite(cell)} under ${cite(columns[i].heading)} is neither yes nor no.`, hint)
    }
  }
  return zone
}

/** A row for each item, and a yes/no column for each set. */
export function readFlags(table: Table, intake: Intake): void {
  const { sets: columns, item, weight } = flagColumnsOf(table, intake)
  checkHeader(columns, table, intake)
  const sets = setsOfHeadings(columns, table, intake)
  const claims = new Map<Zone | string, Claim>()
  // Where most rows have a name of their own, one that comes again may be the same item. One warning says so.
  let names = item && variety(item) > 0.5 ? new Set<string>() : undefined
  for (const row of table.rest()) {
    const { cells, line } = row
    const zone = zoneOfRow(row, columns, sets, intake)
    if (zone === OUTSIDE && !intake.options.keepOutside) continue
    let claim = claims.get(zoneKey(zone))
    if (!claim) {
      claim = { zone, place: intake.at(line) }
      claims.set(zoneKey(zone), claim)
      intake.ledger.claims.push(claim)
    }
    if (weight) {
      intake.addSize(claim, cells[weight.index] ?? '', line)
      continue
    }
    claim.count = (claim.count ?? 0) + 1
    const name = item && cells[item.index]
    if (!name) continue
    if (names?.has(name)) {
      const reason = `${cite(name)} has more than one row, and each counts as an item.`
      intake.ledger.problems.warn(intake.at(line), 'repeated-member', reason, 'Join the rows, or tell them apart.')
      names = undefined
    }
    names?.add(name)
    if (!intake.options.keepMembers) continue
    claim.members ??= []
    claim.members.push(tidyName(name))
  }
}
