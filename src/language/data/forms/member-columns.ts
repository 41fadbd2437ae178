import { cite } from '../../problems/cite.js'
import type { DataRecorder } from '../data-recorder.js'
import { joinsNames } from '../table/cell-lists.js'
import type { Column } from '../table/columns.js'
import { isNumeric, isSerial, onlyNumbers, shareCells, variety } from '../table/kinds.js'
import type { Table } from '../table/table.js'
import { isFiller, isMissing, isPlaceholder } from '../table/vocabulary.js'
import { setsOfHeadings } from './headings.js'
import { refuseNamed } from './named-column.js'

/** Fewer rows may be full and apart by chance. */
const FEWEST_RECORDS = 3
const AS_MEMBERS = 'If each column lists a set’s members, say `data-form: columns`.'

/** R and pandas write the rows' numbers in a column without a heading. Under one such as `No.` they have to count up. */
export const isRowNumbers = (column: Column): boolean =>
  column.heading
    ? column.serial && /^(?:#|x|n[or]\.?|index|row|level_0)$/i.test(column.heading)
    : column.numbers === column.filled

/** What fills a column up to the length of the longest, if anything does. */
function paddingOf(column: Column, table: Table): string | undefined {
  const { last = '' } = column
  if (isMissing(last)) return last
  if (last !== '0' && !isFiller(last)) return undefined
  if (last === '0' ? column.zeros > 1 : variety(column) < 1) return last
  // Once, at the end, it could be a member as well. It is not where the other short columns are left empty.
  const isFull = table.columns.every(({ length }) => length === table.length)
  const others = table.columns.filter((other) => other !== column)
  if (!isFull || others.every((other) => other.last === last)) return undefined
  const isOdd = last === '0' ? column.numbers === 1 : !/^\p{Ll}+$/u.test(last)
  return isOdd || others.some((other) => other.last === last && variety(other) < 1) ? last : undefined
}

/** pandas writes whole numbers as `102.0` in a column that has empty cells. */
const isFloats = ({ sample }: Column): boolean => [...sample].every((cell) => /^-?\d+\.0$/.test(cell))

const shapeOf = (cell: string): string => cell.replace(/\d/g, '0')

/** Why the columns may not be lists of members, though they are read so. */
function doubtOf(columns: readonly Column[], table: Table): [reason: string, hint: string] | undefined {
  const measured = columns.find(
    (column) =>
      isNumeric(column) &&
      (column.fractions > 0 || (isSerial(column) && column === columns[0] && !columns.every(isNumeric))),
  )
  const isFull = columns.every(({ filled }) => filled === table.length)
  const numbers = measured ?? (isFull && !columns.every(isNumeric) ? columns.find(isNumeric) : undefined)
  if (numbers)
    return [
      `The numbers in the column ${cite(numbers.heading)} are read as members.`,
      'If a number above 0 puts its row in a set, say `data-form: flags`.',
    ]
  const member = columns.find(
    ({ heading, sample }) =>
      /\d/.test(heading) && [...sample].filter((cell) => shapeOf(cell) === shapeOf(heading)).length * 2 > sample.size,
  )
  if (member)
    return [
      `${cite(member.heading)} is read as a set’s name, but looks like the members below it.`,
      'If the file has no header, add one, or name a list as in `Name = ./list.txt`.',
    ]
  const [first, second] = columns
  const isApart = second && columns.every((a, i) => columns.slice(0, i).every((b) => !shareCells(a, b)))
  if (isFull && isApart && table.length >= FEWEST_RECORDS)
    return [
      'Each column is read as a set, but they are all as long and share no member.',
      'If each row is an item, name the column of its sets with `data-column`.',
    ]
  if (
    first &&
    !second &&
    first.heading.includes(' ') &&
    joinsNames(first.sample, ' ') &&
    [...first.sample].every((cell) => cell.includes(' '))
  )
    return [
      `The file is read as one column, headed ${cite(first.heading)}.`,
      'If spaces part its columns, save it with commas or tabs.',
    ]
  return undefined
}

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
  const doubt = !recorder.options.form && doubtOf(columns, table)
  if (doubt) recorder.warn(table.first.line, 'doubtful-form', doubt[0], `${doubt[1]} ${AS_MEMBERS}`)
  const paddings = columns.map((column) => paddingOf(column, table))
  // A dash that pads one column stands for nothing wherever it is.
  const dash = paddings.find((padding) => padding && /^[-–—]/.test(padding))
  const hasIntegers = columns.some((column) => onlyNumbers(column) && !isFloats(column) && column.fractions === 0)
  const floats = columns.map((column) => hasIntegers && isFloats(column))
  const isWords = columns.map((column) => column.numbers === column.zeros)
  for (const { cells, line } of table.rest()) {
    recorder.rows.read++
    for (let i = 0; i < columns.length && columns[i].index < cells.length; i++) {
      const cell = cells[columns[i].index]
      if (!cell || recorder.isBroken(cell, line)) continue
      const isPadding = cell === paddings[i] || cell === dash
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
