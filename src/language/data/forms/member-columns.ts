import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import type { Table } from '../table/cell-table.js'
import type { Column } from '../table/columns.js'
import { isNumeric, onlyNumbers } from '../table/kinds.js'
import { isFiller, isMissing, isPlaceholder } from '../table/vocabulary.js'
import { warnOfColumns } from './column-doubts.js'
import { setsOfHeadings } from './headings.js'
import { refuseNamed } from './named-column.js'
import { paddingOf } from './padding.js'

/** R and pandas write the rows' numbers in a column without a heading. Under one such as `No.` they have to count up. */
export const isRowNumbers = (column: Column): boolean =>
  column.heading
    ? column.serial && /^(?:#|x|n[or]\.?|id|index|row|level_0)$/i.test(column.heading)
    : column.numbers === column.filled

/** pandas writes whole numbers as `102.0` in a column that has empty cells. */
const isFloats = ({ sample }: Column): boolean => [...sample].every((cell) => /^-?\d+\.0$/.test(cell))

/** A column of members for each set. */
export function readColumns(table: Table, recorder: DataRecorder): void {
  recorder.form = 'columns'
  refuseNamed(recorder, 'column', 'count')
  const [first, second] = table.columns
  const numbered =
    second &&
    isRowNumbers(first) &&
    !recorder.chooses(first.heading) &&
    (!first.heading || !table.columns.every(isNumeric))
  if (numbered) recorder.use('row numbers', first)
  const columns = table.columns.slice(numbered ? 1 : 0).filter(({ heading }) => !heading || recorder.wants(heading))
  const sets = setsOfHeadings(columns, table, recorder)
  if (!recorder.options.form) warnOfColumns(columns, table, recorder)
  const paddings = columns.map((column) => paddingOf(column, table))
  // What is typed to pad one column stands for nothing wherever it is.
  const filler = paddings.find((padding) => padding && isFiller(padding) && !isMissing(padding))
  const hasIntegers = columns.some((column) => onlyNumbers(column) && !isFloats(column) && column.fractions === 0)
  const floats = columns.map((column) => hasIntegers && isFloats(column))
  const isWords = columns.map((column) => column.numbers === column.zeros)
  for (const { cells, line } of table.rest()) {
    recorder.rows.read++
    for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
      const cell = cells[columns[i].index]
      if (!cell || recorder.isBroken(cell, line)) continue
      const isPadding = cell === paddings[i] || cell === filler
      if (isPadding || isPlaceholder(cell) || (cell === '0' && isWords[i])) {
        const [how, hint] = isPadding
          ? ['an empty cell', 'Leave such cells empty. If it is a member, move it up.']
          : ['a member', 'If it stands for nothing, leave the cell empty. If it is a member, say `data-form: columns`.']
        if (isPadding || !recorder.options.form)
          recorder.warnOnce(
            line,
            'missing-value',
            `${cite(cell)} under ${cite(columns[i].heading)} is read as ${how}.`,
            hint,
          )
      }
      if (!isPadding) recorder.member(floats[i] ? cell.replace(/\.0$/, '') : cell, sets[i], line)
    }
  }
}
