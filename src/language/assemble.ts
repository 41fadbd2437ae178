import { restrict } from '../sets/equal.js'
import { OUTSIDE, setsOf, unionOf, type Zone } from '../sets/zone.js'
import type { Chosen } from './chosen.js'
import { checkParts, tooManySets, tooManyZones } from './excess.js'
import { selectZones } from './expression.js'
import type { Claim, Ledger } from './ledger.js'
import { MAX_SETS, MAX_ZONES } from './limits.js'
import type { Trimmed } from './min-size.js'
import { WHOLE_BLOCK } from './place.js'
import type { Said } from './record.js'
import { settingsOf } from './settings.js'
import type { Content, Spec, ZoneSpec } from './spec.js'
import type { Zones } from './zones.js'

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
  ledger: Ledger,
): Spec['highlight'] {
  if (values.highlight === undefined) return undefined
  const place = valuePlaces.highlight ?? WHOLE_BLOCK
  const zones = [OUTSIDE, ...claims.map(({ zone }) => zone)]
  const highlight = selectZones(values.highlight, place, zones, ledger, values.universe)
  if (highlight.zones.length === 0) {
    const hint = 'Check the expression against the zones that the block describes.'
    ledger.problems.warn(places.highlight ?? place, 'empty-highlight', '`highlight` selects no zone.', hint)
  }
  return highlight
}

/** The spec of the zones that are kept, with only the sets that they lie in. */
export function assemble(found: Zones, { kept, omitted }: Trimmed, chosen: Chosen, { ledger, complete }: Said): Spec {
  const drawn = setsOf(unionOf(kept.map(({ zone }) => zone)))
  if (drawn.length > MAX_SETS) throw tooManySets(ledger.sets[drawn[MAX_SETS]].place, String(drawn.length))
  if (kept.length > MAX_ZONES) throw tooManyZones(String(kept.length))
  const renumber = (zone: Zone): Zone => (drawn.length === ledger.sets.length ? zone : restrict(zone, drawn))
  // A file may list far more members than a page should carry unasked.
  const keepMembers = chosen.values.data === undefined || chosen.values.show?.includes('members') === true
  const zones = kept.map((claim) => withContent<ZoneSpec>({ zone: renumber(claim.zone) }, claim, keepMembers))
  checkParts({ setCount: drawn.length, zones: zones.map(({ zone }) => zone) })
  const highlight = complete ? ledger.problems.attempt(() => highlightOf(chosen, kept, ledger)) : undefined
  const settings = settingsOf(chosen, found, ledger, complete)
  settings.colors = drawn.map((set) => settings.colors[set])
  return {
    sets: drawn.map((set) => ledger.sets[set].text),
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
