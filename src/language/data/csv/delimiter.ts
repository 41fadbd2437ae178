import { EulerError } from '../../../problem.js'
import type { Place } from '../../problems/source-place.js'
import { readNumeral } from '../../text/numeral.js'
import { flagOf, hintOf, isMissing } from '../table/vocabulary.js'
import { type Row, rowsOf } from './rows.js'

/** Rows that each delimiter is tried on: enough to outvote any titles. */
const SAMPLE_ROWS = 100
/** A header as R's `write.table` quotes it. */
const QUOTED_WORDS = /^"[^"\n]*"(?:(?: "[^"\n]*")+\n|\n"1" )/
/** A row of a Markdown table, and the rule below it. */
const PIPE_HEADER = /^[^\n|]*\|.*\n[ |:]*-[-|: +]*$/m
/** Characters at a text's start in which a pipe table's header is looked for. */
const HEAD_LENGTH = 5000

function sampleOf(text: string, delimiter: string, place: Place): Row[] {
  const rows: Row[] = []
  try {
    for (const row of rowsOf(text, delimiter, place)) if (rows.push(row) === SAMPLE_ROWS) break
  } catch (error) {
    // With the right delimiter, the same error comes again when the rows are read.
    if (!(error instanceof EulerError)) throw error
  }
  return rows
}

const isValue = (cell: string): boolean => flagOf(cell) !== undefined || isMissing(cell) || !!readNumeral(cell)

/** Names hold spaces too, so spaces part cells only under known headings, after R's row numbers, or between columns of values. */
function isSpaced([header, ...rows]: readonly Row[]): boolean {
  const width = header?.cells.length ?? 0
  if (width < 2 || rows.length === 0) return false
  const rowWidth = rows[0].cells.length
  if (rows.some(({ cells }) => cells.length !== rowWidth) || (rowWidth !== width && rowWidth !== width + 1))
    return false
  const isNumbered = rowWidth > width && rows.every(({ cells }, i) => cells[0] === String(i + 1))
  return isNumbered || header.cells.every(hintOf) || rows.every(({ cells }) => cells.slice(-2).every(isValue))
}

/** The delimiter that splits the most rows. Of two that split as many, the rarer in prose is taken. */
export function delimiterOf(text: string, place: Place): string {
  const declared = /^"?sep=(.)"?\n/i.exec(text)
  if (declared) return declared[1]
  if (QUOTED_WORDS.test(text)) return ' '
  if (PIPE_HEADER.test(text.slice(0, HEAD_LENGTH))) return '|'
  let best = { delimiter: ',', split: 0 }
  for (const delimiter of ['\t', ';', ',', '|']) {
    if (!text.includes(delimiter)) continue
    const split = sampleOf(text, delimiter, place).filter(({ cells }) => cells.length > 1).length
    if (split > best.split) best = { delimiter, split }
  }
  return best.split === 0 && isSpaced(sampleOf(text, ' ', place)) ? ' ' : best.delimiter
}
