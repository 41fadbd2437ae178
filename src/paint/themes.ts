import { greyOf, plainCss, type Srgb, srgbOf } from '../color/srgb.js'
import { type Color, ownOf } from './display-list.js'
import type { Attributes } from './element.js'
import { COLORED, type Look } from './look.js'
import { standInsFor, withFallback } from './stand-ins.js'

/** A colour as the value of `fill` or `stroke`, and as CSS. They differ where a page can override it. */
export interface Written {
  attribute: string
  css: string
}

/** A look, and how its colours are written for the place where it is shown. */
export interface Theme {
  look: Look
  /** Whether elements get `style` attributes, through which a page's custom properties override the look. */
  isStyled: boolean
  /** Custom properties that its colours refer to, for an element round them all. */
  definitions?: string
  written(color: Color): Written
  /** A colour as it is on a light page that sets no custom property. */
  srgbOf(color: Color): Srgb
  /** The colour of an overlap of sets in these. */
  mixed(colors: readonly Color[]): Written
  /** Fills text with a colour mixed into the text's own, which darkens it on a light page and lightens it on a dark. */
  tinted(color: Color, percent: number): Attributes
}

/** A file cannot see the page that shows it, so it brings its own colours for text and background. */
export const PAPER = { text: '#1c1e21', background: '#fff' }
/** What every viewer knows: a keyword, such as `teal`, or a hex colour without alpha. */
const PLAIN = /^(?:[a-z]+|#[\da-f]{3}|#[\da-f]{6})$/i
/** A mix is a mid-tone whatever its colours are, so that text keeps its contrast on a light page and on a dark. */
const MIX_LIGHTNESS = 0.7

const same = (css: string): Written => ({ attribute: css, css })
const themed = (slot: number, { palette }: Look): string => `var(--euler-color-${slot + 1},${palette[slot]})`

/**
 * Colours that are laid over one another meet in grey, and in OKLCH they meet in the hue between them. Each set's own
 * fill lies over the mix and dulls it, so each adds its chroma.
 */
function mixOf(colors: readonly string[]): string {
  const shareOf = (i: number): string => (i > 1 ? ` ${Math.round(100 / (i + 1))}%` : '')
  const mix = colors.reduce((before, next, i) => `color-mix(in oklch,${before},${next}${shareOf(i)})`)
  return `oklch(from ${mix} ${MIX_LIGHTNESS} calc(c*${colors.length}) h)`
}

/** Gives a colour of a figure, in a look, as CSS that needs nothing of a page but its text colour. */
function settlerFor(look: Look, standInOf: (own: string) => number): (color: Color) => string {
  const settle = (own: string): string => {
    const standIn = look.palette[standInOf(own)]
    return withFallback(own, standIn) ?? standIn
  }
  return (color) => {
    if (typeof color === 'string') return look.isGrey ? plainCss(greyOf(srgbOf(settle(color), PAPER)!)) : settle(color)
    if (color.own && !look.isGrey) return settle(color.own)
    return look.lines ? 'currentColor' : look.palette[color.slot]
  }
}

/** For a figure in a page, whose text colour and custom properties it follows. `colors` are all that the figure has. */
export function pageTheme(look = COLORED, colors: readonly Color[] = []): Theme {
  const standInOf = standInsFor(colors)
  const settle = settlerFor(look, standInOf)
  const fallbackOf = (own: string): string => themed(standInOf(own), look)
  // A property that is defined by an undefined one is undefined itself, so a colour that takes no fallback inside it
  // can be given one as a whole.
  const defined = [...new Set(colors.map(ownOf))].filter((own) => own && !withFallback(own, fallbackOf(own)))
  const written = (color: Color): Written => {
    const own = ownOf(color)
    if (own && !look.isGrey) {
      const css = withFallback(own, fallbackOf(own))
      return css ? same(css) : { attribute: own, css: `var(--euler-own-${defined.indexOf(own)},${fallbackOf(own)})` }
    }
    const attribute = settle(color)
    return typeof color === 'string' || look.lines ? same(attribute) : { attribute, css: themed(color.slot, look) }
  }
  return {
    look,
    isStyled: true,
    definitions: look.isGrey ? undefined : defined.map((own, i) => `--euler-own-${i}:${own}`).join(';'),
    written,
    srgbOf: (color) => srgbOf(settle(color), PAPER)!,
    mixed: (colors) => ({
      attribute: plainCss(srgbOf(mixOf(colors.map(settle)), PAPER)!),
      css: mixOf(colors.map((color) => written(color).css)),
    }),
    tinted: (color, percent) => ({
      style: `fill:color-mix(in srgb,${written(color).css} ${percent}%,var(--euler-text,currentColor))`,
    }),
  }
}

/** For a file of its own, whose viewer may know neither `var()` nor the newer colour functions. */
export function fileTheme(colors: readonly Color[], look = COLORED): Theme {
  const settle = settlerFor(look, standInsFor(colors))
  const plain = (css: string): string => (PLAIN.test(css) ? css : plainCss(srgbOf(css, PAPER)!))
  return {
    look,
    isStyled: false,
    written: (color) => same(plain(settle(color))),
    srgbOf: (color) => srgbOf(settle(color), PAPER)!,
    mixed: (colors) => same(plain(mixOf(colors.map(settle)))),
    tinted: (color, percent) => ({ fill: plain(`color-mix(in srgb,${settle(color)} ${percent}%,currentColor)`) }),
  }
}
