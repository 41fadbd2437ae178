import { cite } from '../../problems/cite.js'
import { firstRows } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import { joinsNames } from '../table/cell-lists.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { isNumeric, isSerial, isTimes } from '../table/kinds.js'
import { isPlaceholder } from '../table/vocabulary.js'

// Any table can be read as columns of members. These are the signs that it is something else.

/** Fewer rows may be full and apart by chance. */
const FEWEST_RECORDS = 3
/** Rows of a single column that are looked through for empty lines. */
const SAMPLE_ROWS = 2000

const NAME_SETS_COLUMN = 'If each row is an item, name the column of its sets with `data-column`.'

type Sign = (columns: readonly Column[], table: Table) => [reason: string, hint: string] | undefined

const areFull = (columns: readonly Column[], table: Table): boolean =>
  columns.every(({ filled }) => filled === table.length)

const numbers: Sign = (columns, table) => {
  const named = table.columns.filter(({ heading }) => heading)
  const isMixed = !named.every(isNumeric)
  const isMeasured = (column: Column): boolean =>
    column.fractions > 0 || (isMixed && (areFull(named, table) || (isSerial(column) && column === named[0])))
  const column = columns.find((column) => isNumeric(column) && isMeasured(column))
  if (!column) return undefined
  const hint =
    'If they only number the rows, name the sets with `sets:`. If one above 0 puts its row in a set, say `data-form: flags`.'
  return [`The numbers in the column ${cite(column.heading)} are read as members.`, hint]
}

const sizesInRow: Sign = (columns, table) => {
  const isCount = (cell = ''): boolean => /^(?:(?:total|n)\W+)?\d+$/i.test(cell)
  const edges = [columns.map(({ sample: [first] }) => first), columns.map(({ last }) => last)]
  const row = edges.find((cells) => cells.length > 1 && cells.every((cell) => isCount(cell)))
  if (!row || (table.length > 1 && columns.some(({ numbers }) => numbers > 1))) return undefined
  const hint = 'Remove a row of totals. For sizes, give each zone a row with its size.'
  return [`The number ${cite(row[0]!)} and the others in its row are read as members.`, hint]
}

const times: Sign = (columns) => {
  const column = columns.find(isTimes)
  if (!column || columns.every(isTimes)) return undefined
  return [`The times in the column ${cite(column.heading)} are read as members.`, NAME_SETS_COLUMN]
}

const padding: Sign = (columns) => {
  const column = columns.find(({ run, last = '' }) => run > 1 && last !== '0' && !isPlaceholder(last))
  if (!column) return undefined
  return [
    `${cite(column.last!)} fills the end of ${cite(column.heading)}, and is read as a member.`,
    'If it is padding, remove it.',
  ]
}

const noHeader: Sign = (columns) => {
  const shapeOf = (cell: string): string => cell.replace(/\d/g, '0')
  const isLikeCells = ({ heading, sample }: Column): boolean =>
    /\d/.test(heading) && [...sample].filter((cell) => shapeOf(cell) === shapeOf(heading)).length * 2 > sample.size
  const column = columns.find(isLikeCells)
  if (!column) return undefined
  const hint = 'If the file has no header, add one, or name a list as in `Name = ./list.txt`.'
  return [`${cite(column.heading)} is read as a set’s name, but looks like the members below it.`, hint]
}

const namedRows: Sign = ([{ heading, sample }]) => {
  if (sample.size === 0 || ![heading, ...sample].every((cell) => /^[^:=]+(?:: | = )\S/.test(cell))) return undefined
  return [
    `${cite(heading)} is read as a set’s name.`,
    'If each row is a set, part its name from its members as they are parted, and say `data-form: lists`.',
  ]
}

const records: Sign = (columns, table) => {
  if (columns.length < 2 || table.length < FEWEST_RECORDS || !areFull(columns, table)) return undefined
  const cells = columns.flatMap(({ sample }) => [...sample])
  if (new Set(cells).size < cells.length) return undefined
  return ['Each column is read as a set, but they are all as long and share no member.', NAME_SETS_COLUMN]
}

const spacedColumns: Sign = ([{ heading, sample }], table) => {
  const isSpaced = [heading, ...sample].every((cell) => cell.includes(' ')) && joinsNames(sample, ' ')
  if (table.columns.length > 1 || !isSpaced) return undefined
  return [
    `The file is read as one column, headed ${cite(heading)}.`,
    'If spaces part its columns, save it with commas or tabs.',
  ]
}

const stackedLists: Sign = ([{ heading }], table) => {
  if (table.columns.length > 1) return undefined
  const rows = firstRows(table.rest(), SAMPLE_ROWS)
  const afterGaps = rows.filter(({ line }, i) => i > 0 && line > rows[i - 1].line + 1)
  if (afterGaps.length === 0 || afterGaps.length * 2 > rows.length - 1) return undefined
  const reason = `${cite(afterGaps[0].cells.at(-1)!)} follows an empty line, and is read as a member of ${cite(heading)}.`
  return [reason, 'If it starts another set, give that a column of its own.']
}

const SIGNS = [numbers, sizesInRow, times, padding, noHeader, namedRows, records, spacedColumns, stackedLists]

export function warnOfColumns(columns: readonly Column[], table: Table, recorder: DataRecorder): void {
  for (const sign of columns.length > 0 ? SIGNS : []) {
    const [reason, hint] = sign(columns, table) ?? []
    if (!reason) continue
    const settle = 'If each column lists a set’s members, say `data-form: columns`.'
    recorder.warn(undefined, 'doubtful-form', reason, `${hint} ${settle}`)
    return
  }
}
