import { setsOf, type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { closest } from '../problems/suggest.js'
import { checkOverlaps } from './related-sets.js'
import { shadedOf } from './selections.js'

/** What decides which of the candidates are drawn. */
interface Grounds {
  sized: boolean
  proportional: boolean
  /** The zones that `venn:` keeps, with a count of 0 if nothing fills them. */
  kept: readonly Zone[]
  /** Sets that were given as `{}`, and that nothing relates. */
  emptySets: Zone
}

function reportUnsized({ zone, place }: Claim, facts: Facts, sized: boolean): void {
  const lone = setsOf(zone).find((set) => facts.sets[set].uses === 1 && !facts.sets[set].place.file)
  const others = facts.sets.filter((_, set) => set !== lone).map(({ text }) => text)
  const like = lone === undefined ? undefined : closest(facts.sets[lone].text, others)
  const name = cite(facts.spell(zone))
  const [reason, hint] = sized
    ? [`${name} has no size.`, 'Once one zone has a size, each needs one, such as `= 10`.']
    : [`${name} has no members, so it has no area.`, 'Remove the line, or set `proportional: false`.']
  facts.problems.error(place, 'missing-size', reason, like ? `Did you mean \`${like}\`? ${hint}` : hint)
}

/** Whether a claim is of a zone that `= 0` removes. What else was said of it is reported, as it would be lost. */
function isRemoved({ zone, place, size, text, count }: Claim, facts: Facts): boolean {
  if (size !== 0) return false
  const name = cite(facts.spell(zone))
  if (count)
    facts.problems.error(place, 'two-sizes', `${name} has members, and the size 0.`, 'Remove one or the other.')
  else if (text)
    facts.problems.warn(place, 'lost-text', `${name} is empty, so its text is not shown.`, 'Remove the text.')
  return true
}

function unnamedAmong(zones: readonly Zone[], named: readonly Claim[]): Claim[] {
  const known = new Set(named.map(({ zone }) => zoneKey(zone)))
  return zones.filter((zone) => !known.has(zoneKey(zone))).map((zone) => ({ zone, place: WHOLE_BLOCK }))
}

/** Of the zones that are named or implied, those that are drawn, and which of them are shaded. */
export function existingZones(
  named: readonly Claim[],
  { sized, proportional, kept, emptySets }: Grounds,
  chosen: Chosen,
  facts: Facts,
): { zones: Claim[]; shaded: Claim[] } {
  const venn = new Set(kept.map(zoneKey))
  const isKept = ({ zone }: Claim): boolean => venn.size > 0 && venn.has(zoneKey(zone))
  const candidates = kept.length > 0 ? [...named, ...unnamedAmong(kept, named)] : named
  const shaded = shadedOf(chosen, proportional ? candidates.filter(({ size }) => size !== 0) : candidates, facts)
  const isShaded = new Set(shaded)
  const zones = candidates.filter(
    (claim) => isShaded.has(claim) || isKept(claim) || !(claim.zone & emptySets || isRemoved(claim, facts)),
  )
  for (const claim of zones) {
    if (isShaded.has(claim) && !proportional) continue
    if (isKept(claim) && !claim.count && !claim.text) claim.size ??= 0
    if (sized ? claim.size === undefined : proportional && !claim.count) reportUnsized(claim, facts, sized)
  }
  if (sized || proportional) checkOverlaps(zones, facts)
  return { zones, shaded }
}
