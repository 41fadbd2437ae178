import { cite } from '../problems/cite.js'
import type { Problems } from '../problems/problems.js'
import type { Place } from '../problems/source-place.js'
import type { Unit } from '../spec.js'
import { fold } from './normalize.js'
import { type Numeral, readNumeral, withoutNoise } from './numeral.js'

/** `$`, `€` or `US$`. */
const CURRENCY = '[A-Z]{0,2}\\p{Sc}'
const DIGITS = "[-+]? ?[.,]?\\d(?:[\\d_]|[.,'’ ](?=\\d)|[eE][-+]?\\d)*\\.?(?: ?%)?"
const ABBREVIATION = '(?:[bB]n|[kKmMbB])(?![\\p{L}\\d])'

/** A number with any currency sign and abbreviation: `12`, `40%`, `$12B` or `1,5 M€`. */
export const AMOUNT = new RegExp(
  `(?<prefix>${CURRENCY} ?)?(?<digits>${DIGITS})(?: ?(?<short>${ABBREVIATION}))?(?<suffix> ?${CURRENCY})?`,
  'uy',
)

const FACTORS: Record<string, number> = { k: 1e3, m: 1e6, b: 1e9, bn: 1e9 }

/** A size as a block may write it. */
export function readAmount(typed: string): Numeral | undefined {
  const text = fold(typed).trim()
  AMOUNT.lastIndex = 0
  const match = AMOUNT.exec(text)
  if (match?.[0] !== text) return undefined
  const { prefix = '', digits, short = '', suffix = '' } = match.groups!
  const numeral = readNumeral(digits)
  if (!numeral || digits === text) return numeral
  // Only of money is it plain that `5m` is millions, and not metres or minutes.
  const isDoubtful = /^[mb]$/.test(short) && !prefix && !suffix
  if (numeral.percent || (prefix && suffix) || isDoubtful) return undefined
  const inFull = (value: number): number => (short ? withoutNoise(value * FACTORS[short.toLowerCase()]) : value)
  const unit: Unit = { prefix, suffix }
  if (short) unit.abbreviation = short.length > 1 ? 'bn' : 'B'
  const { value, withComma } = numeral
  return { ...numeral, text, value: inFull(value), withComma: withComma && inFull(withComma), unit }
}

const currencyOf = ({ prefix, suffix }: Unit): string => (prefix + suffix).trim()

/** The one unit of some sizes. A size without a sign is in the others' currency. */
export function commonUnit(sizes: readonly { numeral: Numeral; place: Place }[], problems: Problems): Unit | undefined {
  let common: Unit | undefined
  for (const { numeral, place } of sizes) {
    const { unit } = numeral
    if (!unit) continue
    common ??= { prefix: '', suffix: '' }
    if (unit.abbreviation && common.abbreviation !== 'bn') common.abbreviation = unit.abbreviation
    if (!currencyOf(common)) Object.assign(common, { prefix: unit.prefix, suffix: unit.suffix })
    else if (currencyOf(unit) && currencyOf(unit) !== currencyOf(common)) {
      const reason = `${cite(numeral.text)} is not in ${currencyOf(common)}, as an earlier size is.`
      problems.error(place, 'mixed-sizes', reason, 'Give every size in one currency.')
    }
  }
  return common
}
