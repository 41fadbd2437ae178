import { refusal } from '../../problems/problems.js'
import type { Place } from '../../problems/source-place.js'
import { countLines, type Row } from './rows.js'

// What a table brings along when it is copied from Markdown or from a terminal.

const FENCE = /^ {0,3}(?:```|~~~)[\w ]*$/gm

/** The text within its code fence, if it has one, with every line where it was. */
export function unfenced(text: string, place: Place): string {
  const [open, close, another] = text.matchAll(FENCE)
  if (!open || (!close && text.slice(0, open.index).trim())) return text
  if (another) {
    const line = countLines(text, 0, another.index) + 1
    throw refusal({ ...place, fileLine: line }, 'bad-data', 'A second code fence starts here.', 'Keep one table.')
  }
  return '\n'.repeat(countLines(text, 0, open.index)) + text.slice(open.index + open[0].length, close?.index)
}

/** `|---|:-:|` or `+----+`. */
const isRule = ({ cells }: Row, position: number): boolean =>
  cells.every((cell) => /^[-:+=]*$/.test(cell)) && (position === 1 || cells.some((cell) => cell.length > 1))

/** The rows of a table whose delimiter is the bar, without its rules and its left border. */
export function* pipeRows(rows: Iterable<Row>, bordered: boolean): Generator<Row> {
  let position = 0
  for (const row of rows) {
    if (isRule(row, position++)) continue
    const cells: string[] = []
    for (const cell of bordered && !row.cells[0] ? row.cells.slice(1) : row.cells)
      cells.push(cells.at(-1)?.endsWith('\\') ? `${cells.pop()!.slice(0, -1)}|${cell}` : cell)
    yield { cells, line: row.line, isNote: bordered && row.cells.length === 1 }
  }
}
