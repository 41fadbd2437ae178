import type { Spec } from '../language/spec.js'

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

function roundPercent(percent: number): number {
  if (percent > 99) return 100 - roundPercent(Number((100 - percent).toFixed(9)))
  return percent >= 1 ? Math.round(percent + 1e-9) : Number(percent.toPrecision(1))
}

export function numbersFor({ zones, outside, omitted, percentages, settings: { lang } }: Spec): Numbers {
  const percent = (value: number): string => (lang ? formatOf(lang, 'percent').format(value / 100) : `${plain(value)}%`)
  const decimal = (value: number): string => (lang ? formatOf(lang, 'decimal').format(value) : plain(value))
  return {
    size: percentages ? percent : decimal,
    count: decimal,
    share: (share) => percent(roundPercent(100 * share)),
    // Percentages are shares already, whatever they add up to.
    total: percentages
      ? 100
      : zones.reduce((sum, { size = 0 }) => sum + size, (outside?.size ?? 0) + (omitted?.size ?? 0)),
  }
}
