import { color, serializeRGB } from '@csstools/css-color-parser'
import {
  type ComponentValue,
  isFunctionNode,
  isSimpleBlockNode,
  parseComponentValue,
  parseListOfComponentValues,
} from '@csstools/css-parser-algorithms'
import { tokenize } from '@csstools/css-tokenizer'
import { power } from '../numerics/elementary.js'
import { SYSTEM_COLORS } from './system-colors.js'

/** Red, green and blue as whole numbers from 0 to 255, and alpha from 0 to 1. */
export type Srgb = readonly [red: number, green: number, blue: number, alpha: number]

/** What a page decides of a colour. It sets no custom property. */
export interface Page {
  /** What `currentColor` is. */
  text: string
  isDark?: boolean
}

const LIGHT_PAGE: Page = { text: '#000' }
/** Reading a mix takes a tenth as long as a whole figure, and figures keep asking for the same ones. */
const known = new Map<string, Srgb | undefined>()
const MOST_KNOWN = 2000

/** Some CSS with the page's choices made, which the library cannot make. */
function settled(nodes: readonly ComponentValue[], page: Page): string {
  const textOf = (node: ComponentValue): string => {
    if (isSimpleBlockNode(node)) return `(${settled(node.value, page)})`
    if (!isFunctionNode(node))
      return `${node}` === 'currentcolor' ? page.text : (SYSTEM_COLORS.get(`${node}`) ?? `${node}`)
    const [name, parts] = [node.getName(), node.value]
    const comma = parts.findIndex((part) => `${part}` === ',')
    if (comma < 0 || (name !== 'var' && name !== 'light-dark')) return `${name}(${settled(parts, page)})`
    return settled(name === 'var' || page.isDark ? parts.slice(comma + 1) : parts.slice(0, comma), page)
  }
  return nodes.map(textOf).join('')
}

function read(css: string, page: Page): Srgb | undefined {
  const written = parseListOfComponentValues(tokenize({ css: css.toLowerCase() }))
  const node = parseComponentValue(tokenize({ css: settled(written, page).trim() }))
  const data = node && color(node)
  if (!data) return undefined
  // Browsers clip what lies outside sRGB. The library rounds, which also hides the last bits in which engines differ.
  const [red, green, blue, alpha = 1] = `${serializeRGB(data, false)}`.slice(0, -1).split(/[(,]/).slice(1).map(Number)
  return Number.isNaN(red + green + blue + alpha) ? undefined : [red, green, blue, alpha]
}

/** A CSS colour as a page shows it. Gives nothing for one that needs a custom property, and for what is no colour. */
export function srgbOf(css: string, page = LIGHT_PAGE): Srgb | undefined {
  const key = `${page.text} ${page.isDark} ${css}`
  if (!known.has(key)) {
    if (known.size >= MOST_KNOWN) known.clear()
    known.set(key, read(css, page))
  }
  return known.get(key)
}

/** In a form that every viewer of SVG knows. */
export const plainCss = ([red, green, blue, alpha]: Srgb): string =>
  alpha < 1 ? `rgba(${red},${green},${blue},${Number(alpha.toFixed(3))})` : `rgb(${red},${green},${blue})`

/** Relative luminance, as WCAG 2 defines it. */
export function luminanceOf([red, green, blue]: Srgb): number {
  const linear = (value: number): number =>
    value <= 10.31 ? value / 3294.6 : power((value / 255 + 0.055) / 1.055, 2.4)
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}

/** The grey of the same luminance, and so of the same contrast with anything. */
export function greyOf(srgb: Srgb): Srgb {
  const luminance = luminanceOf(srgb)
  const value = Math.round(
    luminance <= 0.00313 ? 3294.6 * luminance : 255 * (1.055 * power(luminance, 1 / 2.4) - 0.055),
  )
  return [value, value, value, srgb[3]]
}
