import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Stray, Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { holdsLists, isDates, isNoList, isNumeric, isTimes, onlyFlags, onlyNumbers, saysBoth } from '../table/kinds.js'
import { flagOf } from '../table/vocabulary.js'
import { tickOf } from './choices.js'
import { saysCount } from './counts.js'
import { holdsSets, pairByHeadings } from './pair-columns.js'

// Whatever form was read, what it left unread is reported if reading it could give another figure.

/** A question with more answers than a five-point scale is not one of yes and no. */
const MOST_ANSWERS = 5
/** The share of zeros from which numbers may say where something is absent. */
const FEWEST_ZEROS = 1 / 4

type Doubt = [holds: string, hint: string] | undefined

const isSparse = (column: Column): boolean =>
  onlyNumbers(column) && !onlyFlags(column) && !column.serial && column.zeros >= column.filled * FEWEST_ZEROS

const nameIt = ({ heading }: Column): string =>
  `To draw its sets, add \`data-column: ${heading}\`. To go without it, name the sets with \`sets:\`.`

/** A column of answers that are not all yes or no would otherwise be passed over like one of ages or towns. */
function doubtBesideFlags(column: Column, table: Table): Doubt {
  const mend = 'Correct its cells, or list the sets with `sets:`.'
  if (column.hint === 'text')
    return saysBoth(column, table.length) ? ['holds yes and no', 'List the sets with `sets:`.'] : undefined
  if (holdsLists(column)) return ['holds lists', nameIt(column)]
  // Whether it is a count has been asked already.
  if (isNumeric(column) && column.hint === 'size' && (saysCount(column) || column.zeros === 0)) return undefined
  if (isSparse(column))
    return [
      'holds other numbers than 0 and 1',
      'List the sets with `sets:`. If any number above 0 means yes, add `data-form: flags`.',
    ]
  const someFlag = [...column.sample].some((cell) => flagOf(cell) !== undefined && !/^[ft]$/i.test(cell))
  const twoValued = column.sample.size <= 2 && isNoList(column)
  const isAnswers = twoValued || holdsSets(column) || (someFlag && !column.serial && column.sample.size <= MOST_ANSWERS)
  return isAnswers ? ['holds other answers than yes and no', mend] : undefined
}

function doubtBesideAnswers(column: Column, table: Table, { roles }: DataRecorder): Doubt {
  // Single answers do not stand out from other columns as lists do.
  const [answers, another] = table.columns.filter((other) => roles.get(other) === 'sets')
  const isRival = answers && !another && !holdsLists(answers) && !column.hint
  if (isRival || holdsLists(column) || holdsSets(column)) return ['could hold the sets', nameIt(column)]
  if (saysBoth(column, table.length))
    return ['holds yes and no', 'Name the sets with `sets:`, or the column that holds them with `data-column`.']
  return tickOf(column) && column.gaps && column.hint !== 'text'
    ? ['could be a choice', 'Name the sets with `sets:`.']
    : undefined
}

function doubtBesidePairs(column: Column, table: Table, { options, roles }: DataRecorder): Doubt {
  if (saysCount(column) && isNumeric(column) && !/^size/i.test(column.heading) && !options.count)
    return ['could count items', `To count by it, add \`data-count: ${column.heading}\`, or else \`data-count: none\`.`]
  if (options.column) return undefined
  if (saysBoth(column, table.length))
    return ['holds yes and no', 'Remove any rows that do not count. Then name the column of sets with `data-column`.']
  const headed = pairByHeadings(table)
  if (options.form && (!headed || roles.get(headed.set) !== 'sets')) {
    const hint =
      'Name the column of sets with `data-column`. If each row is a set and its members, say `data-form: lists`.'
    return ['is not one of the first two', hint]
  }
  return !options.chosen && (holdsLists(column) || holdsSets(column) || (!headed && !column.hint))
    ? ['could hold the sets', nameIt(column)]
    : undefined
}

function doubtBesideSizes(column: Column, { options, roles }: DataRecorder): Doubt {
  const zonesAreItems = [...roles].some(([{ hint }, role]) => role === 'zones' && hint === 'item')
  if (zonesAreItems && !options.form && !isNumeric(column) && isNoList(column))
    return [
      'could hold the sets',
      `To draw its sets, add \`data-column: ${column.heading}\`, or else \`data-form: sizes\`.`,
    ]
  const isShares = /%|percent|share/i.test(column.heading) || column.last?.endsWith('%')
  if (options.count || !isNumeric(column) || onlyFlags(column) || isShares || column.hint !== 'size') return undefined
  return ['could hold the sizes', 'Name the column of sizes with `data-count`.']
}

function doubtAbout(column: Column, table: Table, recorder: DataRecorder): Doubt {
  const { form, options } = recorder
  if (column.filled === 0 || isTimes(column) || isDates(column) || form === 'columns') return undefined
  if (form === 'sizes') return doubtBesideSizes(column, recorder)
  const mayBeAmounts = form !== 'flags' && !options.chosen && !options.column && !options.form && isSparse(column)
  if (mayBeAmounts && table.columns.filter(isSparse).length > 1)
    return [
      'holds amounts',
      'To draw such columns, name them with `sets:`. Or name the column of sets with `data-column`.',
    ]
  if (form === 'item-set' || form === 'set-item') return doubtBesidePairs(column, table, recorder)
  if (options.chosen || options.column) return undefined
  return form === 'flags' ? doubtBesideFlags(column, table) : doubtBesideAnswers(column, table, recorder)
}

const STRAYS: Record<Stray['kind'], [ruleId: string, is: string]> = {
  header: ['repeated-header', 'starts a row that repeats the first'],
  note: ['note-row', 'is read as a note below the table'],
  total: ['total-row', 'adds up the rows above'],
}

export function reportUnread(table: Table, recorder: DataRecorder): void {
  for (const { kind, row, count } of table.strays) {
    const [ruleId, is] = STRAYS[kind]
    recorder.rows.skipped += count
    recorder.warn(row.line, ruleId, `${cite(row.cells.find(Boolean)!)} ${is}, and is left out.`, 'Remove the row.')
  }
  const told = new Set<string>()
  for (const column of table.columns) {
    const doubt = recorder.roles.get(column) === 'unused' && doubtAbout(column, table, recorder)
    // A wide table may have thousands of such columns.
    if (!doubt || told.has(doubt[0])) continue
    told.add(doubt[0])
    recorder.warn(
      undefined,
      'unused-column',
      `The column ${cite(column.heading)} ${doubt[0]}, and is left out.`,
      doubt[1],
    )
  }
}
