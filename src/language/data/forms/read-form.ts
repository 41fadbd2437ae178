import type { Chosen } from '../../options/choose-options.js'
import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { DataRecorder } from '../data-recorder.js'
import { isNumeric, mostlyRepeats, shareCells, type Table, variety } from '../table/columns.js'
import { looksLikeFlags } from './flag-columns.js'
import { readFlags } from './flags.js'
import { pairByCells, pairByHeadings, readPairs } from './item-set-pairs.js'
import { isRowNumbers, readColumns } from './member-columns.js'
import { looksLikeSizes, readSizes } from './zone-sizes.js'

/** Fewer cells may repeat by chance. */
const FEWEST_TELLING_CELLS = 4

export type Form = NonNullable<Chosen['values']['dataForm']>

const SAY_WHICH = 'Say what it holds with `data-form:` and `columns`, `flags`, `item-set`, `set-item` or `sizes`.'

/** Any table could be columns of members, so that reading is refused where the cells speak against it. */
function doubtAboutColumns({ columns: all }: Table, recorder: DataRecorder): string | undefined {
  const columns = all.filter(({ heading }) => recorder.wants(heading))
  const apart = columns.length === 2 && !shareCells(columns[0], columns[1])
  const repeating = columns.find(
    (column) => (column.sampled >= FEWEST_TELLING_CELLS && mostlyRepeats(column)) || (apart && variety(column) < 1),
  )
  if (repeating) return `${cite(repeating.heading)} repeats its cells, so it may not be a list of members`
  const named = columns.length > 1 && columns.find(({ heading }) => /^(?:name|id|item)$/i.test(heading))
  if (named) return `${cite(named.heading)} heads items, but no other column holds their sets`
  const headings = new Set(columns.map(({ heading }) => heading))
  const cell = columns.flatMap(({ sample }) => [...sample]).find((cell) => headings.has(cell))
  if (cell) return `${cite(cell)} is both a heading and a cell, so the first row may be no header`
  const counts = apart && columns[0].filled === columns[1].filled && columns.filter(isNumeric)
  if (counts && counts.length === 1) return `${cite(counts[0].heading)} could hold sizes or members`
  return undefined
}

function readAs(form: Form, table: Table, recorder: DataRecorder): void {
  const [first, second] = table.columns
  if (form === 'columns') readColumns(table, recorder)
  else if (form === 'flags') readFlags(table, recorder)
  else if (!second) throw refusal(recorder.place, 'bad-data', 'The table has only one column.', SAY_WHICH)
  else if (form === 'sizes') readSizes(table, recorder)
  else
    readPairs(table, form === 'item-set' ? { item: first, set: second } : { item: second, set: first }, true, recorder)
}

/** Finds which form a table has, unless the author has said so, and reads it. */
export function readForm(whole: Table, form: Form | undefined, recorder: DataRecorder): void {
  if (whole.columns.length === 0) return
  const numbered = whole.columns.length > 2 && isRowNumbers(whole.columns[0])
  const table = numbered ? { ...whole, columns: whole.columns.slice(1) } : whole
  const told = form ?? (looksLikeSizes(table) ? 'sizes' : looksLikeFlags(table) ? 'flags' : undefined)
  const pair = told ? undefined : (pairByHeadings(table) ?? pairByCells(table))
  if (told) readAs(told, table, recorder)
  else if (pair) readPairs(table, pair, false, recorder)
  else if (table.columns.some(({ last }) => last)) {
    const doubt = doubtAboutColumns(table, recorder)
    if (doubt)
      throw refusal(recorder.place, 'ambiguous-data', `The form of the table is not clear: ${doubt}.`, SAY_WHICH)
    readColumns(table, recorder)
  }
}
