import type { Wording } from '../../labels/wording.js'
import { has, setsOf, unionOf, type Zone, zoneOf } from '../../sets/zone.js'
import type { Attributes } from '../../svg/element.js'
import { round } from '../../svg/path-data.js'
import { NEUTRAL } from '../hues.js'
import type { Paint } from '../palette.js'

const FILL_OPACITY = 0.16
/** Fills add up where sets overlap. Beyond this they would take the text's contrast. */
const MOST_OPACITY = 0.44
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

/** The opacity of each set's fill, and how much of the page the fills cover in a zone. */
export interface Fills {
  opacity: number
  /** Equal sets are filled once, as their colours would mix to grey, and a set that only frames others is not. */
  filled: Zone
  /** The sets whose fills lie in a zone: all but those that a subset of another hue there would be muddied by. */
  layersIn(zone: Zone): Zone
  /** The sets whose fills leave out such a subset. */
  cut: readonly number[]
  coverIn(zone: Zone): number
}

/** With a highlight, sets have no fill, so that it stands alone. */
export function fillsOf({ spec, groups }: Wording, paints: readonly Paint[]): Fills {
  const hued = groups.filter(({ sets }) => paints[sets[0]].hue !== NEUTRAL)
  const filled = zoneOf(hued.map(({ sets }) => sets[0]))
  const muddying = hued
    .map(({ sets: [set], home }) => ({
      set,
      above: zoneOf(setsOf(home & filled).filter((other) => paints[other].hue !== paints[set].hue)),
    }))
    .filter(({ above }) => above)
  const layersIn = (zone: Zone): Zone =>
    muddying.reduce((layers, { set, above }) => (has(zone, set) ? layers & ~above : layers), zone & filled)
  const depthOf = (zone: Zone): number => setsOf(layersIn(zone)).length
  const deepest = spec.zones.reduce((most, { zone }) => Math.max(most, depthOf(zone)), 1)
  const opacity = spec.highlight ? 0 : Math.min(FILL_OPACITY, MOST_OPACITY / deepest)
  const cut = opacity ? setsOf(unionOf(muddying.map(({ above }) => above))) : []
  return { opacity, filled, layersIn, cut, coverIn: (zone) => 1 - (1 - opacity) ** depthOf(zone) }
}

/** The attributes that paint a shape's `fill`, its `stroke` or both. */
export function painted({ color, themed, dashes }: Paint, ...parts: ('fill' | 'stroke')[]): Attributes {
  const attributes: Attributes = {}
  for (const part of parts) attributes[part] = color
  attributes.strokeDashArray = parts.includes('stroke') ? dashes?.split(' ') : undefined
  attributes.style = themed && parts.map((part) => `${part}:${themed}`).join(';')
  return attributes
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
