import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { isNumeric, shareCells, variety } from '../table/kinds.js'
import { isFiller, isMissing, isPlaceholder } from '../table/vocabulary.js'

export const endsInPlaceholder = ({ last = '' }: Column): boolean => last === '0' || isPlaceholder(last)

/** What fills a column up to the length of the longest, if anything does. */
export function paddingOf(column: Column, table: Table): string | undefined {
  const { last = '' } = column
  if (isMissing(last)) return last
  if (last !== '0' && !isFiller(last)) return undefined
  if (last === '0' ? column.zeros > 1 : variety(column) < 1) return last
  // Once, at the end, it could be a member as well. It is not where the other short columns are left empty.
  const isFull = table.columns.every(({ length }) => length === table.length)
  const others = table.columns.filter((other) => other !== column)
  if (!isFull || others.every((other) => other.last === last)) return undefined
  const isOdd = last === '0' ? column.numbers === 1 : !/^\p{Ll}+$/u.test(last)
  return isOdd || others.some((other) => other.last === last && variety(other) < 1) ? last : undefined
}

/** Whether each column repeats nothing but its last cell, and holds nothing else once that has come. */
function repeatOnlyEnds(columns: readonly Column[], table: Table): boolean {
  const seen = columns.map(() => new Set<string>())
  for (const { cells } of table.rest())
    for (const [i, { index, last, sample }] of columns.entries()) {
      if (cells[index] !== last && (seen[i].has(last!) || seen[i].has(cells[index]))) return false
      if (seen[i].size < sample.size) seen[i].add(cells[index])
    }
  return true
}

/** Whether a table is lists of members padded to one length, whose zeros or dashes would pass for no. */
export function arePaddedLists(table: Table): boolean {
  const [first] = table.columns
  const padded = table.columns.filter(
    (column) => endsInPlaceholder(column) && column.yeses === 0 && column.sample.size > 1,
  )
  const isList = (column: Column): boolean => variety(column) === 1 && column.flags < column.filled
  // Numbers beside names are amounts, and words beside items are their sets.
  const isLikeFirst = (column: Column): boolean =>
    isNumeric(column) === isNumeric(first) || column.numbers === column.zeros
  const headsItems = first.hint === 'item' && !padded.some((column) => shareCells(column, first))
  return (
    padded.length > 0 &&
    !headsItems &&
    padded.every(isLikeFirst) &&
    table.columns.every((column) => padded.includes(column) || isList(column)) &&
    repeatOnlyEnds(padded, table)
  )
}
