import { cite } from '../../problems/cite.js'
import { readNumeral } from '../../text/numeral.js'
import type { DataRecorder } from '../data-recorder.js'
import { type Table, tellsRowsApart } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { isNumeric, isSerial, isTimes, mostlyRepeats, onlyFlags, onlyNumbers } from '../table/kinds.js'
import { flagOf } from '../table/vocabulary.js'
import { countColumnOf } from './named-column.js'

// Whether numbers say how many items a row stands for. In a table that was counted, no two rows say the same.

/** Headings that hardly mean anything else. A `weight` or a `total` may be known of one item. */
export const saysCount = ({ heading, hint }: Column): boolean =>
  hint === 'size' && /^(?:count|size|freq|n\b|anzahl|cardinality)/i.test(heading)

/** pandas heads the sizes of groups with 0. */
export const mayCount = ({ heading, hint }: Column): boolean => hint === 'size' || heading === '0'

/** Whether a column holds how many of the yes/no columns say yes in each row. */
export function isRowTotals(column: Column, flags: readonly Column[], table: Table): boolean {
  const others = flags.filter((other) => other !== column)
  if (others.length < 2 || !onlyNumbers(column)) return false
  if (column.sum !== others.reduce((sum, { yeses }) => sum + yeses, 0)) return false
  for (const { cells } of table.rest()) {
    const yeses = others.filter(({ index }) => flagOf(cells[index] ?? '')).length
    if ((readNumeral(cells[column.index] ?? '')?.value ?? 0) !== yeses) return false
  }
  return true
}

interface Evidence {
  /** Whether no two rows are in the same sets. */
  distinct: boolean
  /** Whether rows have names, and whether the heading of those says that they are of single items. */
  names: 'none' | 'labels' | 'items'
  /** Whether it is the only column of numbers, and most combinations of the sets have a row. */
  tabulated: boolean
}

/** Whether a column is taken as the count, and whether that is beyond doubt. */
function judge(column: Column, { distinct, names, tabulated }: Evidence): { counts: boolean; sure: boolean } {
  if (saysCount(column)) {
    if (names === 'none') return { counts: true, sure: distinct && !onlyFlags(column) }
    if (names === 'labels') return { counts: distinct, sure: false }
    return { counts: false, sure: /^size/i.test(column.heading) && !onlyFlags(column) }
  }
  if (names === 'items') return { counts: false, sure: true }
  if (mayCount(column)) return { counts: distinct && names === 'none', sure: !distinct && names === 'labels' }
  return { counts: false, sure: !distinct || (names === 'labels' && !tabulated) }
}

/** The column that says how many items a row stands for, among those that are still unused. A doubt is reported. */
export function findCount(
  table: Table,
  sets: readonly Column[],
  item: Column | undefined,
  recorder: DataRecorder,
): Column | undefined {
  if (recorder.options.count) return countColumnOf(table, recorder)
  const unused = table.columns.filter((column) => recorder.roles.get(column) === 'unused' && column.filled > 0)
  const numeric = unused.filter(
    (column) => isNumeric(column) && column.hint !== 'item' && (!onlyFlags(column) || saysCount(column)),
  )
  const column =
    numeric.find(saysCount) ?? numeric.find(({ hint }) => hint === 'size') ?? numeric.findLast((c) => !isSerial(c))
  if (!column) return undefined
  const factors = [
    ...sets,
    ...unused.filter((other) => !numeric.includes(other) && (onlyFlags(other) || mostlyRepeats(other))),
  ]
  const { counts, sure } = judge(column, {
    distinct: tellsRowsApart(factors, table),
    names:
      item?.hint === 'item' || table.columns.some(isTimes)
        ? 'items'
        : item?.heading && !isNumeric(item)
          ? 'labels'
          : 'none',
    tabulated: numeric.length === 1 && table.length * 2 >= 2 ** factors.length,
  })
  if (!sure) {
    const how = counts ? 'is read as how many items each row stands for' : 'is passed over, and each row is one item'
    const hint = `To count by it, add \`data-count: ${column.heading}\`. For one item a row, add \`data-count: none\`.`
    recorder.warn(table.first.line, 'doubtful-count', `The column ${cite(column.heading)} ${how}.`, hint)
  }
  return counts ? column : undefined
}
