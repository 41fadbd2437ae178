import { joinsNames } from '../table/cell-lists.js'
import { type Table, tellsRowsApart } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import {
  holdsLists,
  isDecisive,
  isNumeric,
  isTimes,
  onlyFlags,
  onlyNumbers,
  saysBoth,
  shareCells,
  variety,
} from '../table/kinds.js'
import { separatorOf } from './set-cells.js'

/** A column may name sets if a third of its cells repeat an earlier one. */
const MOST_SET_VARIETY = 2 / 3

export interface Pair {
  item: Column
  set: Column
  /** Whether the item is in the set, where every item has a row for every set. */
  membership?: Column
}

export const holdsSets = ({ hint }: Column): boolean => hint === 'set' || hint === 'sets'
export const holdsItems = ({ hint }: Column): boolean => hint === 'item' || hint === 'items'

function namesSets(column: Column): boolean {
  const separator = separatorOf(column)
  return (
    variety(column) <= MOST_SET_VARIETY ||
    column.sample.has(column.heading) ||
    (separator !== undefined && joinsNames([column.heading, ...column.sample], separator))
  )
}

/** The columns of items and of sets, if the headings tell them. */
export function pairByHeadings({ columns: all }: Table): Pair | undefined {
  const columns = all.filter(({ heading }) => heading)
  const list = columns.find(({ hint }) => hint === 'items')
  const set =
    columns.find(({ hint }) => hint === 'sets') ??
    columns.find(isDecisive) ??
    columns.find(holdsSets) ??
    (list && columns.find(({ heading }) => /^(?:name|id)$/i.test(heading)))
  const others = columns.filter((column) => column !== set)
  const item = list ?? others.find(holdsItems) ?? (others.length === 1 ? others[0] : undefined)
  if (
    !set ||
    !item ||
    holdsSets(item) ||
    isTimes(set) ||
    [set, item].some(({ zeros, fractions }) => zeros > 0 && fractions > 0)
  )
    return undefined
  // `Team` and `Board` may be two sets, each above its members.
  const fits = holdsItems(item) && (others.length === 1 || set.hint !== 'set') && !shareCells(item, set)
  return fits || isDecisive(set) || namesSets(set) ? { item, set } : undefined
}

/** The same from the cells: sets recur, and come second unless the second heading is that of items. */
export function pairByCells({ columns }: Table): Pair | undefined {
  if (columns.length !== 2) return undefined
  const [item, set] = columns[1].hint === 'item' && !columns[0].hint ? columns.toReversed() : columns
  const recur = namesSets(set) || holdsLists(set) || (variety(set) < 1 && (variety(item) < 1 || item.hint === 'item'))
  const swapped = !item.hint && item.sample.size < set.sample.size && !separatorOf(set)
  return recur && !swapped && !isTimes(set) && !item.gaps && item.filled >= set.filled && !shareCells(item, set)
    ? { item, set }
    : undefined
}

/** The column of items beside the column of sets that the author named, if its rows may have to be merged. */
export function pairWith(set: Column, table: Table): Pair | undefined {
  const others = table.columns.filter((column) => column !== set && column.filled > 0 && !isTimes(column))
  const item = others.find(holdsItems) ?? others[0]
  if (item?.hint === 'items') return { item, set }
  if (!item || item.filled < table.length || holdsLists(set) || variety(item) === 1) return undefined
  return item.hint === 'item' || tellsRowsApart([item, set], table) ? { item, set } : undefined
}

/** A table of flags that was melted: a row for each item with each set, and whether the one is in the other. */
export function meltedPair(table: Table): Pair | undefined {
  const [a, b, membership, more] = table.columns
  if (!membership || more || onlyFlags(a) || onlyFlags(b)) return undefined
  const answers = saysBoth(membership, table.length) || (onlyNumbers(membership) && membership.zeros > 0)
  const [item, set] = holdsSets(a) || b.hint === 'item' ? [b, a] : [a, b]
  const isHeaded = set.heading === 'variable' || isDecisive(set)
  const isGrid = item.sample.size > 1 && set.sample.size > 1 && item.sample.size * set.sample.size === table.length
  const isNamed = item.hint === 'item' || holdsSets(set) || onlyFlags(membership)
  if (!answers || isNumeric(set) || !((isGrid && isNamed) || (isHeaded && membership.heading === 'value')))
    return undefined
  return tellsRowsApart([item, set], table) ? { item, set, membership } : undefined
}
