import type { Element } from 'hast'
import type { Composition } from '../labels/composition.js'
import type { Layout } from '../layout/layout.js'
import { thicknessesOf } from '../regions/thickness.js'
import { element } from './element.js'
import { fillsOf } from './paint.js'
import { paintsOf } from './palette.js'
import { shapesOf } from './shapes.js'
import { textsOf } from './texts.js'

const STYLE =
  'display:block;max-width:100%;height:auto;margin:auto;fill:var(--euler-text,currentColor);font-family:var(--euler-font)'
const MOST_DIGITS = 6

/** Enough decimals that rounding moves a curve by a small part of the thinnest zone, and keeps true areas true. */
function digitsFor({ wording, toPx }: Composition, { reading }: Layout): number {
  const thinnest = Math.min(...thicknessesOf(reading).values()) * toPx.scale!
  const least = wording.spec.settings.proportional ? 2 : 1
  return Math.min(MOST_DIGITS, Math.max(least, Math.ceil(Math.log10(25 / thinnest)) || 0))
}

export function svgOf(composition: Composition, layout: Layout, title: string, description: string): Element {
  const { box, wording, borders } = composition
  const { spec } = wording
  const paints = paintsOf(spec, borders)
  const fills = fillsOf(wording)
  const digits = digitsFor(composition, layout)
  // A figure that came out narrower than `width` is padded to it, and a wider one shrinks.
  const across = Math.max(Math.ceil(box.x1) - Math.floor(box.x0), Math.round(spec.settings.width ?? 0))
  const down = Math.ceil(box.y1) - Math.floor(box.y0)
  const width = spec.settings.width ?? across
  const properties = {
    role: 'img',
    ariaLabel: title,
    viewBox: `${Math.round((box.x0 + box.x1 - across) / 2)} ${Math.floor(box.y0)} ${across} ${down}`,
    width,
    height: Math.ceil((down * width) / across),
    fill: 'currentColor',
    fillRule: 'evenodd',
    fontSize: wording.size,
    textAnchor: 'middle',
    // On a right-to-left page, text would otherwise run the other way from its anchor.
    direction: 'ltr',
    style: STYLE,
  }
  return element('svg', properties, [
    element('desc', {}, [description]),
    ...shapesOf(composition, layout, paints, fills, digits),
    ...textsOf(composition, paints, fills, digits),
  ])
}
