import type { Drawing } from '../../geometry/shape.js'
import { inReadingOrder } from '../../sets/relations.js'
import { bit, has, OUTSIDE, setsOf, unionOf, type Zone } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import type { Chosen } from '../options/choose-options.js'
import { cite } from '../problems/cite.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { withoutNoise } from '../text/numeral.js'
import { existingZones } from './existing-zones.js'
import { impliedZones, vennZones } from './implied-zones.js'
import { makeExclusive } from './inclusive.js'
import { memberClaims, mergeClaims } from './merge-claims.js'
import { placeZones } from './placed-shapes.js'
import { hierarchyOf } from './related-sets.js'
import { shadedOf } from './selections.js'
import { barredBy, checkSeparations, type Separation } from './separations.js'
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
  const first = claims.find(({ size }) => size)
  const odd = claims.find(({ size, percent }) => size && !percent !== !first!.percent)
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

/** What a block says beside its facts. */
export interface Circumstances {
  separations: readonly Separation[]
  /** The sets that were given as `{}`. */
  listedEmpty: Zone
  /** Whether totals that cannot be true get a warning and the nearest true figure. */
  isLenient: boolean
  /** The zones that placed shapes form. */
  zonesOf: (drawing: Drawing) => Zone[]
}

const zonesIn = (claims: readonly Claim[]): Zone[] => claims.map(({ zone }) => zone)

const showsNumbers = ({ values: { show }, fromFiles }: Chosen, sized: boolean): boolean =>
  show?.some((what) => what === 'counts' || what === 'percent') ?? (sized || fromFiles)

/** A zone for each set that only `disjoint` names. */
function lonelyZones(separations: readonly Separation[], claims: readonly Claim[]): Claim[] {
  const named = unionOf(separations.map(({ left, right }) => left | right))
  return setsOf(named & ~unionOf(zonesIn(claims))).map((set) => ({ zone: bit(set), place: WHOLE_BLOCK }))
}

/** Puts claims, members, relations and shapes together. */
export function resolveZones(facts: Facts, chosen: Chosen, circumstances: Circumstances): Zones {
  const { values } = chosen
  const { separations, listedEmpty, isLenient, zonesOf } = circumstances
  const isBarred = barredBy(separations)
  const hierarchy = facts.relations.length > 0 ? hierarchyOf(facts, isBarred) : undefined
  const closure = (zone: Zone): Zone => hierarchy?.closure(zone) ?? zone
  const written = mergeClaims([...facts.claims, ...memberClaims(facts)], closure, facts)
  checkSeparations(separations, written, closure, facts)
  const wholes = hierarchy && wholesOf(hierarchy, written, facts)
  const isSplit = (zone: Zone): boolean => wholes?.isSplit(zone) ?? false
  const merged = wholes?.settleClaims(written) ?? written
  const outside = merged.find(({ zone }) => zone === OUTSIDE)
  const inside = merged.filter((claim) => claim !== outside)
  const claims = inside.filter(({ zone }) => !isSplit(zone))
  const sized = inside.some(({ size }) => size)
  const counted = inside.some(({ count }) => count)
  const percentages = arePercentages(merged, facts)
  const inclusive = values.sizes === 'inclusive'
  const canAddUp = (): boolean => sized && facts.complete && !facts.problems.any(UNSOUND_SIZES)
  if (inclusive && canAddUp()) {
    const ownZoneOf = (set: number): Zone | undefined => (wholes ? wholes.ownZoneOf(set) : closure(bit(set)))
    claims.push(...makeExclusive(claims, { closure, isBarred, isSplit, ownZoneOf, isLenient }, facts))
  }
  if (percentages && !inclusive) checkPercentSum(outside ? [...claims, outside] : claims, facts)
  if (facts.shapes.size > 0) {
    const placed = placeZones(facts, claims, zonesOf)
    checkSeparations(
      separations,
      placed.zones.filter(({ place }) => place === WHOLE_BLOCK),
      closure,
      facts,
    )
    const shaded = [...shadedOf(chosen, placed.zones, facts), ...placed.zones.filter(({ size }) => size === 0)]
    return { outside, sized, counted, percentages, proportional: false, shaded, ...placed }
  }

  const proportional = (sized || counted) && (values.proportional ?? (sized || chosen.fromFiles))
  const rules = hierarchy && { hierarchy, wholes, inclusive }
  const implied =
    sized || proportional ? [] : rules ? impliedZones(inside, rules, facts) : lonelyZones(separations, claims)
  const countsZeros = rules && !proportional && (sized || counted) && showsNumbers(chosen, sized)
  const kept = countsZeros ? vennZones(zonesIn(inside.filter(({ size }) => size === 0)), rules, facts) : []
  const emptySets =
    listedEmpty &&
    listedEmpty & ~unionOf([...facts.relations.map(({ left, right }) => left | right), ...zonesIn(claims)])
  const grounds = { sized, proportional, kept, emptySets }
  const { zones, shaded } = existingZones([...claims, ...implied], grounds, chosen, facts)
  wholes?.checkContents(inside)
  if (wholes && canAddUp())
    wholes.checkTotals(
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
