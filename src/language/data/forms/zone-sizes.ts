import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import { anyHolds, partsOf, splitCell } from '../table/cell-lists.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { holdsLists, isDecisive, isNumeric, isTimes, mostlyRepeats, onlyFlags, shareCells } from '../table/kinds.js'
import { isTotalLabel, numberIn } from '../table/vocabulary.js'
import { saysCount } from './counts.js'
import { countColumnOf, setsColumnOf } from './named-column.js'
import { separatorOfZones, zoneRecorderOf } from './zone-names.js'

/** A zone, its size and its text. */
const MOST_COLUMNS = 3
/** The share by which a total may miss the sum, as a spreadsheet rounds what it exports. */
const TOTAL_TOLERANCE = 1e-6

const namesZones = ({ hint }: Column): boolean => hint === 'zone' || hint === 'set' || hint === 'sets'

/** The columns that would hold the zones and their sizes. */
function sizeColumns({ columns }: Table, named?: Column): { zone: Column; size: Column } {
  const size =
    named ??
    columns.find((column) => column.hint === 'size' && (isNumeric(column) || !columns.some(isNumeric))) ??
    columns.slice(1).find(isNumeric) ??
    columns.find(isNumeric) ??
    columns[1]
  const others = columns.filter((column) => column !== size)
  return { zone: others.find(namesZones) ?? others[0], size }
}

const isFlags = ({ filled, flags, gaps }: Column): boolean => filled > 0 && (flags === filled || (gaps && flags > 0))

export function looksLikeSizes(table: Table): boolean {
  const { columns } = table
  if (columns.length < 2 || columns.some(isTimes)) return false
  const { zone, size } = sizeColumns(table)
  if (!isNumeric(size) || size.hint === 'set' || size.hint === 'sets') return false
  if (size.hint === 'size' && isDecisive(zone) && !columns.some(({ hint }) => hint === 'item')) return true
  // Beside yes/no columns or a column of items, numbers are only something that is known of each item.
  if (columns.some((column) => column !== size && isFlags(column) && (column !== zone || isNumeric(zone)))) return false
  if (columns.some((column) => column !== zone && (column.hint === 'item' || holdsLists(column)))) return false
  if (isNumeric(zone) && !namesZones(zone) && shareCells(zone, size)) return false
  // No zone has two rows, and a set may be called `Size`.
  if (mostlyRepeats(zone) || (onlyFlags(size) && size.zeros > 0 && !namesZones(zone) && !saysCount(size))) return false
  if (size.hint === 'size') return namesZones(zone) || columns.length <= MOST_COLUMNS
  if (columns.length > MOST_COLUMNS || (zone.hint === 'item' && isFlags(size))) return false
  if (zone.hint === 'zone' || anyHolds([zone.heading, ...zone.sample], '&')) return true
  return numberIn(size.heading) !== undefined && !isNumeric(zone)
}

function refuseOthers(
  { columns, first }: Table,
  used: readonly (Column | undefined)[],
  size: Column,
  recorder: DataRecorder,
): void {
  const other = columns.find(
    (column) =>
      !used.includes(column) &&
      (!column.heading || (isNumeric(column) && size.hint !== 'size' && !recorder.options.count)),
  )
  if (!other) return
  const hint = 'Name the column of sizes with `data-count`. Quote a cell that holds the delimiter, such as `"12,5"`.'
  const place = recorder.at(other.heading ? first.line : other.firstLine)
  throw refusal(place, 'ambiguous-data', 'There are more cells than a zone and its size.', hint)
}

/** A spreadsheet may add up the rows above. Its last row may also give the union, which overlaps make less than the sum. */
function isTotal(cell: string, sizes: { sum: number; most: number }, isLast: boolean): boolean {
  const total = numberIn(cell)
  const least = isLast ? sizes.most : sizes.sum * (1 - TOTAL_TOLERANCE)
  const fits = (value = -1): boolean => value >= least && value <= sizes.sum * (1 + TOTAL_TOLERANCE)
  return sizes.sum > 0 && (fits(total?.value) || fits(total?.withComma))
}

/** A row for each zone, with its size and perhaps its text. */
export function readSizes(table: Table, recorder: DataRecorder): void {
  const { first, columns } = table
  recorder.form = 'sizes'
  const { zone: likeliest, size } = sizeColumns(table, countColumnOf(table, recorder))
  const zone = setsColumnOf(table, recorder) ?? likeliest
  const separator = separatorOfZones([zone.heading, ...zone.sample])
  const names = new Set(
    [...zone.sample].flatMap((cell) => splitCell(cell, separator, recorder.place).map(({ text }) => text)),
  )
  // A first row whose size is missing or mistyped must not pass for a title or a header.
  const isZone = (cell = ''): boolean => splitCell(cell, separator, recorder.place).some(({ text }) => names.has(text))
  const headed =
    !zone.heading ||
    recorder.options.count !== undefined ||
    (namesZones(zone) && !isZone(zone.heading)) ||
    size.hint === 'size' ||
    !(numberIn(size.heading) || isZone(zone.heading))
  const above = headed ? [] : [...table.titles.filter(({ cells }) => isZone(cells[zone.index])), first]
  const others = columns.filter((column) => column !== zone && column !== size)
  const text = others.find((column) => (headed ? /^(?:text|label|caption)$/i.test(column.heading) : !isNumeric(column)))
  refuseOthers(table, [zone, size, text], size, recorder)
  recorder.use('zones', zone)
  recorder.use('sizes', size)
  recorder.use('texts', text)
  recorder.rows.skipped -= above.filter((row) => row !== first).length
  const recordZone = zoneRecorderOf([...above.map(({ cells }) => cells[zone.index] ?? ''), ...zone.sample], recorder)
  const isInOverlap = (name: string): boolean =>
    [zone.heading, ...zone.sample].some((cell) => cell !== name && partsOf(cell, separator).includes(name))
  const sizes = { sum: 0, most: 0 }
  let left = above.length + table.length
  for (const rows of [above, table.rest()])
    for (const { cells, line } of rows) {
      const [name = '', cell = ''] = [cells[zone.index], cells[size.index]]
      const isLast = --left === 0
      if (isTotalLabel(name) && !isInOverlap(name) && isTotal(cell, sizes, isLast)) {
        recorder.rows.skipped++
        recorder.warn(line, 'total-row', `${cite(name)} adds up the rows above, and is left out.`, 'Remove the row.')
        continue
      }
      const value = numberIn(cell)?.value ?? 0
      sizes.sum += value
      sizes.most = Math.max(sizes.most, value)
      recorder.rows.read++
      recordZone(name, cell, line, text && cells[text.index])
    }
}
