import { type Font, graphemesOf, textWidth } from './measure.js'

/** A stretch of text that stays on one line. Its `text` ends with what parts it from the next, if anything does. */
export interface Word {
  text: string
  width: number
  /** Its width at the end of a line. */
  lastWidth: number
  /** How it is written at the end of a line. */
  last: string
}

export interface Line {
  /** It ends with a space if it broke at one, so that the lines join up to the whole text. */
  text: string
  width: number
}

/** A word wider than this, in px, is cut wherever it has to be. */
const WIDEST_WORD = 300
/** No label is worth more characters than this. The table has all of them. */
const LONGEST_TEXT = 400

const SOFT_HYPHEN = '\u00ad'
/** After a space or a soft hyphen, or after the dash or slash between two longish words. */
const BREAK = /(?<=[ \u00ad\u200b])(?=[^ ])|(?<=[^\s\d]{4}[-–/_])(?=\S{6})/
/** Most labels are a count or a short name. */
const PLAIN_WORD = /^[A-Za-z\d,.%]{1,16}$/
const UNSPACED = /[\u3040-\u30ff\u3400-\u9fff]/
/**
 * Chinese and Japanese have no spaces. A phrase is a short run of ideographs (or two of a long one), a run of katakana
 * or of anything else, with the hiragana and the punctuation that may not start a line.
 */
const PHRASE =
  /[「『（《【(]*(?:[\u3400-\u9fff々]{1,4}(?![\u3400-\u9fff々])|[\u3400-\u9fff々]{2}|[\u30a1-\u30faー]+|[^\u3040-\u30ff\u3400-\u9fff]+|.)[\u3040-\u309fー]{0,6}[、。，．・：；！？」』）》】)\s]*/gsu

function wordOf(text: string, font: Font, last = text.replace(/\u00ad$/, '-')): Word {
  const shown = text.replaceAll(SOFT_HYPHEN, '')
  return { text: shown, width: textWidth(shown, font), last, lastWidth: textWidth(last.trimEnd(), font) }
}

function cut(word: Word, font: Font): Word[] {
  if (word.lastWidth <= WIDEST_WORD) return [word]
  const graphemes = graphemesOf(word.text)
  const length = Math.ceil(graphemes.length / Math.ceil((1.5 * word.width) / WIDEST_WORD))
  const words: Word[] = []
  for (let i = 0; i < graphemes.length; i += length) words.push(wordOf(graphemes.slice(i, i + length).join(''), font))
  return words
}

/** A text in the pieces between which a line may break. */
export function wordsOf(text: string, font: Font, longest = LONGEST_TEXT): Word[] {
  if (PLAIN_WORD.test(text)) {
    const width = textWidth(text, font)
    return [{ text, width, last: text, lastWidth: width }]
  }
  const shown = text.length > longest ? `${graphemesOf(text.slice(0, longest)).slice(0, -1).join('')}…` : text
  return shown.split(/\s*\n\s*/).flatMap((line, i, lines) => {
    const words = (i < lines.length - 1 ? `${line} ` : line)
      .replace(/[ \t]+/g, ' ')
      .split(BREAK)
      .flatMap((piece) => (UNSPACED.test(piece) ? piece.match(PHRASE)! : piece))
      .flatMap((piece) => cut(wordOf(piece, font), font))
    // Nothing fits after an author's own line break.
    if (i < lines.length - 1) words.at(-1)!.width = Infinity
    return words
  })
}

/** An item wider than this, in px, may break like any text. */
const WIDEST_ITEM = 150

/** A list that breaks between its items. A break stands in for the comma. */
export function itemsOf(items: readonly string[], font: Font): Word[] {
  const long = items.map((item) => textWidth(item, font) > WIDEST_ITEM)
  const keepCommas = long.includes(true)
  return items.flatMap((item, i) => {
    const text = i < items.length - 1 ? `${item}, ` : item
    return long[i] ? wordsOf(text, font) : wordOf(text, font, keepCommas || text === item ? text : `${item} `)
  })
}

function fill(words: readonly Word[], limit: number): Line[] {
  const lines: Line[] = []
  let text = ''
  let width = 0
  for (const [i, word] of words.entries()) {
    if (i + 1 < words.length && width + word.width + words[i + 1].lastWidth <= limit) {
      text += word.text
      width += word.width
    } else {
      lines.push({ text: text + word.last, width: width + word.lastWidth })
      text = ''
      width = 0
    }
  }
  return lines
}

export function widestOf(lines: readonly { width: number }[]): number {
  let widest = 0
  for (let i = 0; i < lines.length; i++) widest = Math.max(widest, lines[i].width)
  return widest
}

/** As few lines as stay within `limit` px, or within the widest word, and those as even as they can be. */
export function wrap(words: readonly Word[], limit: number): Line[] {
  if (words.length === 1) return [{ text: words[0].last, width: words[0].lastWidth }]
  const widestWord = words.reduce((most, { lastWidth }) => Math.max(most, lastWidth), 0)
  let lines = fill(words, Math.max(limit, widestWord))
  while (lines.length > 1 && widestOf(lines) > widestWord + 1) {
    const narrower = fill(words, widestOf(lines) - 1)
    if (narrower.length > lines.length) break
    lines = narrower
  }
  return lines
}
