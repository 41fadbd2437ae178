import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import { readNumeral } from '../../text/numeral.js'
import type { DataRecorder } from '../data-recorder.js'
import { anyHolds, isBracketed, joinsNames, splitCell } from '../table/cell-lists.js'
import { type Column, isDecisive, isNumeric, type Table } from '../table/columns.js'

/** A zone, its size and its text. */
const MOST_COLUMNS = 3
/** The share by which a total may miss the sum, as a spreadsheet rounds what it exports. */
const TOTAL_TOLERANCE = 1e-6

const namesZones = ({ role }: Column): boolean => role === 'zone' || role === 'set' || role === 'sets'

/** The columns that would hold the zones and their sizes. */
function sizeColumns({ columns }: Table): { zone: Column; size: Column } {
  const size =
    columns.find(({ role }) => role === 'size') ??
    columns.slice(1).find(isNumeric) ??
    columns.find(isNumeric) ??
    columns[1]
  const others = columns.filter((column) => column !== size)
  return { zone: others.find(namesZones) ?? others[0], size }
}

const isFlags = ({ filled, flags, gaps }: Column): boolean => filled > 0 && (flags === filled || (gaps && flags > 0))

export function looksLikeSizes(table: Table): boolean {
  const { columns } = table
  if (columns.length < 2) return false
  const { zone, size } = sizeColumns(table)
  if (!isNumeric(size) || size.role === 'set' || size.role === 'sets') return false
  if (size.role === 'size' && isDecisive(zone) && !columns.some(({ role }) => role === 'item')) return true
  // Beside yes/no columns or a column of items, numbers are only something that is known of each item.
  if (columns.some((column) => column !== size && isFlags(column) && (column !== zone || isNumeric(zone)))) return false
  if (columns.some((column) => column !== zone && column.role === 'item')) return false
  if (size.role === 'size') return namesZones(zone) || columns.length <= MOST_COLUMNS
  if (columns.length > MOST_COLUMNS || (zone.role === 'item' && isFlags(size))) return false
  if (zone.role === 'zone' || anyHolds([zone.heading, ...zone.sample], '&')) return true
  return readNumeral(size.heading) !== undefined && !isNumeric(zone)
}

/** `&`, unless no zone has one and another sign joins names that also stand elsewhere. */
export function separatorOfZones(cells: readonly string[]): string {
  return anyHolds(cells, '&') ? '&' : ([',', ';', '|', '+'].find((sign) => joinsNames(cells, sign)) ?? '&')
}

function refuseOthers(
  { columns, first }: Table,
  used: readonly (Column | undefined)[],
  size: Column,
  recorder: DataRecorder,
): void {
  const other = columns.find(
    (column) => !used.includes(column) && (!column.heading || (isNumeric(column) && size.role !== 'size')),
  )
  if (!other) return
  const hint = 'Keep one column of sizes, or head it `size`. Quote a cell that holds the delimiter, such as `"12,5"`.'
  const place = recorder.at(other.heading ? first.line : other.firstLine)
  throw refusal(place, 'ambiguous-data', 'There are more cells than a zone and its size.', hint)
}

/** A spreadsheet's last row may add up the others. */
function isTotal(name: string, cell: string, sum: number): boolean {
  const total = /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i.test(name) && readNumeral(cell)
  return total
    ? [total.value, total.withComma ?? 0].some((value) => Math.abs(value - sum) <= sum * TOTAL_TOLERANCE)
    : false
}

/** A row for each zone, with its size and perhaps its text. */
export function readSizes(table: Table, recorder: DataRecorder): void {
  const { first, columns } = table
  const { zone, size } = sizeColumns(table)
  const cells = [zone.heading, ...zone.sample]
  const separator = separatorOfZones(cells)
  const names = new Set(
    [...zone.sample].flatMap((cell) => splitCell(cell, separator, recorder.place).map(({ text }) => text)),
  )
  // A first row whose size is missing or mistyped must not pass for a title or a header.
  const isZone = (cell = ''): boolean => splitCell(cell, separator, recorder.place).some(({ text }) => names.has(text))
  const headed = namesZones(zone) || size.role === 'size' || !(readNumeral(size.heading) || isZone(zone.heading))
  const above = headed ? [] : [...table.titles.filter(({ cells }) => isZone(cells[zone.index])), first]
  const others = columns.filter((column) => column !== zone && column !== size)
  const text = others.find((column) => (headed ? /^(?:text|label|caption)$/i.test(column.heading) : !isNumeric(column)))
  refuseOthers(table, [zone, size, text], size, recorder)
  let sum = 0
  for (const rows of [above, table.rest()])
    for (const { cells, line } of rows) {
      const [name = '', cell = ''] = [cells[zone.index], cells[size.index]]
      if (isTotal(name, cell, sum)) {
        const reason = `${cite(name)} is the sum of the rows above, and is left out.`
        recorder.facts.problems.warn(recorder.at(line), 'total-row', reason, 'Remove the row.')
        continue
      }
      sum += readNumeral(cell)?.value ?? 0
      const names = splitCell(name, isBracketed(name) && /[,"']/.test(name) ? ',' : separator, recorder.at(line))
      recorder.zone(names, cell, line, text && cells[text.index])
    }
}
