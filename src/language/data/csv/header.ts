import { readNumeral } from '../../text/numeral.js'
import { flagOf, hintOf, isMissing } from '../table/vocabulary.js'
import type { Row } from './rows.js'

export interface Header extends Row {
  /** By column, another name that it goes by. */
  aliases?: string[]
  /** The line of its last row, where it takes several. */
  lastLine?: number
}

const filledIn = ({ cells }: Row): number => cells.filter(Boolean).length
const isHeadings = ({ cells }: Row): boolean => cells.length > 1 && cells.every((cell) => !cell || hintOf(cell))
const isWords = ({ cells }: Row): boolean => cells.every((cell) => flagOf(cell) === undefined && !readNumeral(cell))

/** Whether a row stands above the table, as a title, a date or a comment does. */
export function isTitle(row: Row, below: readonly Row[], typed: (row: Row) => string): boolean {
  const [next, ...more] = below.filter(({ cells }) => cells.length > 1)
  if (/^"?sep=/i.test(typed(row))) return true
  // One row of several cells in a list is a member with a comma, not a header.
  if (!next || isHeadings(row) || (more.length === 0 && next !== below.at(-1) && !isHeadings(next))) return false
  if (typed(row).startsWith('#') && row.cells.length !== next.cells.length) return true
  // pandas heads a series with its name alone.
  if (row.cells.length === 2 && !row.cells[0] && next.cells.length === 2 && next.cells[0]) return false
  // The header of a table with one set may start with an empty cell.
  if (filledIn(row) === 1) return row.cells.length === 1 || row.cells.length < next.cells.length || isWords(next)
  // A title that holds a comma has several cells.
  if (!isWords(next)) return false
  if (isHeadings(next) || filledIn(row) < filledIn(next))
    return row.cells.length <= next.cells.length && /[,;:] /.test(typed(row))
  return below[0].line > row.line + 1 && /[,;] /.test(typed(row)) && !/[,;] /.test(typed(next))
}

/** R's `write.table` starts each row with its name, and gives that column no place in the header. */
function lacksRowNames({ cells }: Row, below: readonly Row[], likeR: boolean): boolean {
  if (below.length === 0 || below.some((row) => row.cells.length !== cells.length + 1)) return false
  if (below.every((row, i) => row.cells[0] === String(i + 1))) return true
  if (
    hintOf(cells[0]) === 'item' ||
    isHeadings({ cells, line: 0 }) ||
    new Set(below.map((row) => row.cells[0])).size < below.length
  )
    return false
  const isFlag = (cell: string): boolean => flagOf(cell) !== undefined || isMissing(cell)
  return likeR || (isWords({ cells, line: 0 }) && below.every((row) => row.cells.slice(1).every(isFlag)))
}

/** SurveyMonkey heads a question's first column with the question, and each of its columns with a choice below that. */
function hasChoicesBelow({ cells }: Row, [choices, ...rows]: readonly Row[]): boolean {
  if (rows.length === 0 || !cells[0] || choices.cells[0] || !rows.every((row) => row.cells[0])) return false
  return choices.cells.some((cell, i) => cell && !cells[i]) && isWords(choices)
}

/** The header that starts at a row. `likeR` is whether the file is quoted or delimited as `write.table` does it. */
export function headerAt(row: Row, below: readonly Row[], likeR: boolean): Header {
  // Qualtrics writes a row of codes, a row of questions, and a row of its own ids.
  if (below[1]?.cells[0].startsWith('{"ImportId"'))
    return { cells: below[0].cells, line: row.line, aliases: row.cells, lastLine: below[1].line }
  if (lacksRowNames(row, below, likeR)) return { cells: ['', ...row.cells], line: row.line }
  if (!hasChoicesBelow(row, below)) return row
  const cells = [...row.cells]
  for (const [i, choice] of below[0].cells.entries())
    cells[i] = choice && !/^(?:open-ended )?response$/i.test(choice) ? choice : (cells[i] ?? '')
  return { cells, line: row.line, lastLine: below[0].line }
}
