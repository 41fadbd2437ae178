import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import { anyHolds, joinsNames, splitCell } from '../table/cell-lists.js'
import { type Column, isDecisive, shareCells, type Table, variety } from '../table/columns.js'

/** A column may name sets if a third of its cells repeat an earlier one. */
const MOST_SET_VARIETY = 2 / 3
/** Different lists of sets whose zone is remembered, which bounds the memory that a large file takes. */
const REMEMBERED_LISTS = 10_000

interface Pair {
  item: Column
  set: Column
}

const holdsSets = ({ role }: Column): boolean => role === 'set' || role === 'sets'
const holdsItems = ({ role }: Column): boolean => role === 'item' || role === 'items'

/** The sign between the names of a column's lists. A name may hold a comma, so a comma has to show that it is one. */
function separatorOf({ heading, sample, role }: Column): string | undefined {
  const isList = role === 'sets' || role === 'items'
  const sure = [';', '|', ...(isList ? [','] : [])].find((sign) => anyHolds([heading, ...sample], sign))
  return sure ?? [',', '&'].find((sign) => joinsNames([heading, ...sample], sign))
}

function namesSets(column: Column): boolean {
  const separator = separatorOf(column)
  const cells = [column.heading, ...column.sample]
  return (
    variety(column) <= MOST_SET_VARIETY ||
    column.sample.has(column.heading) ||
    (separator !== undefined && joinsNames(cells, separator))
  )
}

/** The columns of items and of sets, if the headings tell them. */
export function pairByHeadings({ columns: all }: Table): Pair | undefined {
  const columns = all.filter(({ heading }) => heading)
  const list = columns.find(({ role }) => role === 'items')
  const set =
    columns.find(({ role }) => role === 'sets') ??
    columns.find(holdsSets) ??
    (list && columns.find(({ heading }) => /^(?:name|id)$/i.test(heading)))
  const others = columns.filter((column) => column !== set)
  const item = list ?? others.find(holdsItems) ?? (others.length === 1 ? others[0] : undefined)
  if (!set || !item || holdsSets(item)) return undefined
  // `Team` and `Board` may be two sets, each above its members.
  const fits = holdsItems(item) && (others.length === 1 || set.role !== 'set') && !shareCells(item, set)
  return fits || isDecisive(set) || namesSets(set) ? { item, set } : undefined
}

/** The same from the cells: sets recur, and come second unless the second heading is that of items. */
export function pairByCells({ columns }: Table): Pair | undefined {
  if (columns.length !== 2) return undefined
  const [item, set] = columns[1].role === 'item' && !columns[0].role ? columns.toReversed() : columns
  const recur = namesSets(set) || (variety(set) < 1 && (variety(item) < 1 || item.role === 'item'))
  const swapped = !item.role && item.sample.size < set.sample.size && !separatorOf(set)
  return recur && !swapped && !item.gaps && item.filled >= set.filled && !shareCells(item, set)
    ? { item, set }
    : undefined
}

function hasHeader({ first }: Table, { item, set }: Pair, sure: boolean, recorder: DataRecorder): boolean {
  if (holdsItems(item) && holdsSets(set)) return true
  const separator = separatorOf(set)
  const namesIn = (cell: string): string[] => splitCell(cell, separator, recorder.place).map(({ text }) => text)
  const below = new Set([...set.sample].flatMap(namesIn))
  if (item.sample.has(item.heading) || namesIn(set.heading).some((name) => below.has(name))) return false
  if (!item.role && !set.role && !sure) {
    const reason = `${cite(item.heading)} and ${cite(set.heading)} are read as headings, not as an item and its set.`
    recorder.facts.problems.warn(
      recorder.at(first.line),
      'doubtful-header',
      reason,
      'Head the columns `item` and `set`.',
    )
  }
  return true
}

/** A row for an item and its set, or its list of sets. `sure` is whether the author has said that it is. */
export function readPairs(table: Table, pair: Pair, sure: boolean, recorder: DataRecorder): void {
  const { item, set } = pair
  const separator = separatorOf(set)
  const itemSeparator = item.role === 'items' ? separatorOf(item) : undefined
  // A list in the last column that lost its quotes runs on past the header.
  const runOn = table.columns.find(({ heading, index }) => !heading && index > Math.max(item.index, set.index))
  const last = table.columns.findLast(({ heading }) => heading)
  if (runOn && last?.role !== 'sets' && last?.role !== 'items') {
    const hint = 'Quote a cell that holds the delimiter.'
    throw refusal(recorder.at(runOn.firstLine), 'missing-header', 'The row has more cells than the header.', hint)
  }
  const cellsOf = (cells: readonly string[], column: Column): readonly string[] =>
    column === last ? cells.slice(column.index) : cells.slice(column.index, column.index + 1)
  const zones = new Map<string, Zone>()
  const zoneOf = (cell: string, line: number): Zone => {
    let zone = zones.get(cell)
    if (zone !== undefined) return zone
    zone = splitCell(cell, separator, recorder.place).reduce((all, { text }) => all | recorder.set(text, line), OUTSIDE)
    if (zones.size < REMEMBERED_LISTS) zones.set(cell, zone)
    return zone
  }
  for (const rows of hasHeader(table, pair, sure, recorder) ? [table.rest()] : [[table.first], table.rest()])
    for (const { cells, line } of rows) {
      const zone = cellsOf(cells, set).reduce((all, cell) => all | zoneOf(cell, line), OUTSIDE)
      if (item.role === 'items') {
        for (const cell of cellsOf(cells, item))
          for (const { text } of splitCell(cell, itemSeparator, recorder.place)) recorder.member(text, zone)
      } else if (cells[item.index]) recorder.member(cells[item.index], zone)
      else recorder.error(line, 'missing-name', 'The row has no item.', 'Name the item, or remove the row.')
    }
}
