import type { Spec } from '../../language/spec.js'
import { drawnArea } from '../../layout/verdict.js'
import { power } from '../../numerics/elementary.js'
import type { Reading } from '../../regions/reading.js'
import type { Zone } from '../../sets/zone.js'
import { has, isOneSet, OUTSIDE, setsOf, unionOf, zoneOf } from '../../sets/zone.js'
import type { Phrasing } from '../../text/phrasing.js'
import { NEUTRAL } from '../hues.js'
import type { Paint } from '../palette.js'

const FILL_OPACITY = 0.16
/** Fills add up where sets overlap. Beyond this they would take the text's contrast, sooner in an author's own colours. */
const MOST_OPACITY = { palette: 0.44, own: 0.33 }
/** Beside a highlight on one zone of less than this share of the drawing, sets keep this much of their fill. */
const SMALL_HIGHLIGHT = 0.14
const FAINT = 0.45

/** How a drawing is filled. */
export interface Fills {
  /** Of each set's fill. */
  opacity: number
  /** Equal sets are filled once, as their colours would mix to grey, and a set that only frames others is not. */
  filled: Zone
  /** The sets whose fills lie in a zone: all but those that would muddy a subset of another hue, or a zone's own fill. */
  layersIn(zone: Zone): Zone
  /** The sets whose fills leave out some zone. */
  cut: readonly number[]
  /** The author's own colour, by zone. */
  solid: ReadonlyMap<Zone, string>
  highlighted: readonly Zone[]
  /** How much of the page the sets' fills cover in a zone. */
  coverIn(zone: Zone): number
}

/** An author who has coloured every set and every overlap is mixing colours, and means the sets' own to be as strong. */
function solidOf({ zones, zoneColors, highlight, shaded, settings }: Spec): Map<Zone, string> {
  if (!zoneColors) return new Map()
  const solid = new Map(zoneColors.flatMap(({ zones: chosen, color }) => chosen.map((zone) => [zone, color] as const)))
  const colorOf = (zone: Zone): string | undefined => (isOneSet(zone) ? settings.colors[setsOf(zone)[0]] : undefined)
  const rest = zones.filter(({ zone }) => !solid.has(zone))
  if (rest.every(({ zone }) => colorOf(zone))) for (const { zone } of rest) solid.set(zone, colorOf(zone)!)
  for (const zone of [...(highlight?.zones ?? []), ...(shaded ?? [])]) solid.delete(zone)
  return solid
}

/** A highlight stands alone, with no other fill, unless it is so small that the figure would look bare. */
function strengthBeside(highlighted: readonly Zone[], { settings, sets }: Spec, reading: Reading): number {
  // The overlap of a join is one of three equals, and has to look like the other joins.
  if (sets.length < 3 && !settings.proportional) return 0
  const area = highlighted.length === 1 ? reading.zones.get(highlighted[0])?.area : undefined
  return area && area < SMALL_HIGHLIGHT * drawnArea(reading) ? FAINT : 0
}

export function fillsOf({ spec, groups }: Phrasing, paints: readonly Paint[], reading: Reading): Fills {
  const hued = groups.filter(({ sets }) => paints[sets[0]].hue !== NEUTRAL)
  const filled = zoneOf(hued.map(({ sets }) => sets[0]))
  const solid = solidOf(spec)
  const highlighted = spec.highlight?.zones ?? []
  const muddying: { set: number; above: Zone }[] = []
  for (const { sets, mask, home } of hued) {
    if (home === mask) continue
    const above = zoneOf(setsOf(home & filled).filter((other) => paints[other].hue !== paints[sets[0]].hue))
    if (above) muddying.push({ set: sets[0], above })
  }
  const layersIn = (zone: Zone): Zone => {
    if (solid.has(zone) || highlighted.includes(zone)) return OUTSIDE
    let layers = zone & filled
    for (const { set, above } of muddying) if (has(zone, set)) layers &= ~above
    return layers
  }
  const depthOf = (zone: Zone): number => setsOf(layersIn(zone)).length
  const deepest = spec.zones.reduce((most, { zone }) => Math.max(most, depthOf(zone)), 1)
  const most = paints.every(({ themed }) => themed) ? MOST_OPACITY.palette : MOST_OPACITY.own
  const opacity =
    Math.min(FILL_OPACITY, most / deepest) * (spec.highlight ? strengthBeside(highlighted, spec, reading) : 1)
  const mayCut = opacity && (muddying.length || solid.size || highlighted.length)
  const cut = mayCut ? setsOf(unionOf(spec.zones.map(({ zone }) => zone & filled & ~layersIn(zone)))) : []
  return {
    opacity,
    filled,
    layersIn,
    cut,
    solid,
    highlighted,
    coverIn: (zone) => 1 - power(1 - opacity, depthOf(zone)),
  }
}
