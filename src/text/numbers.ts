import type { Spec, Unit } from '../language/spec.js'
import { sum } from '../numerics/sum.js'

/** Writes numbers as a block's language does. */
export interface Numbers {
  /** A size, as it was given. */
  size(size: number): string
  count(count: number): string
  /** A share, such as 0.25, as a percentage that is never rounded to none or all. */
  share(share: number): string
  /** The sum of all sizes, with those outside and those left out. */
  total: number
}

const MOST_DIGITS = 12
/** Readers forgive shares that add up to 99 or 101, as three thirds do, but no more points than this. */
const MOST_DRIFT = 1
const MOST_DECIMALS = 3
/** With a third decimal, `1.234M` would look like a number with its thousands marked. */
const ABBREVIATED_DECIMALS = 2
const MOST_FORMATS = 32
const formats = new Map<string, Intl.NumberFormat>()

function formatOf(lang: string, style: 'decimal' | 'percent'): Intl.NumberFormat {
  const key = `${lang} ${style}`
  if (!formats.has(key)) {
    if (formats.size >= MOST_FORMATS) formats.clear()
    // With a second language, one that Intl lacks does not fall back on the machine's own.
    formats.set(key, new Intl.NumberFormat([lang, 'en'], { style, maximumSignificantDigits: MOST_DIGITS }))
  }
  return formats.get(key)!
}

/** English, without the milliseconds that Intl takes to start. */
function plain(value: number): string {
  const text = String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(MOST_DIGITS)))
  return value < 1000 ? text : text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','))
}

function roundPercent(percent: number, decimals: number): number {
  const step = Number(`1e-${decimals}`)
  if (percent > 100 - step) return 100 - roundPercent(Number((100 - percent).toFixed(9)), decimals)
  return Number(percent >= step ? (percent + 1e-9).toFixed(decimals) : percent.toPrecision(1))
}

/** The fewest decimals at which some percentages, once rounded, still seem to add up to what they do. */
function decimalsFor(percents: readonly number[]): number {
  const driftAt = (decimals: number): number => sum(percents.map((one) => roundPercent(one, decimals) - one))
  let decimals = 0
  while (decimals < MOST_DECIMALS && Math.abs(driftAt(decimals)) > MOST_DRIFT + 1e-6) decimals++
  return decimals
}

/** A size with its currency, and abbreviated if that takes no rounding and few decimals. */
function inUnit(size: number, { prefix, suffix, abbreviation }: Unit, decimal: (value: number) => string): string {
  const steps = abbreviation
    ? ([
        [1e9, abbreviation],
        [1e6, 'M'],
        [1e3, 'k'],
      ] as const)
    : []
  const [factor, letters] = steps.find(([least]) => size >= least) ?? [1, '']
  const value = Number((size / factor).toFixed(ABBREVIATED_DECIMALS))
  const isExact = letters && plain(value * factor) === plain(size)
  return prefix + (isExact ? decimal(value) + letters : decimal(size)) + suffix
}

export function numbersFor({ zones, outside, omitted, percentages, unit, settings: { lang, show } }: Spec): Numbers {
  const percent = (value: number): string => (lang ? formatOf(lang, 'percent').format(value / 100) : `${plain(value)}%`)
  const decimal = (value: number): string => (lang ? formatOf(lang, 'decimal').format(value) : plain(value))
  const sizes = [...zones, outside, omitted].map((content) => content?.size ?? 0)
  // Percentages are shares already, whatever they add up to.
  const total = percentages ? 100 : sum(sizes)
  const decimals = show.includes('percent') && total ? decimalsFor(sizes.map((size) => (100 * size) / total)) : 0
  return {
    size: percentages ? percent : unit ? (size) => inUnit(size, unit, decimal) : decimal,
    count: decimal,
    share: (share) => percent(roundPercent(100 * share, decimals)),
    total,
  }
}
