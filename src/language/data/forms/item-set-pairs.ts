import { OUTSIDE } from '../../../sets/zone.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import { splitCell } from '../table/cell-lists.js'
import { type Table, tellsRowsApart } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { holdsLists, isDates } from '../table/kinds.js'
import { isIn } from './flags.js'
import { holdsItems, holdsSets, type Pair } from './pair-columns.js'
import { separatorOf, zoneReaderOf } from './set-cells.js'

function hasHeader({ first }: Table, { item, set, membership }: Pair, recorder: DataRecorder): boolean {
  const { form, column } = recorder.options
  if ((holdsItems(item) && holdsSets(set)) || column || membership) return true
  const separator = separatorOf(set)
  const namesIn = (cell: string): string[] => splitCell(cell, separator, recorder.place).map(({ text }) => text)
  const below = new Set([...set.sample].flatMap(namesIn))
  if (item.sample.has(item.heading) || namesIn(set.heading).some((name) => below.has(name))) return false
  if (!item.hint && !set.hint && !form && item.heading && !set.heading.endsWith('?')) {
    const reason = `${cite(item.heading)} and ${cite(set.heading)} are read as headings, not as an item and its set.`
    const hint = 'Head the columns `item` and `set`, or name the column of sets with `data-column`.'
    recorder.warn(first.line, 'doubtful-header', reason, hint)
  }
  return true
}

/** Whether rows that agree in the column of items may be of different items, as replies from one town are. */
function mergesInDoubt(table: Table, { item, set }: Pair, recorder: DataRecorder): boolean {
  if (recorder.options.form || item.hint === 'items') return false
  if (holdsLists(set)) return true
  return !item.hint && (isDates(item) || table.columns.length > 2 || !tellsRowsApart([item, set], table))
}

/** Two columns that could name the items, and that disagree on how many there are. */
function warnOfKeys({ columns }: Table, { item }: Pair, recorder: DataRecorder): void {
  const rival = columns.find(
    ({ hint, gaps, sample }) => hint === 'item' && !gaps && sample.size > 0 && sample.size !== item.sample.size,
  )
  if (!rival || item.hint !== 'item') return
  const reason = `Items are told apart by the column ${cite(item.heading)}, but ${cite(rival.heading)} would give other items.`
  recorder.warn(undefined, 'merged-rows', reason, 'Keep only the column that names the items.')
}

/** A row for an item and its set, or its list of sets. Rows of one item are merged. */
export function readPairs(table: Table, pair: Pair, recorder: DataRecorder): void {
  const { item, set, membership } = pair
  recorder.form = item.index < set.index ? 'item-set' : 'set-item'
  recorder.use('items', item)
  recorder.use('sets', set)
  recorder.use('membership', membership)
  const itemSeparator = item.hint === 'items' ? separatorOf(item) : undefined
  // A list in the last column that lost its quotes runs on past the header.
  const runOn = table.columns.filter(({ heading, index }) => !heading && index > Math.max(item.index, set.index))
  const last = table.columns.findLast(({ heading }) => heading)
  if (runOn.length > 0 && last?.hint !== 'sets' && last?.hint !== 'items') {
    const hint = 'Quote a cell that holds the delimiter. If each row is a set and its members, say `data-form: lists`.'
    throw refusal(recorder.at(runOn[0].firstLine), 'missing-header', 'The row has more cells than the header.', hint)
  }
  if (last) recorder.use(recorder.roles.get(last)!, ...runOn)
  const cellsOf = (cells: readonly string[], column: Column): readonly string[] =>
    column === last ? cells.slice(column.index) : cells.slice(column.index, column.index + 1)
  const zoneOf = zoneReaderOf(set, recorder)
  if (set.index < item.index && set.filled < table.length && !recorder.options.column) {
    const hint = 'If its cells were merged, fill them down. If not, name the column with `data-column`.'
    recorder.warn(undefined, 'missing-value', `Rows that are empty under ${cite(set.heading)} are in no set.`, hint)
  }
  const inDoubt = mergesInDoubt(table, pair, recorder)
  warnOfKeys(table, pair, recorder)
  for (const rows of hasHeader(table, pair, recorder) ? [table.rest()] : [[table.first], table.rest()])
    for (const { cells, line } of rows) {
      recorder.rows.read++
      const named = cellsOf(cells, set).reduce((all, cell) => all | zoneOf(cell, line), OUTSIDE)
      const zone =
        !membership || isIn(cells[membership.index] ?? '', membership, line, true, recorder) ? named : OUTSIDE
      const name = cells[item.index]
      if (item.hint === 'items') {
        for (const cell of cellsOf(cells, item))
          for (const { text } of splitCell(cell, itemSeparator, recorder.place)) recorder.member(text, zone, line)
      } else if (!name)
        recorder.error(line, 'missing-name', 'The row has no item.', 'Name the item, or remove the row.')
      else if (recorder.member(name, zone, line) && ++recorder.rows.merged === 1 && inDoubt) {
        const reason = `${cite(name)} under ${cite(item.heading)} has more than one row, and they are merged into one item.`
        const hint = `Say so with \`data-form: ${recorder.form}\`, or say \`data-form: choices\` if each row is an item of its own.`
        recorder.warn(line, 'merged-rows', reason, hint)
      }
    }
}
