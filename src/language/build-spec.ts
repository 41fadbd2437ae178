import { restrict } from '../sets/equal.js'
import { OUTSIDE, setsOf, unionOf, type Zone } from '../sets/zone.js'
import { buildSettings } from './build-settings.js'
import type { Claim, Facts } from './facts/facts.js'
import { MAX_SETS, MAX_ZONES } from './limits.js'
import type { Chosen } from './options/choose-options.js'
import { checkParts, tooManySets, tooManyZones } from './problems/limit-errors.js'
import { WHOLE_BLOCK } from './problems/source-place.js'
import type { Content, Spec, ZoneSpec } from './spec.js'
import type { Trimmed } from './zones/min-size.js'
import type { Zones } from './zones/resolve-zones.js'
import { selectZones } from './zones/set-expression.js'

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

function highlightOf(
  { values, places, valuePlaces }: Chosen,
  claims: readonly Claim[],
  facts: Facts,
): Spec['highlight'] {
  if (values.highlight === undefined) return undefined
  const place = valuePlaces.highlight ?? WHOLE_BLOCK
  const zones = [OUTSIDE, ...claims.map(({ zone }) => zone)]
  const highlight = selectZones(values.highlight, place, zones, facts, values.universe)
  if (highlight.zones.length === 0) {
    const hint = 'Check the expression against the zones that the block describes.'
    facts.problems.warn(places.highlight ?? place, 'empty-highlight', '`highlight` selects no zone.', hint)
  }
  return highlight
}

/** The spec of the zones that are kept, with only the sets that they lie in. */
export function buildSpec(found: Zones, { kept, omitted }: Trimmed, chosen: Chosen, facts: Facts): Spec {
  const drawn = setsOf(unionOf(kept.map(({ zone }) => zone)))
  if (drawn.length > MAX_SETS) throw tooManySets(facts.sets[drawn[MAX_SETS]].place, String(drawn.length))
  if (kept.length > MAX_ZONES) throw tooManyZones(String(kept.length))
  const renumber = (zone: Zone): Zone => (drawn.length === facts.sets.length ? zone : restrict(zone, drawn))
  // A file may list far more members than a page should carry unasked.
  const { data, show, tableMembers } = chosen.values
  const keepMembers = data === undefined || tableMembers === true || show?.includes('members') === true
  const zones = kept.map((claim) => withContent<ZoneSpec>({ zone: renumber(claim.zone) }, claim, keepMembers))
  checkParts({ setCount: drawn.length, zones: zones.map(({ zone }) => zone) })
  const highlight = facts.complete ? facts.problems.attempt(() => highlightOf(chosen, kept, facts)) : undefined
  const settings = buildSettings(chosen, found, facts)
  settings.colors = drawn.map((set) => settings.colors[set])
  return {
    sets: drawn.map((set) => facts.sets[set].text),
    zones,
    outside: found.outside && withContent({}, found.outside, keepMembers),
    shapes: found.drawing,
    highlight: highlight && { ...highlight, zones: highlight.zones.map(renumber) },
    omitted,
    percentages: found.percentages,
    settings,
    places: chosen.places,
  }
}
