import type { Drawing } from '../../geometry/shape.js'
import { inReadingOrder } from '../../sets/relations.js'
import { bit, has, OUTSIDE, setsOf, unionOf, type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { closest } from '../problems/suggest.js'
import { withoutNoise } from '../text/numeral.js'
import { impliedZones, vennZones } from './implied-zones.js'
import { makeExclusive } from './inclusive.js'
import { memberClaims, mergeClaims } from './merge-claims.js'
import { placeZones } from './placed-shapes.js'
import { checkOverlaps, hierarchyOf } from './related-sets.js'
import { shadedOf } from './selections.js'
import { wholesOf } from './wholes.js'

/** The zones that exist, in the order of `Facts.sets`. */
export interface Zones {
  zones: Claim[]
  /** Those of them that are drawn, but empty. */
  shaded: Claim[]
  outside?: Claim
  drawing?: Drawing
  /** Whether any zone was given a size. */
  sized: boolean
  /** Whether the zones have members. */
  counted: boolean
  percentages: boolean
  proportional: boolean
}

/** Rounded percentages may add up to a little more than 100. */
const MOST_PERCENT = 102

function arePercentages(claims: readonly Claim[], facts: Facts): boolean {
  const [first, ...rest] = claims.filter(({ size }) => size)
  const odd = rest.find(({ percent }) => !percent !== !first.percent)
  if (odd) {
    const reason = 'Some sizes are percentages and others are not.'
    facts.problems.error(odd.place, 'mixed-sizes', reason, 'Write every size with `%`, or none.')
  }
  return Boolean(first?.percent)
}

function checkPercentSum(claims: readonly Claim[], facts: Facts): void {
  const sum = claims.reduce((all, { size = 0 }) => all + size, 0)
  if (sum <= MOST_PERCENT) return
  const hint = 'If a set’s size includes its overlaps, add `sizes: inclusive`.'
  facts.problems.warn(claims[0].place, 'over-100-percent', `The zones add up to ${withoutNoise(sum)}%.`, hint)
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

/** Errors after which sums of sizes would only give further errors that are not the author's. */
const UNSOUND_SIZES = [
  'bad-size',
  'missing-size',
  'negative-size',
  'mixed-sizes',
  'two-sizes',
  'cycle',
  'impossible-sizes',
]

/** Puts claims, members, relations and shapes together. */
export function resolveZones(facts: Facts, chosen: Chosen, zonesOf: (drawing: Drawing) => Zone[]): Zones {
  const { values } = chosen
  const hierarchy = facts.relations.length > 0 ? hierarchyOf(facts) : undefined
  const closure = (zone: Zone): Zone => hierarchy?.closure(zone) ?? zone
  const written = mergeClaims([...facts.claims, ...memberClaims(facts)], closure, facts)
  const wholes = hierarchy && wholesOf(hierarchy, written, facts)
  const merged = wholes?.settleClaims(written) ?? written
  const outside = merged.find(({ zone }) => zone === OUTSIDE)
  const inside = merged.filter((claim) => claim !== outside)
  const claims = inside.filter(({ zone }) => !wholes?.isSplit(zone))
  const sized = inside.some(({ size }) => size)
  const counted = inside.some(({ count }) => count)
  const percentages = arePercentages(merged, facts)
  const inclusive = values.sizes === 'inclusive'
  const removed = new Set(claims.filter(({ size }) => size === 0).map(({ zone }) => zoneKey(zone)))
  const canAddUp = (): boolean => sized && facts.complete && !facts.problems.any(UNSOUND_SIZES)
  if (inclusive && canAddUp())
    makeExclusive(claims, (set) => (wholes ? wholes.ownZoneOf(set) : closure(bit(set))), facts)
  if (percentages && !inclusive)
    checkPercentSum(
      merged.filter(({ zone }) => !wholes?.isSplit(zone)),
      facts,
    )
  if (facts.shapes.size > 0) {
    const placed = placeZones(facts, claims, zonesOf)
    const shaded = [...shadedOf(chosen, placed.zones, facts), ...placed.zones.filter(({ size }) => size === 0)]
    return { outside, sized, counted, percentages, proportional: false, shaded, ...placed }
  }

  const proportional = (sized || counted) && (values.proportional ?? (sized || chosen.fromFiles))
  const rules = hierarchy && { hierarchy, wholes, inclusive }
  const showsNumbers =
    values.show?.some((what) => what === 'counts' || what === 'percent') ?? (sized || chosen.fromFiles)
  // Where areas follow nothing, `venn:` keeps the zones that nothing fills, and their count is 0.
  const kept = rules && !proportional && (sized || counted) && showsNumbers ? vennZones(rules, facts) : []
  const venn = new Set(kept.map(zoneKey).filter((key) => !removed.has(key)))
  const candidates = [...claims]
  if (rules && !sized && !proportional) candidates.push(...impliedZones(inside, rules, facts))
  const named = new Set(candidates.map(({ zone }) => zoneKey(zone)))
  if (sized)
    for (const zone of kept) if (!named.has(zoneKey(zone))) candidates.push({ zone, place: WHOLE_BLOCK, size: 0 })
  const shaded = shadedOf(chosen, proportional ? candidates.filter(({ size }) => size !== 0) : candidates, facts)
  const zones = candidates.filter(
    (claim) => shaded.includes(claim) || venn.has(zoneKey(claim.zone)) || !isRemoved(claim, facts),
  )
  for (const claim of zones) {
    const isBare = claim.size === undefined && !claim.count && !shaded.includes(claim)
    if (isBare && !claim.text && venn.has(zoneKey(claim.zone))) claim.size = 0
  }
  if (sized || proportional) {
    for (const claim of zones)
      if ((sized ? claim.size === undefined : !claim.count) && (proportional || !shaded.includes(claim)))
        reportUnsized(claim, facts, sized)
    checkOverlaps(zones, facts)
  }
  wholes?.checkContents(inside)
  if (canAddUp())
    wholes?.checkTotals(
      inside.filter(({ size }) => size || inclusive),
      claims,
    )
  // Zones that nobody listed have no order of their own.
  const ordered = !sized && (counted || hierarchy) ? inReadingOrder(zones, ({ zone }) => zone) : zones
  return { outside, sized, counted, percentages, proportional, shaded, zones: ordered }
}

/** A set that is in no zone has no curve, which its author should hear of. */
export function reportEmptySets({ zones, sized }: Zones, facts: Facts): void {
  const drawn = unionOf(zones.map(({ zone }) => zone))
  for (let set = 0; set < facts.sets.length; set++) {
    if (has(drawn, set)) continue
    const { text, place } = facts.sets[set]
    const hint = `Remove it, or give ${sized ? 'one of its zones a size' : 'it a member or a zone'}.`
    facts.problems.warn(place, 'empty-set', `${cite(text)} is empty, so it is not drawn.`, hint)
  }
}
