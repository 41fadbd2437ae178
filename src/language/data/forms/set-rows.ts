import { cite } from '../../problems/cite.js'
import { firstRows, type Row } from '../csv/rows.js'
import type { DataRecorder } from '../data-recorder.js'
import { splitCell } from '../table/cell-lists.js'
import { hintOf, isMissing } from '../table/vocabulary.js'
import { refuseNamed } from './named-column.js'

/** Rows that are looked at to tell whether they have descriptions. */
const SAMPLE_ROWS = 20

const isProse = (cell = ''): boolean => /\s|:\/\//.test(cell)

/** Whether each row's second cell is unlike its members, as in a GMT file under another name. */
const haveDescriptions = (rows: readonly Row[]): boolean =>
  rows.every(
    ({ cells: [, second = '', ...members] }) =>
      members.length > 0 && (isProse(second) || /^(?:na)?$/i.test(second)) && !members.some(isProse),
  )

/** A row for each set: its name, and then its members. In a GMT file, a description comes between them. */
export function readSetRows(rows: () => Iterable<Row>, isGmt: boolean, recorder: DataRecorder): void {
  recorder.form = 'lists'
  refuseNamed(recorder, 'column', 'count')
  const top = isGmt ? [] : firstRows(rows(), SAMPLE_ROWS)
  const isHeader =
    top.length > 1 && top[0].cells.length > 1 && top[0].cells.every((cell) => hintOf(cell.replace(/[ _]?\d+$/, '')))
  const described = isGmt || haveDescriptions(top.slice(Number(isHeader)))
  if (described && !isGmt && top[0]?.cells[1]) {
    const reason = `The second column, with ${cite(top[0].cells[1])}, is read as descriptions and passed over.`
    recorder.warn(top[0].line, 'unused-column', reason, 'Say so by ending the file’s name in `.gmt`.')
  }
  const seen = new Set<string>()
  for (const { cells, line } of rows()) {
    const [name] = cells
    if ((isHeader && line === top[0].line) || /^#(?:\s|$)/.test(name)) {
      recorder.rows.skipped++
      continue
    }
    recorder.rows.read++
    if (!name) recorder.error(line, 'missing-name', 'The row has no set.', 'Start it with the set’s name.')
    if (seen.has(name)) {
      recorder.rows.merged++
      const reason = `${cite(name)} has more than one row, and gets the members of all.`
      if (recorder.wants(name)) recorder.warnOnce(line, 'merged-rows', reason, 'Join the rows, or tell them apart.')
    }
    seen.add(name)
    const set = recorder.set(name, line)
    const start = described ? 2 : 1
    // A row may hold all its members in one cell.
    const separator = !isGmt && cells.length === start + 1 ? /[;|,]/.exec(cells[start])?.[0] : undefined
    const members = separator ? splitCell(cells[start], separator, recorder.place).map(({ text }) => text) : cells
    let end = members.length
    while (end > start && isMissing(members[end - 1])) end--
    if (end < members.length)
      recorder.warnOnce(line, 'missing-value', `${cite(members[end])} is read as an empty cell.`, 'Remove such cells.')
    for (let i = separator ? 0 : start; i < end; i++) recorder.member(members[i], set, line)
  }
}
