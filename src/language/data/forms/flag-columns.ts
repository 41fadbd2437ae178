import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import { type Column, isDecisive, isNumeric, type Table } from '../table/columns.js'
import { flagOf } from '../table/vocabulary.js'

/** A question with more answers than a five-point scale is not one of yes and no. */
const MOST_ANSWERS = 5

/** Whether a cell comes twice or after a gap, as it would in no list of members and no column of ids. */
const isNoList = ({ sample, sampled, gaps }: Column): boolean => gaps || sample.size < sampled

/** Members and grades are single letters too, so letters say yes or no only in their usual pairs. */
function hasOtherLetters({ sample }: Column): boolean {
  const letters = new Set([...sample].filter((cell) => /^[a-z]$/i.test(cell)).map((cell) => cell.toLowerCase()))
  return letters.size > 1 && !['ny', 'ft'].includes([...letters].sort().join(''))
}

const onlyFlags = (column: Column): boolean => column.flags === column.filled && !hasOtherLetters(column)

const isCounts = (column: Column): boolean =>
  column.role === 'size' && isNumeric(column) && (!onlyFlags(column) || /^(?:count|size|freq)/i.test(column.heading))

/** A few other cells do not make it another kind of column: they are errors. */
const mostlyFlags = (column: Column): boolean =>
  column.role !== 'text' &&
  column.flags > 0 &&
  column.flags * 2 >= column.filled &&
  !hasOtherLetters(column) &&
  !isCounts(column)

/** The first of the ids 0, 1, 2 would pass for no and yes. */
const isIds = (column: Column, { columns }: Table): boolean =>
  column === columns[0] &&
  (!column.heading || (!isNoList(column) && (column.role === 'item' || (isNumeric(column) && !onlyFlags(column)))))

export function looksLikeFlags(table: Table): boolean {
  if (table.columns.some(isDecisive)) return false
  const [first, ...rest] = table.columns
  const flagged = table.columns.filter((column) => mostlyFlags(column) && !isIds(column, table))
  // Groups may be numbered from 0 or 1.
  if (rest.length === 1 && rest[0].role === 'set' && !onlyFlags(rest[0])) return false
  const recur = (column: Column): boolean =>
    onlyFlags(column) ? isNoList(column) : column.sample.size * 2 <= column.sampled
  if (flagged.some(recur)) return true
  if (first.role === 'item' || !first.heading) return flagged.some(onlyFlags)
  return flagged.length > 1 && rest.every(onlyFlags)
}

interface FlagColumns {
  sets: Column[]
  item?: Column
  /** In a table without items, how many each row stands for. */
  weight?: Column
}

/** A column of answers that are not all yes or no would otherwise be passed over like one of ages or towns. */
function warnOfAnswers(column: Column, recorder: DataRecorder): void {
  const someFlag = [...column.sample].some((cell) => flagOf(cell) !== undefined && !/^[ft]$/i.test(cell))
  const twoValued = column.filled > 0 && column.sample.size <= 2 && isNoList(column)
  if (column.role === 'text') return
  if (
    !twoValued &&
    column.role !== 'set' &&
    column.role !== 'sets' &&
    !(someFlag && column.sample.size <= MOST_ANSWERS)
  )
    return
  const reason = `The column ${cite(column.heading)} holds other answers than yes and no, and is left out.`
  recorder.facts.problems.warn(
    recorder.place,
    'unused-column',
    reason,
    'Correct its cells, or list the sets with `sets:`.',
  )
}

export function flagColumnsOf(table: Table, recorder: DataRecorder): FlagColumns {
  const { chosen } = recorder.options
  const isSet = (column: Column): boolean => {
    // A cell under no heading has been shifted there, which is reported with the sets' headings.
    if (!column.heading) return column !== table.columns[0]
    if (chosen) return recorder.wants(column.heading)
    return (column.filled === 0 ? column.role !== 'text' : mostlyFlags(column)) && !isIds(column, table)
  }
  const sets = table.columns.filter(isSet)
  const others = table.columns.filter((column) => !isSet(column) && !isCounts(column))
  const words = others.filter((column) => !isNumeric(column) && !mostlyFlags(column) && column.filled > 0)
  const item = words.find(({ role }) => role === 'item') ?? words[0] ?? others.find((column) => isIds(column, table))
  if (!chosen)
    for (const column of others) if (column !== item && !isIds(column, table)) warnOfAnswers(column, recorder)
  return {
    sets,
    item,
    weight: item?.heading ? undefined : table.columns.find((column) => !isSet(column) && isCounts(column)),
  }
}
