import { srgbOf } from '../color/srgb.js'
import type { Color } from './display-list.js'
import type { Attributes } from './element.js'
import { COLORED, type Look } from './look.js'

/** A look, and how its colours are written for the place where it is shown. */
export interface Theme {
  look: Look
  /** Whether elements get `style` attributes, through which a page's custom properties override the look. */
  isStyled: boolean
  /** A colour as the value of `fill` or `stroke`. */
  attributeOf(color: Color): string
  /** Fills text with a colour mixed into the text's own, which darkens it on a light page and lightens it on a dark. */
  tinted(color: Color, percent: number): Attributes
}

/** A colour as CSS. A page can override one of the palette. */
export const cssOf = (color: Color, { palette }: Look): string =>
  typeof color === 'string' ? color : `var(--euler-color-${color.slot + 1},${palette[color.slot]})`

/** For a figure in a page, whose text colour and custom properties it follows. */
export const pageTheme = (look = COLORED): Theme => ({
  look,
  isStyled: true,
  attributeOf: (color) => (typeof color === 'string' ? color : look.palette[color.slot]),
  tinted: (color, percent) => ({
    style: `fill:color-mix(in srgb,${cssOf(color, look)} ${percent}%,var(--euler-text,currentColor))`,
  }),
})

/** A file cannot see the page that shows it, so it brings its own colours for text and background. */
export const PAPER = { text: '#1c1e21', background: '#fff' }
/** What every viewer knows: a keyword, such as `teal`, or a hex colour without alpha. */
const PLAIN = /^(?:[a-z]+|#[\da-f]{3}|#[\da-f]{6})$/i
/** A custom property with no fallback, which only a page can know. */
const PROPERTY = /var\( *--[\w-]+ *\)/gi

/**
 * For a file of its own, whose viewer may know neither `var()` nor the newer colour functions. A colour that only a page
 * can know becomes one of the palette, and if it can be, none of those `taken`.
 */
export function fileTheme(taken: readonly Color[], look = COLORED): Theme {
  const { palette } = look
  const slots = new Set(taken.map((color) => (typeof color === 'string' ? palette.indexOf(color) : color.slot)))
  const spare = [...palette.filter((_, slot) => !slots.has(slot)), ...palette]
  const standIns = new Map<string, string>()
  const standInFor = (unknown: string): string => {
    if (!standIns.has(unknown)) standIns.set(unknown, spare[standIns.size % spare.length])
    return standIns.get(unknown)!
  }
  const plain = (color: Color): string => {
    if (typeof color !== 'string') return palette[color.slot]
    if (PLAIN.test(color)) return color
    const [red, green, blue, alpha] =
      srgbOf(color.replace(PROPERTY, standInFor), PAPER.text) ?? srgbOf(standInFor(color))!
    const channels = [red, green, blue].map(Math.round)
    return alpha < 1 ? `rgba(${channels},${Number(alpha.toFixed(3))})` : `rgb(${channels})`
  }
  return {
    look,
    isStyled: false,
    attributeOf: plain,
    tinted: (color, percent) => ({ fill: plain(`color-mix(in srgb,${plain(color)} ${percent}%,currentColor)`) }),
  }
}
