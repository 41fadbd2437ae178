// The attributes that fill and stroke an item. The look is in presentation attributes, which any viewer and any content
// security policy allows, and `style` repeats what a page may override.
import { luminanceOf, srgbOf } from '../color/srgb.js'
import type { Color } from './display-list.js'
import type { Attributes } from './element.js'
import type { Ink } from './look.js'
import { round } from './path-data.js'
import { cssOf, type Theme } from './themes.js'

/** At this luminance, and this CIE lightness, black and white have the same contrast: 4.58 to 1. */
const EVEN = { luminance: 0.179, lightness: 49.4 }
/** A fill that covers less than this leaves the page's own text colour legible. */
const TRANSLUCENT = 0.4

export function inked(ink: Ink, color: Color | undefined, theme: Theme): Attributes {
  const { look } = theme
  const { fill, stroke, isUnbroken, fillOpacity, strokeOpacity, strokeWidth } = look.inks[ink]
  const value = color && theme.attributeOf(color)
  const slotted = typeof color === 'object' ? color : undefined
  const styles: string[] = []
  if (fill === 'highlight') styles.push(`fill:var(--euler-highlight,${look.highlight})`)
  if (fill === 'color' && slotted) styles.push(`fill:${cssOf(slotted, look)}`)
  if (stroke === 'color' && slotted) styles.push(`stroke:${cssOf(slotted, look)}`)
  return {
    fill: fill === 'color' ? value : fill === 'highlight' ? look.highlight : fill,
    stroke: stroke === 'color' ? value : stroke && 'currentColor',
    strokeDashArray: stroke === 'color' && slotted && !isUnbroken ? look.dashes[slotted.dashes]?.split(' ') : undefined,
    fillOpacity,
    strokeOpacity,
    strokeWidth,
    style: theme.isStyled && styles.length ? styles.join(';') : undefined,
  }
}

/** Black or white for text. A colour that depends on the page is weighed by the browser, which falls back on our guess. */
export function legibleOn(color: string, theme: Theme): Attributes {
  const srgb = srgbOf(theme.attributeOf(color))
  if (srgb && srgb[3] < TRANSLUCENT) return {}
  const fill = srgb && luminanceOf(srgb) < EVEN.luminance ? '#fff' : '#000'
  const isFixed = !theme.isStyled || (srgb && !/var\(|light-dark\(|currentcolor/i.test(color))
  return { fill, style: isFixed ? undefined : `fill:lch(from ${color} calc((${EVEN.lightness} - l)*1e4) 0 0/1)` }
}

/** What the sets' shapes inherit. */
export function layered(opacity: number, strokeWidth: number, { isStyled }: Theme): Attributes {
  const fillOpacity = round(opacity, 3)
  const fill = opacity ? `fill-opacity:var(--euler-fill-opacity,${fillOpacity});` : ''
  const style = isStyled ? `${fill}stroke-width:var(--euler-stroke-width,${strokeWidth})` : undefined
  return { fillOpacity, strokeWidth, strokeLineJoin: 'round', style }
}
