import convert from 'color-convert'

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Srgb = readonly [red: number, green: number, blue: number, alpha: number]

/** The arguments of a call, parted at the commas that are in no further call. */
function argumentsOf(text: string): string[] {
  const parts = ['']
  let depth = 0
  for (const char of text) {
    depth += char === '(' ? 1 : char === ')' ? -1 : 0
    if (char === ',' && !depth) parts.push('')
    else parts[parts.length - 1] += char
  }
  return parts.map((part) => part.trim())
}

const DEGREES: Record<string, number> = { turn: 360, grad: 0.9, rad: 180 / Math.PI }

/** A channel's number, where 100% is `whole`. */
function channelOf(text: string | undefined, whole: number): number {
  if (text === 'none') return 0
  const [, number, unit] = /^([-+]?[\d.]+(?:e[-+]?\d+)?)(%|deg|turn|grad|rad)?$/.exec(text ?? '') ?? []
  return unit === '%' ? (Number(number) * whole) / 100 : Number(number) * (DEGREES[unit] ?? 1)
}

type Triple = [number, number, number]
/** The library has these, and its types do not. */
const fromOk = convert as unknown as Record<'oklab' | 'oklch', { rgb(channels: Triple): Triple }>
const hue = (degrees: number): number => ((degrees % 360) + 360) % 360

/** For each colour function, what 100% is in each channel, and the way to sRGB. */
const SPACES: Record<string, [wholes: Triple, toRgb: (channels: Triple) => readonly number[]]> = {
  rgb: [[255, 255, 255], (channels) => channels],
  hsl: [[360, 100, 100], ([h, s, l]) => convert.hsl.rgb([hue(h), s, l])],
  hwb: [[360, 100, 100], ([h, w, b]) => convert.hwb.rgb([hue(h), w, b])],
  lab: [[100, 125, 125], (channels) => convert.lab.rgb(channels)],
  lch: [[100, 150, 360], (channels) => convert.lch.rgb(channels)],
  oklab: [[1, 0.4, 0.4], ([l, a, b]) => fromOk.oklab.rgb([100 * l, 100 * a, 100 * b])],
  oklch: [[1, 0.4, 360], ([l, c, h]) => fromOk.oklch.rgb([100 * l, 100 * c, h])],
  // The wider gamuts are near enough to sRGB for a stand-in.
  color: [[1, 1, 1], (channels) => channels.map((channel) => 255 * channel)],
}

function fromChannels(space: string, text: string): Srgb | undefined {
  if (!Object.hasOwn(SPACES, space)) return undefined
  const [wholes, toRgb] = SPACES[space]
  const words = text
    .trim()
    .split(/[\s,/]+/)
    .slice(space === 'color' ? 1 : 0)
  const channels = wholes.map((whole, i) => channelOf(words[i], whole)) as Triple
  const alpha = words[3] === undefined ? 1 : channelOf(words[3], 1)
  if ([...channels, alpha].some(Number.isNaN)) return undefined
  const [red, green, blue] = toRgb(channels).map((value) => Math.max(0, Math.min(255, value)))
  return [red, green, blue, Math.max(0, Math.min(1, alpha))]
}

function named(keyword: string): Srgb | undefined {
  try {
    return [...convert.keyword.rgb(keyword as 'red'), 1]
  } catch {
    // The library throws for a word that is no colour.
    return undefined
  }
}

/** Mixed in sRGB, whichever space is named. */
function mixOf(texts: readonly string[], current: string): Srgb | undefined {
  const PERCENT = /^([\d.]+)%\s+|\s+([\d.]+)%$/
  const [a, b] = texts.slice(-2).map((text) => srgbOf(text.replace(PERCENT, ''), current))
  const [p, q] = texts.slice(-2).map((text) => Number(PERCENT.exec(text)?.slice(1).join('') ?? Number.NaN))
  if (!a || !b) return undefined
  const share = p / (p + q) || (Number.isNaN(p) ? (Number.isNaN(q) ? 0.5 : 1 - q / 100) : p / 100)
  const alpha = share * a[3] + (1 - share) * b[3]
  const mix = (i: number): number => alpha && (share * a[3] * a[i] + (1 - share) * b[3] * b[i]) / alpha
  return [mix(0), mix(1), mix(2), alpha]
}

/**
 * A CSS colour as it is on a light page that sets no custom property, or near it, where `currentColor` is `current`.
 * Gives nothing for one that only a browser can know.
 */
export function srgbOf(css: string, current = '#000'): Srgb | undefined {
  const color = css.trim().toLowerCase()
  if (color === 'transparent') return [0, 0, 0, 0]
  if (color === 'currentcolor') return srgbOf(current)
  if (/^#[\da-f]{3,8}$/.test(color)) {
    const digits = color.length < 7 ? color.slice(1).replace(/./g, '$&$&') : color.slice(1)
    const [red, green, blue, alpha = 255] = digits.match(/../g)!.map((pair) => Number.parseInt(pair, 16))
    return [red, green, blue, alpha / 255]
  }
  const [, name, inner] = /^([a-z-]+)\((.*)\)$/.exec(color) ?? []
  if (!name) return named(color)
  const parts = argumentsOf(inner)
  if (name === 'var') return parts.length > 1 ? srgbOf(parts[1], current) : undefined
  if (name === 'light-dark') return srgbOf(parts[0], current)
  return name === 'color-mix' ? mixOf(parts, current) : fromChannels(name.replace(/^(rgb|hsl)a$/, '$1'), inner)
}

/** Relative luminance, as WCAG 2 defines it. */
export function luminanceOf([red, green, blue]: Srgb): number {
  const linear = (value: number): number => (value <= 10.31 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}
