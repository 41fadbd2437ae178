import { type Font, graphemesOf } from './measure.js'
import { merged, type Run, splitRuns, textIn, widthOfRuns } from './runs.js'

/** A stretch of text that stays on one line. Its `runs` end with what parts it from the next, if anything does. */
export interface Word {
  runs: readonly Run[]
  width: number
  /** Its width at the end of a line. */
  lastWidth: number
  /** How it is written at the end of a line. */
  last: readonly Run[]
}

export interface Line {
  /** It ends with a space if it broke at one, so that the lines join up to the whole text. */
  text: string
  /** That text in its styles. */
  runs: readonly Run[]
  width: number
  /** Whether it starts an item of a list with bullets. */
  hasBullet?: boolean
}

/** A word wider than this, in em, is cut wherever it has to be. */
const WIDEST_WORD = 21
/** No label is worth more characters than this. The table has all of them. */
const LONGEST_TEXT = 400

/** Code of up to this many characters is read as one word. */
const WHOLE_CODE = 20

const SOFT_HYPHEN = '\u00ad'
/** After a space, a line break or a soft hyphen, or after the dash or slash between two longish words. */
const BREAK = /(?<=[ \u00ad\u200b])(?=[^ \n])|(?<=\n)|(?<=[^\s\d]{4}[-–/_])(?=\S{6})/
/** Most labels are a count or a short name. */
const PLAIN_WORD = /^[A-Za-z\d,.%]{1,16}$/
/** What is written otherwise at the end of a line. */
const BREAKING = /\u00ad|\s$/
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/
/**
 * Chinese and Japanese have no spaces. A phrase is a short run of ideographs (or two of a long one), a run of katakana
 * or of anything else, with the hiragana and the punctuation that may not start a line.
 */
const PHRASE =
  /[「『（《【(]*(?:[\u3400-\u9fff々]{1,4}(?![\u3400-\u9fff々])|[\u3400-\u9fff々]{2}|[\u30a1-\u30faー]+|[^\u3040-\u30ff\u3400-\u9fff]+|.)[\u3040-\u309fー]{0,6}[、。，．・：；！？」』）》】)\s]*/gsu

/** Runs with a change to the end of their text. */
const ending = (runs: readonly Run[], change: (text: string) => string): Run[] =>
  runs.map(({ text, style }, i) => ({ text: i === runs.length - 1 ? change(text) : text, style }))

const unhyphenated = (runs: readonly Run[]): Run[] =>
  runs.map(({ text, style }) => ({ text: text.replaceAll(SOFT_HYPHEN, ''), style }))

/** Runs that are not to be broken. */
export function wordOf(piece: readonly Run[], font: Font): Word {
  if (piece.length === 1 && !BREAKING.test(piece[0].text)) {
    const width = widthOfRuns(piece, font)
    return { runs: piece, width, last: piece, lastWidth: width }
  }
  const last = ending(piece, (text) => text.replace(/\u00ad$/, '-').replace(/\n$/, ' '))
  const runs = unhyphenated(piece)
  // Nothing fits after an author's own line break.
  const width = piece.at(-1)?.text.endsWith('\n') ? Infinity : widthOfRuns(runs, font)
  const lastWidth = widthOfRuns(
    ending(last, (text) => text.trimEnd()),
    font,
  )
  return { runs, width, last, lastWidth }
}

/** A word in pieces of less than `widest` px, if it is wider. */
export function cut(word: Word, font: Font, widest = WIDEST_WORD * font.size): Word[] {
  if (word.lastWidth <= widest) return [word]
  const graphemes = graphemesOf(textIn(word.runs).replace('\n', ' '))
  const count = Math.ceil(graphemes.length / Math.ceil((1.5 * word.lastWidth) / widest))
  const lengths: number[] = []
  for (let i = 0; i < graphemes.length; i += count) lengths.push(graphemes.slice(i, i + count).join('').length)
  return splitRuns(word.runs, lengths).map((piece) => wordOf(piece, font))
}

function shortened(runs: readonly Run[], longest: number): readonly Run[] {
  const text = textIn(runs)
  if (text.length <= longest) return runs
  const kept = graphemesOf(text.slice(0, longest)).slice(0, -1).join('')
  return [...splitRuns(runs, [kept.length])[0], { text: '…' }]
}

/** A text in the pieces between which a line may break. */
export function wordsOf(text: string | readonly Run[], font: Font, longest = LONGEST_TEXT): Word[] {
  const given = typeof text === 'string' ? [{ text }] : text
  if (given.length === 1 && PLAIN_WORD.test(given[0].text)) return [wordOf(given, font)]
  const runs = shortened(given, longest).map(({ text, style }) => ({
    text: text.replace(/\s*\n\s*/g, '\n').replace(/[ \t]+/g, ' '),
    style,
  }))
  const lengths = runs
    .map(({ text, style }) => (style?.code && text.length <= WHOLE_CODE ? 'x'.repeat(text.length) : text))
    .join('')
    .split(BREAK)
    .flatMap((piece) => (UNSPACED.test(piece) ? piece.match(PHRASE)! : piece))
    .map(({ length }) => length)
  return splitRuns(runs, lengths).flatMap((piece) => cut(wordOf(piece, font), font))
}

/** The words from one index up to another, as a line would hold them. */
interface Span {
  from: number
  to: number
  width: number
}

function fill(words: readonly Word[], limit: number): Span[] {
  const spans: Span[] = []
  let from = 0
  let width = 0
  for (const [i, word] of words.entries()) {
    if (i + 1 < words.length && width + word.width + words[i + 1].lastWidth <= limit) width += word.width
    else {
      spans.push({ from, to: i + 1, width: width + word.lastWidth })
      from = i + 1
      width = 0
    }
  }
  return spans
}

function lineOf(words: readonly Word[], { from, to, width }: Span): Line {
  const runs: Run[] = []
  for (let i = from; i < to; i++) runs.push(...(i < to - 1 ? words[i].runs : words[i].last))
  return { text: textIn(runs), runs: runs.length > 1 ? merged(runs) : runs, width }
}

export function widestOf(lines: readonly { width: number }[]): number {
  let widest = 0
  for (let i = 0; i < lines.length; i++) widest = Math.max(widest, lines[i].width)
  return widest
}

/** As few lines as stay within `limit` px, or within the widest word, and those as even as they can be. */
export function wrap(words: readonly Word[], limit: number): Line[] {
  if (words.length === 1) return [{ text: textIn(words[0].last), runs: words[0].last, width: words[0].lastWidth }]
  const widestWord = words.reduce((most, { lastWidth }) => Math.max(most, lastWidth), 0)
  let spans = fill(words, Math.max(limit, widestWord))
  while (spans.length > 1 && widestOf(spans) > widestWord + 1) {
    const narrower = fill(words, widestOf(spans) - 1)
    if (narrower.length > spans.length) break
    spans = narrower
  }
  return spans.map((span) => lineOf(words, span))
}
