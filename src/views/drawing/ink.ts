import { luminanceOf, srgbOf } from '../../color/srgb.js'
import type { Zone } from '../../sets/zone.js'
import type { Attributes } from '../../svg/element.js'
import type { Paint } from '../palette.js'
import type { Fills } from './fills.js'
import { nameColor } from './paint.js'

/** At this luminance, and this CIE lightness, black and white have the same contrast: 4.58 to 1. */
const EVEN = { luminance: 0.179, lightness: 49.4 }
/** A fill that covers less than this leaves the page's own text colour legible. */
const TRANSLUCENT = 0.4

/** Black or white. A colour that depends on the page is weighed by the browser, which falls back on our guess. */
function inkOn(color: string): Attributes {
  const srgb = srgbOf(color)
  if (srgb && srgb[3] < TRANSLUCENT) return {}
  const fill = srgb && luminanceOf(srgb) < EVEN.luminance ? '#fff' : '#000'
  const isFixed = srgb && !/var\(|light-dark\(|currentcolor/i.test(color)
  return { fill, style: isFixed ? undefined : `fill:lch(from ${color} calc((${EVEN.lightness} - l)*1e4) 0 0/1)` }
}

/** The attributes that colour a text that lies over `zone`, and that names `set` if it is a name. */
export function inkIn(fills: Fills, paints: readonly Paint[], zone: Zone, set: number | undefined): Attributes {
  const solid = fills.solid.get(zone)
  if (solid) return inkOn(solid)
  // On a highlight a tinted name would lack contrast, and its peers beside one are left plain to match.
  const isPlain = set === undefined || !fills.opacity || fills.highlighted.includes(zone)
  return isPlain ? {} : { style: `fill:${nameColor(paints[set], fills.coverIn(zone))}` }
}
