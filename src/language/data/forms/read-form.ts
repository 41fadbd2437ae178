import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { Form } from '../account.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { holdsLists, isDates, isNumeric, isTimes, mostlyRepeats, shareCells, variety } from '../table/kinds.js'
import { answerColumnsOf, readAnswers, readTickColumns, refuseAnswers, tickColumnsOf } from './choices.js'
import { flaggedIn, hasAmounts, looksLikeAmounts, looksLikeFlags, setNameOf } from './flag-columns.js'
import { readFlags } from './flags.js'
import { readPairs } from './item-set-pairs.js'
import { isRowNumbers, readColumns } from './member-columns.js'
import { countColumnOf, setsColumnOf } from './named-column.js'
import { arePaddedLists, endsInPlaceholder } from './padding.js'
import { meltedPair, type Pair, pairByCells, pairByHeadings, pairWith } from './pair-columns.js'
import { holdsChosen } from './set-cells.js'
import { reportUnread } from './unread.js'
import { looksLikeSizes, readSizes } from './zone-sizes.js'

/** Fewer cells may repeat by chance. */
const FEWEST_TELLING_CELLS = 4

const SAY_WHICH =
  'Say what it holds with `data-form:` and `columns` (a column of members for each set), `lists` (a row of them), `flags` (a yes/no column for each set), `item-set`, `set-item` or `sizes`. Or name the column of each row’s sets with `data-column`.'

/** Reads a table in one form. */
type Reading = () => void

/** Any table could be columns of members, so that reading is refused where the cells speak against it. */
function doubtAboutColumns({ columns: all }: Table, recorder: DataRecorder): string | undefined {
  const columns = all.filter(({ heading }) => recorder.wants(heading))
  const apart = columns.length === 2 && !shareCells(columns[0], columns[1])
  const repeats = (column: Column): boolean =>
    (column.sampled >= FEWEST_TELLING_CELLS && mostlyRepeats(column)) || (apart && variety(column) < 1)
  const repeating = columns.find((column) => !endsInPlaceholder(column) && repeats(column))
  if (repeating) return `${cite(repeating.heading)} repeats its cells, so it may not be a list of members`
  const named = columns.length > 1 && columns.find(({ heading }) => /^(?:name|id|item)$/i.test(heading))
  if (named) return `${cite(named.heading)} heads items, but no other column holds their sets`
  const headings = new Set(columns.map(({ heading }) => heading))
  const cell = columns.flatMap(({ sample }) => [...sample]).find((cell) => headings.has(cell))
  if (cell) return `${cite(cell)} is both a heading and a cell, so the first row may be no header`
  const counts = apart && columns[0].filled === columns[1].filled && columns.filter(isNumeric)
  if (counts && counts.length === 1 && counts[0].heading)
    return `${cite(counts[0].heading)} could hold sizes or members`
  return undefined
}

/** Rows are merged by their item, but never by the time at which they were written. */
function asPairs(table: Table, pair: Pair, recorder: DataRecorder): Reading {
  const isReplies = isTimes(pair.item) || (isDates(pair.item) && holdsLists(pair.set)) || countColumnOf(table, recorder)
  return isReplies ? () => readAnswers(table, [pair.set], recorder) : () => readPairs(table, pair, recorder)
}

function asChoices(table: Table, recorder: DataRecorder): Reading {
  const ticks = tickColumnsOf(table, true, recorder)
  if (ticks.length > 0) return () => readTickColumns(table, ticks, recorder)
  const { columns, clear } = answerColumnsOf(table, true, recorder)
  return () => (clear ? readAnswers(table, columns, recorder) : refuseAnswers(columns, recorder))
}

/** The reading that `data-column` asks for. */
function byColumn(set: Column, table: Table, recorder: DataRecorder): Reading {
  const { form } = recorder.options
  const others = table.columns.filter((column) => column !== set)
  const item = others.find(({ hint }) => hint === 'item') ?? others[0]
  const pair = form === 'choices' ? undefined : (pairWith(set, table) ?? (form && item ? { item, set } : undefined))
  return pair ? asPairs(table, pair, recorder) : () => readAnswers(table, [set], recorder)
}

/** The reading that `data-form` asks for. */
function byForm(form: Form, table: Table, recorder: DataRecorder): Reading {
  const [first, second] = table.columns
  const named = setsColumnOf(table, recorder)
  if (form === 'columns') return () => readColumns(table, recorder)
  if (form === 'flags') return () => readFlags(table, hasAmounts(table), recorder)
  if (form === 'choices') return named ? byColumn(named, table, recorder) : asChoices(table, recorder)
  if (!second) throw refusal(recorder.place, 'bad-data', 'The table has only one column.', SAY_WHICH)
  if (form === 'sizes') return () => readSizes(table, recorder)
  if (named) return byColumn(named, table, recorder)
  const [item, set] = form === 'item-set' ? [first, second] : [second, first]
  const melted = meltedPair(table)
  if (countColumnOf(table, recorder)) return () => readAnswers(table, [set], recorder)
  return () => readPairs(table, { item, set, membership: melted?.membership }, recorder)
}

/** A table without the columns that `sets:` leaves out, but for its first. */
const withChosen = (table: Table, recorder: DataRecorder): Table => ({
  ...table,
  columns: table.columns.filter((column, i) => i === 0 || recorder.chooses(setNameOf(column, recorder))),
})

/** The reading that the cells show. The forms that leave the least to chance are tried first. */
function byCells(table: Table, recorder: DataRecorder): Reading {
  const { chosen } = recorder.options
  const count = countColumnOf(table, recorder)
  const melted = !count && meltedPair(table)
  if (melted) return () => readPairs(table, melted, recorder)
  if (!count && looksLikeSizes(table)) return () => readSizes(table, recorder)
  if (!count && arePaddedLists(table)) return () => readColumns(table, recorder)
  const ticks = tickColumnsOf(table, false, recorder)
  if (ticks.length > 0) return () => readTickColumns(table, ticks, recorder)
  const choosesHeadings = table.columns.some((column) => recorder.chooses(setNameOf(column, recorder)))
  const answers = answerColumnsOf(table, false, recorder)
  // One yes/no question makes no diagram, and `sets:` may choose from a column's cells.
  const prefersAnswers = chosen
    ? !choosesHeadings && answers.columns.length > 0
    : flaggedIn(table).length === 1 && answers.columns.some(holdsLists)
  const isSparse = table.columns.filter(({ zeros }) => zeros > 0).length * 2 >= table.columns.length
  const namesSets = pairByHeadings(table) !== undefined || (answers.columns.some(holdsLists) && !isSparse)
  const mayBeAmounts = chosen ? choosesHeadings : !namesSets
  if (!count && mayBeAmounts && looksLikeAmounts(chosen ? withChosen(table, recorder) : table))
    return () => readFlags(table, true, recorder)
  if (!prefersAnswers && (looksLikeFlags(table) || (count && flaggedIn(table).some((column) => column !== count))))
    return () => readFlags(table, false, recorder)
  if (count && table.columns.length > 1 && !chosen && !(answers.clear && variety(answers.columns[0]) < 1))
    return () => readSizes(table, recorder)
  const pair = pairByHeadings(table) ?? pairByCells(table)
  if (pair && (!prefersAnswers || !chosen || holdsChosen(pair.set, recorder))) return asPairs(table, pair, recorder)
  if (answers.clear && !choosesHeadings) {
    const [set, another] = answers.columns
    return another ? () => readAnswers(table, answers.columns, recorder) : byColumn(set, table, recorder)
  }
  if (answers.columns.length > 0 && !choosesHeadings) refuseAnswers(answers.columns, recorder)
  const doubt = doubtAboutColumns(table, recorder)
  if (doubt) throw refusal(recorder.place, 'ambiguous-data', `The form of the table is not clear: ${doubt}.`, SAY_WHICH)
  return () => readColumns(table, recorder)
}

/** Finds which form a table has, unless the author has said so, reads it, and reports what is left unread. */
export function readForm(whole: Table, recorder: DataRecorder): void {
  if (whole.columns.length === 0) return
  recorder.use('unused', ...whole.columns)
  recorder.rows.skipped += whole.titles.length
  let table = whole
  while (
    table.columns.length > 2 &&
    !table.columns[0].heading &&
    isRowNumbers(table.columns[0]) &&
    table.columns[0].index < 2
  ) {
    recorder.use('row numbers', table.columns[0])
    table = { ...table, columns: table.columns.slice(1) }
  }
  const { form } = recorder.options
  const named = setsColumnOf(table, recorder)
  if (form) byForm(form, table, recorder)()
  else if (named) byColumn(named, table, recorder)()
  else if (table.length > 0 || looksLikeSizes(table) || pairByHeadings(table)) byCells(table, recorder)()
  reportUnread(table, recorder)
}
