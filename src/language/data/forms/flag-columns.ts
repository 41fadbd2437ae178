import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import { type Table, tellsRowsApart } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import {
  hasOtherLetters,
  isDecisive,
  isNoList,
  isNumeric,
  isSerial,
  mostlyRepeats,
  onlyFlags,
  shareCells,
} from '../table/kinds.js'
import { isRowTotals, mayCount, saysCount } from './counts.js'
import { countColumnOf } from './named-column.js'

/** A few other cells do not make it another kind of column: they are errors. Under a heading for notes or sizes they do. */
const mostlyFlags = (column: Column): boolean =>
  onlyFlags(column) ||
  (column.flags > 0 &&
    column.flags * 2 >= column.filled &&
    !hasOtherLetters(column) &&
    column.hint !== 'text' &&
    !(mayCount(column) && isNumeric(column)))

/** The first of the ids 0, 1, 2 would pass for no and yes. */
const isIds = (column: Column, { columns }: Table): boolean =>
  column === columns[0] &&
  (!column.heading ||
    (column.hint === 'item' && !onlyFlags(column)) ||
    (!isNoList(column) && (column.hint === 'item' || (isNumeric(column) && !onlyFlags(column)))))

export const flaggedIn = (table: Table): Column[] =>
  table.columns.filter((column) => mostlyFlags(column) && !isIds(column, table))

export function looksLikeFlags(table: Table): boolean {
  if (table.columns.some(isDecisive)) return false
  const [first, ...rest] = table.columns
  // A list of members that is padded with zeros or dashes never says yes.
  const flagged = flaggedIn(table).filter((column) => column.yeses > 0 || onlyFlags(column))
  // Groups may be numbered from 0 or 1.
  if (rest.length === 1 && rest[0].hint === 'set' && !onlyFlags(rest[0])) return false
  if (flagged.some((column) => (onlyFlags(column) ? isNoList(column) : mostlyRepeats(column)))) return true
  if (first.hint === 'item' || !first.heading) return flagged.some(onlyFlags)
  return (
    flagged.length > 1 &&
    rest.every((column) => column.filled === 0 || onlyFlags(column) || (isNumeric(column) && mayCount(column)))
  )
}

/** A total or a weight that every row has. */
const isMeasure = ({ hint, zeros, gaps }: Column): boolean => hint === 'size' && zeros === 0 && !gaps

const holdsAmounts = (column: Column, table: Table): boolean =>
  column.numbers > column.flags &&
  isNumeric(column) &&
  !isMeasure(column) &&
  (column !== table.columns[0] || column.fractions > 0 || column.zeros > Number(isSerial(column)))

/** Names beside columns of numbers, such as a species' abundance at each site. */
export function looksLikeAmounts(table: Table): boolean {
  const [leftmost] = table.columns
  const isKeyed = leftmost.hint === 'item' || !leftmost.heading
  const first = isKeyed ? leftmost : (table.columns.find((column) => !isNumeric(column)) ?? leftmost)
  const rest = table.columns.filter((column) => column !== first)
  const namesRows = isNumeric(first) ? isKeyed : !mostlyRepeats(first) && !onlyFlags(first)
  const amounts = rest.filter((column) => holdsAmounts(column, table))
  const flags = rest.filter(onlyFlags)
  if (!namesRows || first.filled < table.length || amounts.length < 2 || amounts.length <= flags.length) return false
  // Beside a column of another kind, numbers that are never 0 are only facts.
  if (amounts.length < rest.length && amounts.filter(({ zeros }) => zeros > 0).length < 2) return false
  // Lists of numbered members have no fractions, repeats or gaps, and differ in length.
  const isFull = amounts.every(({ filled }) => filled === table.length)
  return amounts.some((column) => column.fractions > 0 || isNoList(column) || (column.zeros > 0 && isFull))
}

/** A heading such as `Notes` or `Count` decides only for a column whose cells do not show that it is a set. */
function isSetByHeading(column: Column, flags: readonly Column[], table: Table): boolean {
  const others = flags.filter((other) => other !== column)
  if (column.hint === 'text')
    return column.yeses > 0 && (others.length === 0 || others.some((other) => shareCells(column, other)))
  if (!saysCount(column) || !isNumeric(column) || column.heading === 'N') return true
  if (column.yeses === table.length) return false
  return /^size/i.test(column.heading) || flags.length < table.columns.length || !tellsRowsApart(others, table)
}

/** The set that a column stands for. `sets:` may give only the choice in `Which jams? [Fig]` or `Which jams? - Fig`. */
export function setNameOf({ heading, alias }: Column, recorder: DataRecorder): string {
  const choice = /\[([^[\]]+)\]$/.exec(heading)?.[1] ?? heading.split(/ - |[/:?] ?/).at(-1)
  return [heading, alias, choice].find((name) => name && recorder.chooses(name)) ?? heading
}

function markRowTotals(
  columns: readonly Column[],
  flags: readonly Column[],
  table: Table,
  recorder: DataRecorder,
): void {
  const totals = columns.find(
    (column) => (!onlyFlags(column) || column.hint === 'size') && isRowTotals(column, flags, table),
  )
  if (!totals) return
  const isCounted = tellsRowsApart(
    flags.filter((column) => column !== totals),
    table,
  )
  if (isCounted && saysCount(totals)) return
  recorder.use('row totals', totals)
  if (recorder.options.count || !(isCounted || onlyFlags(totals))) return
  const reason = `The column ${cite(totals.heading)} adds up each row, and is passed over.`
  const hint = 'If it counts items, name it with `data-count`, and if it is a set, with `sets:`. Or remove it.'
  recorder.warn(table.first.line, 'unused-column', reason, hint)
}

/** The columns that are sets. With `amounts`, columns of any numbers may be. */
export function flagColumnsOf(table: Table, amounts: boolean, recorder: DataRecorder): Column[] {
  const count = countColumnOf(table, recorder)
  const all = table.columns.filter((column) => column !== count)
  // A cell under no heading has been shifted there, which is reported with the sets' headings.
  const isShifted = (column: Column): boolean => !column.heading && column !== table.columns[0]
  const { chosen } = recorder.options
  const isChosen = (column: Column): boolean => recorder.chooses(setNameOf(column, recorder))
  const columns = all.filter(
    (column) => !isIds(column, table) || (amounts && column.hint !== 'item' && holdsAmounts(column, table)),
  )
  const flags = columns.filter(onlyFlags)
  markRowTotals(
    columns.filter((column) => !isChosen(column)),
    flags,
    table,
    recorder,
  )
  if (chosen) return all.filter((column) => isShifted(column) || isChosen(column))
  return columns.filter((column) => {
    if (isShifted(column)) return true
    if (recorder.roles.get(column) !== 'unused') return false
    if (column.filled === 0) return column.hint !== 'text'
    if (onlyFlags(column)) return isSetByHeading(column, flags, table)
    return mostlyFlags(column) || (amounts && isNumeric(column) && !isMeasure(column))
  })
}

/** Whether a table that its author calls `flags` holds amounts, or only facts such as ages beside its yes/no columns. */
export function hasAmounts(table: Table): boolean {
  const flags = table.columns.filter(onlyFlags).length
  const amounts = table.columns.filter((column) => holdsAmounts(column, table))
  return flags === 0 || amounts.filter(({ zeros, gaps }) => zeros > 0 || gaps).length > flags
}
