// The attributes that fill and stroke an item. The look is in presentation attributes, which any viewer and any content
// security policy allows, and `style` repeats what a page may override.
import { luminanceOf, srgbOf } from '../color/srgb.js'
import type { About, Color } from './display-list.js'
import type { Attributes } from './element.js'
import type { InkStyle, Line, Look } from './look.js'
import { round } from './path-data.js'
import type { Theme, Written } from './themes.js'

/** At this luminance, and this CIE lightness, black and white have the same contrast: 4.58 to 1. */
const EVEN = { luminance: 0.179, lightness: 49.4 }
/** A fill that covers less than this leaves the page's own text colour legible. */
const TRANSLUCENT = 0.4
/** The luminances that have 3:1 contrast on a light page and on a dark, as the palette's do. */
const MID_TONES = { least: 0.13, most: 0.3 }
const DEPENDS_ON_PAGE = /var\(|light-dark\(|currentcolor/i

/** What an ink may take from its item. The `strokeWidth` is that of the sets' shapes, if it is one of them. */
export type Inking = Pick<About, 'color' | 'mix' | 'heat'> & { strokeWidth?: number }

function fillOf({ fill }: InkStyle, { color, mix, heat }: Inking, theme: Theme): Written | undefined {
  const { highlight, palette } = theme.look
  if (fill === 'color') return color ? theme.written(color) : undefined
  if (fill === 'mix') return theme.mixed(mix!)
  if (fill === 'highlight') return { attribute: highlight, css: `var(--euler-highlight,${highlight})` }
  if (fill === 'heat' && heat !== undefined) return { attribute: palette[0], css: `var(--euler-color-1,${palette[0]})` }
  return fill === 'none' ? { attribute: fill, css: fill } : undefined
}

function lineOf(color: Color | undefined, { lines, dashes }: Look): Line {
  if (typeof color !== 'object') return {}
  return lines ? lines[color.dashes][color.slot] : { dashes: dashes[color.dashes] }
}

export function inked(ink: InkStyle, inking: Inking, theme: Theme): Attributes {
  const { color, heat, strokeWidth } = inking
  const fill = fillOf(ink, inking, theme)
  const stroke = ink.stroke === 'color' && color ? theme.written(color) : undefined
  const line = stroke && !ink.isUnbroken ? lineOf(color, theme.look) : {}
  const width = line.weight && strokeWidth && !ink.strokeWidth ? line.weight * strokeWidth : undefined
  const styles: string[] = []
  if (fill && fill.css !== fill.attribute) styles.push(`fill:${fill.css}`)
  if (stroke && stroke.css !== stroke.attribute) styles.push(`stroke:${stroke.css}`)
  if (width) styles.push(`stroke-width:calc(var(--euler-stroke-width,${strokeWidth})*${line.weight})`)
  return {
    fill: fill?.attribute,
    stroke: stroke?.attribute ?? (ink.stroke && 'currentColor'),
    strokeDashArray: line.dashes?.split(' '),
    strokeLineCap: line.isRound ? 'round' : undefined,
    fillOpacity: ink.fill === 'heat' && heat !== undefined ? round(heatOpacity(heat), 3) : ink.fillOpacity,
    strokeOpacity: ink.strokeOpacity ?? line.opacity,
    strokeWidth: width ? round(width, 2) : ink.strokeWidth,
    style: theme.isStyled && styles.length ? styles.join(';') : undefined,
  }
}

/** From a tint that shows beside the bare page, to the most that leaves text its contrast on a light and a dark one. */
const heatOpacity = (heat: number): number => 0.08 + 0.68 * heat

/** Black or white for text. A colour that depends on the page is weighed by the browser, which falls back on our guess. */
export function legibleOn(color: string, theme: Theme, property: 'fill' | 'stroke' = 'fill'): Attributes {
  const srgb = theme.srgbOf(color)
  if (srgb[3] < TRANSLUCENT) return {}
  const { css } = theme.written(color)
  const isFixed = !theme.isStyled || !DEPENDS_ON_PAGE.test(css)
  return {
    [property]: luminanceOf(srgb) < EVEN.luminance ? '#fff' : '#000',
    style: isFixed ? undefined : `${property}:lch(from ${css} calc((${EVEN.lightness} - l)*1e4) 0 0/1)`,
  }
}

/** Whether an author's colour is sure to be a mid-tone on any page. */
export function isMidTone(own: string): boolean {
  const srgb = DEPENDS_ON_PAGE.test(own) ? undefined : srgbOf(own)
  return srgb !== undefined && luminanceOf(srgb) >= MID_TONES.least && luminanceOf(srgb) <= MID_TONES.most
}

/** What the sets' shapes inherit. */
export function layered(opacity: number, strokeWidth: number, { isStyled }: Theme): Attributes {
  const fillOpacity = round(opacity, 3)
  const fill = opacity ? `fill-opacity:var(--euler-fill-opacity,${fillOpacity});` : ''
  const style = isStyled ? `${fill}stroke-width:var(--euler-stroke-width,${strokeWidth})` : undefined
  return { fillOpacity, strokeWidth, strokeLineJoin: 'round', style }
}

/** What the overlaps of so many hues inherit. A browser that cannot mix their colours leaves them with this `fill`. */
export function deepened(opacity: number, hues: number, { look, isStyled }: Theme): Attributes {
  const times = look.overlap(hues)
  const style = `fill-opacity:calc(var(--euler-fill-opacity,${round(opacity, 3)})*${round(times, 2)})`
  return { fill: 'none', fillOpacity: round(opacity * times, 3), style: isStyled ? style : undefined }
}
