import type { Attributes } from '../../svg/element.js'
import { round } from '../../svg/path-data.js'
import type { Paint } from '../palette.js'
import type { Fills } from './fills.js'

const HIGHLIGHT = { color: '#4f94ee', opacity: 0.42 }
/** The percent of its colour that a name has. An author's own colour may be far from a mid-tone, and has less. */
const TINT = { most: 62, bare: 70, forCover: 110, own: 0.55 }

/**
 * A set's colour mixed with the page's text colour, which darkens it on a light page and lightens it on a dark one.
 * The more of the page that fills `cover` behind a name, the less colour it can have and keep 4.5:1 contrast.
 */
export function nameColor({ color, themed }: Paint, cover: number): string {
  const percent = Math.round(Math.min(TINT.most, TINT.bare - TINT.forCover * cover) * (themed ? 1 : TINT.own))
  return `color-mix(in srgb,${themed ?? color} ${percent}%,var(--euler-text,currentColor))`
}

export const highlightFill = (fillOpacity = HIGHLIGHT.opacity): Attributes => ({
  fill: HIGHLIGHT.color,
  fillOpacity,
  style: `fill:var(--euler-highlight,${HIGHLIGHT.color})`,
})

/** The attributes that paint a shape's `fill`, its `stroke` or both. */
export function painted({ color, themed, dashes }: Paint, parts: 'fill' | 'stroke' | 'both'): Attributes {
  const strokeDashArray = dashes?.split(' ')
  if (parts === 'fill') return { fill: color, style: themed && `fill:${themed}` }
  if (parts === 'stroke') return { stroke: color, strokeDashArray, style: themed && `stroke:${themed}` }
  return { fill: color, stroke: color, strokeDashArray, style: themed && `fill:${themed};stroke:${themed}` }
}

/** The attributes that the sets' shapes inherit. */
export function setStyle({ opacity }: Fills, strokeWidth: number): Attributes {
  const fillOpacity = round(opacity, 3)
  const fill = opacity ? `fill-opacity:var(--euler-fill-opacity,${fillOpacity});` : ''
  return {
    fillOpacity,
    strokeWidth,
    strokeLineJoin: 'round',
    style: `${fill}stroke-width:var(--euler-stroke-width,${strokeWidth})`,
  }
}
