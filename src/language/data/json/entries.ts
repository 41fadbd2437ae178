import { cite } from '../../problems/cite.js'
import { refusal } from '../../problems/problems.js'
import type { Place } from '../../problems/source-place.js'
import { countLines } from '../csv/rows.js'

/** Of the text at a syntax error: more than a message shows. */
const CITED_CHARACTERS = 100

/** Elements of a long list that are parsed at once. */
const PIECE_LENGTH = 2000

/** An element of the outermost array, or a member of the outermost object. */
export interface Entry {
  key: string
  value: unknown
  line: number
  /** Where a long list was asked for in pieces, those after `value`. */
  more?: () => Iterable<unknown[]>
}

function endOfString(text: string, start: number): number {
  let at = start + 1
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at
}

/** The offset of the first of `stops` that is in no string and no brackets. */
function findStop(text: string, from: number, stops: string): number {
  let depth = 0
  for (let at = from; at < text.length; at++) {
    const character = text[at]
    if (character === '"') at = endOfString(text, at)
    else if (depth === 0 && stops.includes(character)) return at
    else if (character === '[' || character === '{') depth++
    else if (character === ']' || character === '}') depth--
  }
  return text.length
}

/** Python writes a missing number as `NaN`, which JSON lacks. */
const parse = (source: string): unknown =>
  JSON.parse(
    source.includes('NaN')
      ? source.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN/g, (token) => (token === 'NaN' ? 'null' : token))
      : source,
  )

/** The offsets of the bracket at `start`, of the commas that cut its list into pieces, and of the list's end. */
function cutsOf(text: string, start: number): number[] {
  const cuts = [start]
  for (let at = start, count = 1; ; count++) {
    at = findStop(text, at + 1, ',]')
    if (text[at] !== ',') return [...cuts, at]
    if (count % PIECE_LENGTH === 0) cuts.push(at)
  }
}

const SPACE = /\s*/y

/**
 * Parsing the whole text at once would lose each entry's line, drop all but the last of a repeated key,
 * and put keys such as `2026` out of order.
 */
export function* entriesOf(text: string, place: Place, inPieces = false): Generator<Entry> {
  let [at, line] = [0, 1]
  const moveTo = (offset: number): void => {
    SPACE.lastIndex = offset
    const to = offset < text.length && SPACE.test(text) ? SPACE.lastIndex : text.length
    line += countLines(text, at, to)
    at = to
  }
  const invalid = (from = at): Error => {
    const where = from < text.length ? `at ${cite(text.slice(from, from + CITED_CHARACTERS))}` : 'where it ends'
    const hint = 'Check its commas and brackets, and that texts are in double quotes. JSON takes no comments.'
    return refusal(
      { ...place, fileLine: countLines(text, 0, from) + 1 },
      'bad-json',
      `The JSON is not valid ${where}.`,
      hint,
    )
  }
  const parseUpTo = (stops: string): unknown => {
    const end = findStop(text, at, stops)
    try {
      const value: unknown = parse(text.slice(at, end))
      moveTo(end)
      return value
    } catch {
      throw invalid()
    }
  }
  const parsePieces = (cuts: readonly number[]): Pick<Entry, 'value' | 'more'> => {
    const pieceAt = (i: number): unknown[] => {
      try {
        return parse(`[${text.slice(cuts[i] + 1, cuts[i + 1])}]`) as unknown[]
      } catch {
        throw invalid(cuts[i] + 1)
      }
    }
    moveTo(cuts.at(-1)! + 1)
    function* more(): Generator<unknown[]> {
      for (let i = 1; i < cuts.length - 1; i++) yield pieceAt(i)
    }
    return { value: pieceAt(0), more }
  }
  moveTo(0)
  const close = { '[': ']', '{': '}' }[text[at]]
  if (!close) throw invalid()
  for (moveTo(at + 1); text[at] !== close; ) {
    const start = line
    const key = close === '}' ? parseUpTo(':') : ''
    if (typeof key !== 'string') throw invalid()
    if (close === '}') moveTo(at + 1)
    const cuts = inPieces && text[at] === '[' ? cutsOf(text, at) : []
    yield { key, ...(cuts.length > 2 ? parsePieces(cuts) : { value: parseUpTo(`,${close}`) }), line: start }
    if (text[at] === ',') moveTo(at + 1)
  }
  moveTo(at + 1)
  if (at < text.length) throw invalid()
}

/** The values of JSON Lines. */
export function* linesOf(text: string, place: Place): Generator<Entry> {
  let [at, line] = [0, 1]
  for (const { 0: source, index } of text.matchAll(/\S[^\n]*/g)) {
    line += countLines(text, at, index)
    at = index
    let value: unknown
    try {
      value = parse(source)
    } catch {
      const reason = `The JSON is not valid at ${cite(source)}.`
      throw refusal({ ...place, fileLine: line }, 'bad-json', reason, 'Write one whole record on each line.')
    }
    yield { key: '', value, line }
  }
}
