import { restrict } from '../sets/equal.js'
import { setsOf, unionOf, type Zone } from '../sets/zone.js'
import { buildSettings, scaleFor } from './build-settings.js'
import type { Claim, Facts } from './facts/facts.js'
import { MAX_SETS, MAX_ZONES } from './limits.js'
import type { Chosen } from './options/choose-options.js'
import type { FigureSets } from './panels/harmonise.js'
import { checkParts, tooManySets, tooManyZones } from './problems/limit-errors.js'
import type { Content, Spec, Unit, ZoneSpec } from './spec.js'
import type { Trimmed } from './zones/min-size.js'
import type { Zones } from './zones/resolve-zones.js'
import { highlightOf, zoneColorsOf } from './zones/selections.js'

/** Writes what a claim says into `content`. */
function withContent<Into extends Content>(
  content: Into,
  { size, count, text, members }: Claim,
  keepMembers: boolean,
): Into {
  if ((size ?? count) !== undefined) content.size = size ?? count
  if (text !== undefined) content.text = text
  if (members && keepMembers) content.members = members
  return content
}

/** The names, texts and members that came from files. */
function literalsOf({ places }: Chosen, keepMembers: boolean, facts: Facts): Set<string> {
  const literal = new Set<string>()
  for (const { text, place } of facts.sets) if (place.file || place === places.sets) literal.add(text)
  for (const { text, members = [] } of facts.claims.filter(({ place }) => place.file))
    for (const cell of text === undefined ? members : [text, ...members]) literal.add(cell)
  if (keepMembers) for (const { text, place } of facts.members.values()) if (place.file) literal.add(text)
  return literal
}

/** The spec of the zones that are kept, with only the sets that they lie in. */
export function buildSpec(
  found: Zones,
  { kept, omitted }: Trimmed,
  unit: Unit | undefined,
  chosen: Chosen,
  facts: Facts,
  figure: FigureSets,
  drawsCurves: boolean,
): Spec {
  const written = setsOf(unionOf(kept.map(({ zone }) => zone)))
  if (written.length > MAX_SETS) throw tooManySets(facts.sets[written[MAX_SETS]].place, String(written.length))
  if (kept.length > MAX_ZONES) throw tooManyZones(String(kept.length))
  // A drawing's pose follows the order of its sets, so in the figure's order a set keeps its side in every panel.
  const numbers: number[] = []
  for (const set of written) numbers[set] = figure.numberOf(facts.sets[set].text)
  const drawn = written.sort((a, b) => numbers[a] - numbers[b])
  const isSame = drawn.length === facts.sets.length && drawn.every((set, i) => set === i)
  const renumber = (zone: Zone): Zone => (isSame ? zone : restrict(zone, drawn))
  const { show, tableMembers, markdown } = chosen.values
  const keepMembers = !chosen.fromFiles || tableMembers === true || show?.includes('members') === true
  const zones = kept.map((claim) => withContent<ZoneSpec>({ zone: renumber(claim.zone) }, claim, keepMembers))
  // A chart has a row for each zone, however they hang together.
  if (drawsCurves) checkParts({ setCount: drawn.length, zones: zones.map(({ zone }) => zone) })
  const highlight = facts.complete ? facts.problems.attempt(() => highlightOf(chosen, kept, facts)) : undefined
  const zoneColors = facts.complete ? zoneColorsOf(chosen, kept, facts) : undefined
  const shaded = kept.filter((claim) => found.shaded.includes(claim))
  const settings = buildSettings(chosen, found, facts, drawsCurves)
  settings.colors = drawn.map((set) => settings.colors[set])
  const outside = found.outside && withContent<Content>({}, found.outside, keepMembers)
  const spec: Spec = {
    unit,
    sets: drawn.map((set) => facts.sets[set].text),
    zones,
    outside,
    leastSize: Math.min(...[...zones, outside].map((content) => content?.size || Infinity)),
    shapes: found.drawing && drawn.map((set) => found.drawing![set]),
    highlight: highlight && { ...highlight, zones: highlight.zones.map(renumber) },
    zoneColors: zoneColors?.map(({ zones, color }) => ({ zones: zones.map(renumber), color })),
    shaded: shaded.length > 0 ? shaded.map(({ zone }) => renumber(zone)) : undefined,
    literal: markdown && chosen.fromFiles ? literalsOf(chosen, keepMembers, facts) : undefined,
    omitted,
    percentages: found.percentages,
    settings,
    places: chosen.places,
  }
  settings.scale = scaleFor(spec, drawsCurves, facts.problems)
  return spec
}
