import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import type { Unit } from '../spec.js'
import { fold } from './normalize.js'

type DecimalMark = '.' | ','

/** A number as it was written. */
export interface Numeral {
  text: string
  /** Where the text is ambiguous, what it means with a decimal point. */
  value: number
  /** What an ambiguous text, such as `1,200` or `1.200`, means with a decimal comma. */
  withComma?: number
  /** The decimal mark that its writer evidently uses. */
  mark?: DecimalMark
  percent: boolean
  /** Its currency and abbreviation, if it has either. The values are those written out in full. */
  unit?: Unit
}

const PARTS = /^([-+]?) ?([\d.,_'’ ]*\d[.]?)(e[-+]?\d+)? ?(%?)$/i
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/
/** Groups of three, or India's groups of two before a last one of three. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,'’ ])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/
/** More characters than any size in range takes, written out in groups. */
const LONGEST = 400
/** Of a double's 15 digits, those that stay exact through thousands of additions. */
const EXACT_DIGITS = 13

const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.')

function readDigits(digits: string, mark: DecimalMark): string | undefined {
  const [whole, fraction = '', ...more] = digits.split(mark)
  const sound = /^(?:\d+(?:_\d+)*)?$/.test(whole) || GROUPED.test(whole)
  if (more.length > 0 || !sound || !/^(?:\d+(?:_\d+)*)?$/.test(fraction)) return undefined
  return `${whole.replace(/\D/g, '')}.${fraction.replaceAll('_', '')}`
}

/** A number that a program gave, and that nobody wrote. */
export const plainNumeral = (value: number): Numeral => ({ text: String(value), value, percent: false })

export function readNumeral(text: string): Numeral | undefined {
  if (/^\d{1,15}$/.test(text)) return { text, value: Number(text), percent: false }
  if (/^[a-z]/i.test(text)) return undefined
  const parts = text.length < LONGEST && PARTS.exec(fold(text).trim())
  if (!parts) return undefined
  const [, sign, digits, exponent = '', unit] = parts
  const percent = unit === '%'
  const [point, comma] = [readDigits(digits, '.'), readDigits(digits, ',')]
  const evaluate = (plain: string): number => {
    const value = Number(sign + plain + exponent)
    // What underflows must not pass for the zero that removes a zone.
    return value === 0 ? (/[1-9]/.test(plain) ? Number.MIN_VALUE : 0) : value
  }
  if (point && comma && AMBIGUOUS.test(digits)) {
    if (!exponent && !percent) return { text, value: evaluate(point), withComma: evaluate(comma), percent }
    // Neither a mantissa nor a share runs into the thousands.
    return { text, value: evaluate(digits.replace(',', '.')), percent }
  }
  const plain = point ?? comma
  if (!plain) return undefined
  return { text, value: evaluate(plain), mark: point && comma ? undefined : point ? '.' : ',', percent }
}

/** Asking `Intl` costs more than reading a number, and a file has one language. */
let lastLanguage: { lang: string; mark: DecimalMark } | undefined

function markOf(lang: string): DecimalMark {
  if (lastLanguage?.lang !== lang) {
    // Without the fallback, a language that Intl lacks would take the machine's own.
    const sample = new Intl.NumberFormat([lang, 'en'], { numberingSystem: 'latn' }).format(0.5)
    lastLanguage = { lang, mark: sample.includes(',') ? ',' : '.' }
  }
  return lastLanguage.mark
}

/** What is known of how the numbers of one block or file are written. */
export interface Convention {
  lang?: string
  /** The marks that its unambiguous numbers show. */
  marks: ReadonlySet<DecimalMark | undefined>
  /** One program writes all of a file, so its other numbers settle the doubtful ones. */
  source: 'block' | 'file' | 'file with semicolons'
}

/** Sizes stay within this factor of 1, so that their sums and squares are finite and not zero. */
const RANGE = 1e100

/** The value of a numeral that may be ambiguous, by the language or else by the numbers round it. */
function disambiguate(numeral: Numeral, place: Place, { lang, marks, source }: Convention, problems: Problems): number {
  const { text, value, withComma } = numeral
  if (withComma === undefined) return value
  const shown = marks.has('.') === marks.has(',') ? undefined : marks.has('.') ? '.' : ','
  const mark = lang ? markOf(lang) : (source !== 'block' && shown) || '.'
  const [taken, other] = mark === '.' ? [value, withComma] : [withComma, value]
  const hint = 'Say which with `lang`, such as `lang: en` for 1,200.5 or `lang: de` for 1.200,5.'
  if (!lang && !shown && source === 'file with semicolons')
    problems.error(place, 'ambiguous-number', `${cite(text)} could be ${taken} or ${other}.`, hint)
  else if (marks.has(otherMark(mark)) || (!lang && !shown && value < withComma))
    problems.warn(place, 'ambiguous-number', `${cite(text)} is read as ${taken}, but could be ${other}.`, hint)
  return taken
}

/** The size that a numeral stands for. One that cannot be a size is reported, and 1 stands in for it. */
export function sizeOf(numeral: Numeral, place: Place, convention: Convention, problems: Problems): number {
  const size = disambiguate(numeral, place, convention, problems)
  if (size === 0 || (size >= 1 / RANGE && size <= RANGE)) return size
  const cited = cite(numeral.text)
  if (size < 0) problems.error(place, 'negative-size', `The size ${cited} is negative.`, 'Give a size of 0 or more.')
  else problems.error(place, 'bad-size', `The size ${cited} is out of range.`, 'Use sizes from 1e-100 to 1e100.')
  return 1
}

const exponentOf = (value: number): number => Number(value.toExponential().split('e')[1])

/** A sum or difference of decimals no larger than `scale`, without the noise of their binary form: 0.3 - 0.1 is 0.2. */
export function withoutNoise(value: number, scale = value): number {
  if (Number.isInteger(value) && scale <= Number.MAX_SAFE_INTEGER) return value
  const digits = EXACT_DIGITS - exponentOf(scale) + exponentOf(value)
  return digits < 1 ? 0 : Number(value.toPrecision(Math.min(digits, 17)))
}
