import { EulerError } from '../../problem.js'
import { type Condition, MEASURE_OF } from '../../sets/conditions.js'
import { choices, cite } from '../problems/cite.js'
import { Problems, refusal } from '../problems/problems.js'
import { type Place, WHOLE_BLOCK } from '../problems/source-place.js'
import { closest, didYouMean } from '../problems/suggest.js'
import { readValue, startsValue, type Value } from '../syntax/value.js'
import { readAmount } from '../text/amount.js'
import { fold, tidyName, tidyText } from '../text/normalize.js'
import { type Numeral, plainNumeral, readNumeral } from '../text/numeral.js'
import { Scanner } from '../text/scanner.js'
import { type ColorChoice, readColor, readColors } from './css-colors.js'
import { keywordKey, type OptionName } from './option-names.js'

/** In px, from an icon to a poster. */
const WIDTHS = { least: 16, most: 10_000 }
/** In px, from a footnote to a slide's title. */
const FONT_SIZES = { least: 6, most: 72 }
const PX = / ?px$/i
/** An anchor and a language tag are copied into the figure, and no real one is as long. */
const LONGEST_ID = 200
const LONGEST_LANGUAGE_TAG = 100

/** Where a value was given, and what its option is called there. */
export interface Setting {
  label: string
  place: Place
  problems: Problems
}

/** Takes a typed value from a program, or the text that an author wrote. */
interface Reader<Result> {
  (value: unknown, setting: Setting): Result
  /** Its values, where these are keywords. */
  words?: readonly string[]
}

function badValue(value: unknown, { label, place }: Setting, hint: string): Error {
  const scalar = ['string', 'number', 'boolean'].includes(typeof value)
  const shown = scalar ? cite(String(value)) : Array.isArray(value) ? 'this list' : `a value of type ${typeof value}`
  const reason = value === '' ? `\`${label}\` has no value.` : `\`${label}\` cannot be ${shown}.`
  return refusal(place, 'bad-option', reason, hint)
}

export const text: Reader<string> = (value, setting) => {
  if (typeof value !== 'string') throw badValue(value, setting, 'Give a text.')
  return tidyText(value)
}

/** A value that is no prose, as an author would type it in ASCII. */
const typedAs = (value: unknown): string =>
  typeof value === 'string' ? fold(value).trim() : ['number', 'boolean'].includes(typeof value) ? String(value) : ''

export function oneOf<const Word extends string>(...words: Word[]): Reader<Word> {
  const read: Reader<Word> = (value, setting) => {
    const word = words.find((candidate) => keywordKey(candidate) === keywordKey(typedAs(value)))
    if (word) return word
    const use = `Use ${choices(words)}.`
    throw badValue(value, setting, `${didYouMean(typedAs(value), words, '')} ${use}`.trim())
  }
  return Object.assign(read, { words })
}

const anyOf =
  <const Word extends string>(...words: Word[]): Reader<Word[]> =>
  (value, setting) => {
    const parts = typedAs(value).split(/[\s,[\]]+/)
    const items: unknown[] = Array.isArray(value) ? value : parts.some(Boolean) ? parts.filter(Boolean) : [value]
    const chosen = new Set(items.map((item) => oneOf<Word | 'none'>(...words, 'none')(item, setting)))
    if (chosen.has('none') && chosen.size > 1) throw badValue(value, setting, 'Give `none` alone, or leave it out.')
    return words.filter((word) => chosen.has(word))
  }

const boolean: Reader<boolean> = (value, setting) => {
  if (/^(?:true|yes|on|1)$/i.test(typedAs(value))) return true
  if (/^(?:false|no|off|0)$/i.test(typedAs(value))) return false
  throw badValue(value, setting, 'Use `true` or `false`.')
}

const numeralOf = (value: unknown): Numeral | undefined =>
  typeof value === 'number' && Number.isFinite(value) ? plainNumeral(value) : readNumeral(typedAs(value))

/** Past this, a tolerance without a `%` has more likely lost it than is meant. */
const LARGEST_BARE_TOLERANCE = 0.25

const tolerance: Reader<number> = (value, setting) => {
  const numeral = numeralOf(value)
  if (numeral && numeral.value >= 0 && numeral.value <= (numeral.percent ? 100 : LARGEST_BARE_TOLERANCE))
    return numeral.percent ? numeral.value / 100 : numeral.value
  throw badValue(value, setting, 'Give a percentage with its sign, such as `0.5%`.')
}

const seed: Reader<number> = (value, setting) => {
  const numeral = numeralOf(value)
  if (numeral && !numeral.percent && Number.isFinite(numeral.value)) return numeral.value
  throw badValue(value, setting, 'Give a number.')
}

/** A number that may be written with its unit. */
const measureOf = (value: unknown, unit: RegExp): Numeral | undefined =>
  numeralOf(typeof value === 'string' ? typedAs(value).replace(unit, '') : value)

const fontSize: Reader<number> = (value, setting) => {
  const numeral = measureOf(value, PX)
  const { least, most } = FONT_SIZES
  if (numeral && !numeral.percent && numeral.value >= least && numeral.value <= most) return numeral.value
  throw badValue(value, setting, `Give a number of px from ${least} to ${most}, such as \`16\`.`)
}

const rotate: Reader<number> = (value, setting) => {
  const numeral = measureOf(value, / ?(?:°|deg(?:rees)?)$/i)
  if (numeral && !numeral.percent && Number.isFinite(numeral.value)) return numeral.value % 360
  throw badValue(value, setting, 'Give degrees clockwise, such as `90` or `-30`.')
}

const maxMembers: Reader<number> = (value, setting) => {
  if (value === Infinity || /^all$/i.test(typedAs(value))) return Infinity
  const numeral = numeralOf(value)
  if (numeral && !numeral.percent && Number.isInteger(numeral.value) && numeral.value >= 0) return numeral.value
  throw badValue(value, setting, 'Give a whole number, or `all`.')
}

const width: Reader<number> = (value, setting) => {
  const numeral = measureOf(value, PX)
  // Of 1.2 and 1200, only one is a width.
  const px = numeral && !numeral.percent ? Math.max(numeral.value, numeral.withComma ?? 0) : 0
  if (px >= WIDTHS.least && px <= WIDTHS.most) return px
  throw badValue(value, setting, `Give a number of px from ${WIDTHS.least} to ${WIDTHS.most}, such as \`480\`.`)
}

const amountOf = (value: unknown): Numeral | undefined => numeralOf(value) ?? readAmount(typedAs(value))

const minSize: Reader<Numeral> = (value, setting) => {
  const numeral = amountOf(value)
  if (numeral && numeral.value >= 0 && numeral.value <= (numeral.percent ? 100 : Number.MAX_VALUE)) return numeral
  throw badValue(value, setting, 'Give a size, such as `5`, or a percentage, such as `2%`.')
}

const id: Reader<string> = (value, setting) => {
  const anchor = text(value, setting)
  if (anchor.length <= LONGEST_ID && /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:-]*$/u.test(anchor)) return anchor
  throw badValue(value, setting, 'Use letters, digits, `-` and `_`, with no `#` and no spaces.')
}

const lang: Reader<string> = (value, setting) => {
  const tag = typedAs(value).replaceAll('_', '-')
  try {
    // A word such as `german` is well-formed, but names no language.
    if (/^[a-z]{2,3}(?:-|$)/i.test(tag) && tag.length <= LONGEST_LANGUAGE_TAG) return Intl.getCanonicalLocales(tag)[0]
  } catch {
    // A malformed tag is refused below.
  }
  throw badValue(value, setting, 'Give a language tag, such as `en`, `de` or `pt-BR`.')
}

const colors: Reader<ColorChoice[]> = (value, setting) => {
  if (typeof value === 'string') return readColors(value, setting.place)
  if (typeof value !== 'object' || !value) throw badValue(value, setting, 'Give a list, or an object by set name.')
  return Object.entries(value).map(([name, color]) => ({
    name: Array.isArray(value) ? undefined : tidyName(name),
    color: readColor(text(color, setting), setting.place),
  }))
}

const outside: Reader<Value> = (value, setting) => {
  const { place, problems } = setting
  if (Array.isArray(value))
    return { members: value.map((member) => ({ text: tidyName(text(member, setting)), place, quoted: true })) }
  const numeral = amountOf(value)
  if (numeral && numeral.value < 0)
    throw refusal(place, 'negative-size', '`outside` is negative.', 'Give a size of 0 or more.')
  if (numeral) return { size: { numeral, place } }
  if (typeof value !== 'string') throw badValue(value, setting, 'Give a size, a text or a list of members.')
  const scanner = new Scanner(value, place)
  return startsValue(scanner) ? readValue(scanner, problems) : { text: tidyText(value) }
}

const sets: Reader<string[]> = (value, setting) => {
  const scanner = new Scanner(String(value), setting.place)
  const names: string[] = []
  do names.push(scanner.name(/[^,\n]*/y).text)
  while (scanner.skip(',') && scanner.peek() !== '\n')
  if (names.every(Boolean) && scanner.peek() === '\n') return names
  throw badValue(value, setting, 'List names with commas between them.')
}

export const READERS = {
  title: text,
  alt: text,
  caption: text,
  heading: text,
  markdown: boolean,
  proportional: boolean,
  sizes: oneOf('exclusive', 'inclusive'),
  layout: oneOf('auto', 'circles', 'ellipses', 'curves', 'boxes', 'upset'),
  method: oneOf('auto', 'dual', 'inductive'),
  require: anyOf(...(Object.keys(MEASURE_OF) as Condition[])),
  tolerance,
  seed,
  scale: oneOf('linear', 'sqrt', 'log'),
  show: anyOf('counts', 'percent', 'members', 'totals'),
  highlight: text,
  shade: text,
  maxMembers,
  universe: text,
  outside,
  minSize,
  labels: oneOf('auto', 'direct', 'legend', 'outside'),
  look: oneOf('color', 'print', 'heat'),
  colors,
  table: oneOf('hidden', 'visible', 'details', 'none'),
  tableMembers: boolean,
  width,
  narrow: boolean,
  fontSize,
  rotate,
  id,
  lang,
  data: text,
  dataForm: oneOf('columns', 'flags', 'item-set', 'set-item', 'sizes', 'choices', 'lists'),
  dataColumn: text,
  dataCount: text,
  sets,
} satisfies Record<OptionName, Reader<unknown>>

/** Whether an option could have a value. */
export function accepts(name: OptionName, value: string): boolean {
  try {
    READERS[name](value, { label: name, place: WHOLE_BLOCK, problems: new Problems() })
    return true
  } catch (error) {
    if (error instanceof EulerError) return false
    throw error
  }
}

/** Whether a value is one that an option could have, or a slip for one. */
export function isMeantFor(name: OptionName, value: string): boolean {
  const { words = [] }: Reader<unknown> = READERS[name]
  return accepts(name, value) || closest(value, words) !== undefined
}
