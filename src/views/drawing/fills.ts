import type { Spec } from '../../language/spec.js'
import { sizesIn } from '../../language/zones/size-range.js'
import { drawnArea } from '../../layout/verdict.js'
import type { Layering } from '../../paint/display-list.js'
import type { Ink } from '../../paint/look.js'
import { LOOKS } from '../../paint/looks.js'
import type { Reading } from '../../regions/reading.js'
import { has, isOneSet, OUTSIDE, setsOf, unionOf, type Zone, zoneOf } from '../../sets/zone.js'
import type { Phrasing } from '../../text/phrasing.js'
import { NEUTRAL } from '../hues.js'

/** Beside a highlight on one zone of less than this share of the drawing, sets keep a faint fill. */
const SMALL_HIGHLIGHT = 0.14

/** How a drawing is filled. */
export interface Fills {
  layering: Layering
  /** Equal sets are filled once, as their colours would mix to grey, and a set that only frames others is not. */
  filled: Zone
  /** The sets whose fills lie in a zone: all but those that would muddy a subset of another hue, or a zone's own fill. */
  layersIn(zone: Zone): Zone
  /** The hues of those fills, each once. */
  huesIn(zone: Zone): number[]
  /** The sets whose fills leave out some zone. */
  cut: readonly number[]
  /** The author's own colour, by zone. */
  solid: ReadonlyMap<Zone, string>
  /** The zones that are filled by their sizes. */
  heated: readonly Zone[]
  highlighted: readonly Zone[]
  /** A highlight is a fill, or dots if a fill would hide one of the author's own. */
  highlightInk: Ink
}

/** An author who has coloured every set and every overlap is mixing colours, and means the sets' own to be as strong. */
function solidOf({ zones, zoneColors, shaded, settings }: Spec): Map<Zone, string> {
  if (!zoneColors) return new Map()
  const solid = new Map(zoneColors.flatMap(({ zones: chosen, color }) => chosen.map((zone) => [zone, color] as const)))
  const colorOf = (zone: Zone): string | undefined => (isOneSet(zone) ? settings.colors[setsOf(zone)[0]] : undefined)
  const rest = zones.filter(({ zone }) => !solid.has(zone))
  if (rest.every(({ zone }) => colorOf(zone))) for (const { zone } of rest) solid.set(zone, colorOf(zone)!)
  for (const zone of shaded ?? []) solid.delete(zone)
  return solid
}

/** A highlight stands alone, with no other fill, unless it is so small that the figure would look bare. */
function strengthOf({ highlight, settings, sets }: Spec, reading: Reading): Layering['strength'] {
  if (LOOKS[settings.look].fills !== 'sets') return 'none'
  if (!highlight) return 'full'
  // The overlap of a join is one of three equals, and has to look like the other joins.
  if (sets.length < 3 && !settings.proportional) return 'none'
  const area = highlight.zones.length === 1 ? reading.zones.get(highlight.zones[0])?.area : undefined
  return area && area < SMALL_HIGHLIGHT * drawnArea(reading) ? 'faint' : 'none'
}

export function fillsOf({ spec, groups }: Phrasing, hues: readonly number[], reading: Reading): Fills {
  const hued = groups.filter(({ sets }) => hues[sets[0]] !== NEUTRAL)
  const filled = zoneOf(hued.map(({ sets }) => sets[0]))
  const solid = solidOf(spec)
  const highlighted = spec.highlight?.zones ?? []
  const muddying: { set: number; above: Zone }[] = []
  for (const { sets, mask, home } of hued) {
    if (home === mask) continue
    const above = zoneOf(setsOf(home & filled).filter((other) => hues[other] !== hues[sets[0]]))
    if (above) muddying.push({ set: sets[0], above })
  }
  const layersIn = (zone: Zone): Zone => {
    if (solid.has(zone) || highlighted.includes(zone)) return OUTSIDE
    let layers = zone & filled
    for (const { set, above } of muddying) if (has(zone, set)) layers &= ~above
    return layers
  }
  const deepest = spec.zones.reduce((most, { zone }) => Math.max(most, setsOf(layersIn(zone)).length), 1)
  const strength = strengthOf(spec, reading)
  const mayCut = strength !== 'none' && (muddying.length || solid.size || highlighted.length)
  const cut = mayCut ? setsOf(unionOf(spec.zones.map(({ zone }) => zone & filled & ~layersIn(zone)))) : []
  const sized = LOOKS[spec.settings.look].fills === 'sizes' ? sizesIn(spec) : []
  return {
    layering: { deepest, strength },
    filled,
    layersIn,
    huesIn: (zone) => setsOf(zoneOf(setsOf(layersIn(zone)).map((set) => hues[set]))),
    cut,
    solid,
    heated: sized.map(({ zone }) => zone).filter((zone) => !solid.has(zone)),
    highlighted,
    highlightInk: highlighted.some((zone) => solid.has(zone)) ? 'dottedHighlight' : 'highlight',
  }
}
