import { OUTSIDE, type Zone } from '../../../sets/zone.js'
import { citeSome } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { holdsLists, isDates, isNumeric, isSerial, isTimes, onlyFlags, shareCells, variety } from '../table/kinds.js'
import { flagOf, isFiller } from '../table/vocabulary.js'
import { setNameOf } from './flag-columns.js'
import { setsOfHeadings } from './headings.js'
import { readItemRows } from './item-rows.js'
import { holdsChosen, zoneReaderOf } from './set-cells.js'

// A survey's replies, a row each. The choices that were ticked are listed in one cell, or have a column each.

/** A heading without its number. */
const stemOf = ({ heading }: Column): string => heading.replace(/\d+\w*|first|second|third|fourth|fifth/gi, '#')

const isBlank = (cell: string): boolean => flagOf(cell) === false || isFiller(cell)

/** The one text that a column holds wherever it is not blank. */
export function tickOf({ sample }: Column): string | undefined {
  if (sample.size > 2) return undefined
  const [tick, other] = [...sample].filter((cell) => !isBlank(cell))
  return tick && !other && flagOf(tick) === undefined ? tick : undefined
}

const wordsOf = (text: string): string => ` ${text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()} `

const isHeadedByTick = (column: Column): boolean => wordsOf(column.heading).includes(wordsOf(tickOf(column)!))

/** The columns that each stand for one choice. `sure` is whether the author has said that there are choices. */
export function tickColumnsOf(table: Table, sure: boolean, recorder: DataRecorder): Column[] {
  const isTicked = (column: Column): boolean => column.filled < table.length || column.sample.size > 1
  const single = table.columns.filter((column) => tickOf(column) && !isNumeric(column))
  // A choice that everybody ticked shows only in its heading.
  const stems = new Set(single.filter(isTicked).map(stemOf))
  const ticks = single.filter((column) => stems.has(stemOf(column)) || isHeadedByTick(column))
  const isChosen = (column: Column): boolean =>
    recorder.chooses(tickOf(column)!) || recorder.chooses(setNameOf(column, recorder))
  const headed = ticks.filter(isHeadedByTick)
  // A list of one member is no choice.
  const recur =
    sure ||
    headed.length > 1 ||
    ticks.some((column) => column.gaps || (variety(column) < 1 && column.sample.size === 1))
  if (!recur || ticks.length < 2) return []
  if (recorder.options.chosen) return ticks.some(isChosen) ? ticks.filter(isChosen) : []
  if (headed.length > 1) return headed
  return sure || ticks.length > table.columns.filter(onlyFlags).length ? ticks : []
}

/** A column for each choice, which holds its name, or a mark that all such columns share. */
export function readTickColumns(table: Table, ticks: readonly Column[], recorder: DataRecorder): void {
  recorder.form = 'choices'
  const marks = new Set(ticks.map(tickOf))
  const nameOf = (column: Column): string => {
    const [tick, heading] = [tickOf(column), setNameOf(column, recorder)]
    return tick && !recorder.chooses(heading) && (marks.size === ticks.length || recorder.chooses(tick))
      ? tick
      : heading
  }
  // `sets:` may add a yes/no question, or a choice that nobody ticked.
  const isAdded = (column: Column): boolean =>
    (onlyFlags(column) || column.filled === 0) && recorder.chooses(setNameOf(column, recorder))
  const columns = table.columns.filter((column) => ticks.includes(column) || isAdded(column))
  const sets = setsOfHeadings(columns, table, recorder, nameOf)
  const tickAt = columns.map(tickOf)
  const zoneOf = ({ cells }: Row): Zone =>
    columns.reduce((zone, { index }, i) => {
      const cell = cells[index] ?? ''
      return cell === tickAt[i] || flagOf(cell) ? zone | sets[i] : zone
    }, OUTSIDE)
  readItemRows(table, columns, zoneOf, recorder)
}

/** Columns such as `Choice 1` and `Choice 2`, which name sets from one stock, beside a column that is not one of them. */
function slotsOf({ columns }: Table): Column[] {
  const numbered = columns.filter((column) => stemOf(column).includes('#') && !isNumeric(column) && !onlyFlags(column))
  const slots = numbered.filter((column) => stemOf(column) === stemOf(numbered[0]))
  const share = slots.slice(1).some((column) => shareCells(slots[0], column))
  return share && slots.length < columns.length && variety(slots[0]) < 1 ? slots : []
}

/** The columns whose cells may name each row's sets: the one reading that is likeliest, or else all the candidates. */
export function answerColumnsOf(
  table: Table,
  sure: boolean,
  recorder: DataRecorder,
): { columns: Column[]; clear: boolean } {
  const slots = slotsOf(table)
  const { chosen } = recorder.options
  if (slots.length > 0 && (!chosen || slots.some((slot) => holdsChosen(slot, recorder))))
    return { columns: slots, clear: true }
  const [first] = table.columns
  const isKeyed = isTimes(first) || isDates(first) || isSerial(first) || first.hint === 'item'
  const answers = table.columns.filter((column) => column.filled > 0 && !isTimes(column) && !isDates(column))
  const recurring = (column: Column): boolean => variety(column) < 1 && !isNumeric(column) && column.hint !== 'item'
  let columns = answers.filter((column) => (chosen ? holdsChosen(column, recorder) : holdsLists(column)))
  if (columns.length === 0 && !chosen && (sure || isKeyed)) columns = answers.filter(recurring)
  if (columns.length === 0 && sure) columns = answers.filter((column) => column !== first || answers.length === 1)
  return { columns, clear: columns.length === 1 }
}

export function refuseAnswers(columns: readonly Column[], recorder: DataRecorder): never {
  const headings = columns.map(({ heading }) => heading)
  const reason = `It is not clear which column holds the sets${headings.length > 0 ? `: ${citeSome(headings)} could` : ''}.`
  const hint = `Name it, as in \`data-column: ${headings[0] ?? 'Answer'}\`. If each column lists a set’s members, say \`data-form: columns\`.`
  throw refusal(recorder.place, 'ambiguous-data', reason, hint)
}

/** Columns whose cells name the sets of their rows. */
export function readAnswers(table: Table, columns: readonly Column[], recorder: DataRecorder): void {
  recorder.form = 'choices'
  const runOn = table.columns.find(({ heading, index }) => !heading && index > columns[0].index)
  if (runOn) {
    const hint = 'Quote a cell that holds the delimiter.'
    throw refusal(recorder.at(runOn.firstLine), 'missing-header', 'The row has more cells than the header.', hint)
  }
  recorder.use('sets', ...columns)
  const readers = columns.map((column) => zoneReaderOf(column, recorder))
  const zoneOf = ({ cells, line }: Row): Zone =>
    columns.reduce((zone, { index }, i) => zone | readers[i](cells[index] ?? '', line), OUTSIDE)
  readItemRows(table, columns, zoneOf, recorder)
}
