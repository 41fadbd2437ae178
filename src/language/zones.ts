import type { Drawing } from '../geometry/shape.js'
import { type Hierarchy, inReadingOrder } from '../sets/relations.js'
import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import type { Chosen } from './chosen.js'
import { makeExclusive } from './inclusive.js'
import { type Claim, type Ledger, zoneKey } from './ledger.js'
import { MAX_ZONES } from './limits.js'
import { mergeClaims } from './merge.js'
import { withoutNoise } from './numeral.js'
import { WHOLE_BLOCK } from './place.js'
import { drawingOf, placedZones } from './placed.js'
import { refusal } from './problems.js'
import type { Recorded } from './record.js'
import { checkOverlaps, groupsOf, hierarchyOf, type Relation } from './relate.js'
import { closest } from './suggest.js'
import { cite } from './text.js'

/** The zones that exist, in the ledger's numbering of sets. */
export interface Zones {
  zones: Claim[]
  outside?: Claim
  drawing?: Drawing
  /** Whether any zone was given a size. */
  sized: boolean
  /** Whether the zones have members. */
  counted: boolean
  percentages: boolean
  proportional: boolean
}

export const tooManyZones = (count: string): Error =>
  refusal(
    WHOLE_BLOCK,
    'too-many-zones',
    `There are ${count} zones, and the limit is ${MAX_ZONES}.`,
    'Use fewer sets or overlaps, or leave out small zones with `min-size`.',
  )

/** Rounded percentages may add up to a little more than 100. */
const MOST_PERCENT = 102

function arePercentages(claims: readonly Claim[], ledger: Ledger): boolean {
  const [first, ...rest] = claims.filter(({ size }) => size)
  const odd = rest.find(({ percent }) => !percent !== !first.percent)
  if (odd) {
    const reason = 'Some sizes are percentages and others are not.'
    ledger.problems.error(odd.place, 'mixed-sizes', reason, 'Write every size with `%`, or none.')
  }
  return Boolean(first?.percent)
}

function checkPercentSum(claims: readonly Claim[], ledger: Ledger): void {
  const sum = claims.reduce((all, { size = 0 }) => all + size, 0)
  if (sum <= MOST_PERCENT) return
  const hint = 'If a set’s size includes its overlaps, add `sizes: inclusive`.'
  ledger.problems.warn(claims[0].place, 'over-100-percent', `The zones add up to ${withoutNoise(sum, sum)}%.`, hint)
}

function reportUnsized({ zone, place }: Claim, ledger: Ledger, sized: boolean): void {
  const lone = setsOf(zone).find((set) => ledger.sets[set].uses === 1 && !ledger.sets[set].place.file)
  const others = ledger.sets.filter((_, set) => set !== lone).map(({ text }) => text)
  const like = lone === undefined ? undefined : closest(ledger.sets[lone].text, others)
  const name = cite(ledger.spell(zone))
  const [reason, hint] = sized
    ? [`${name} has no size.`, 'Once one zone has a size, each needs one, such as `= 10`.']
    : [`${name} has no members, so it has no area.`, 'Remove the line, or set `proportional: false`.']
  ledger.problems.error(place, 'missing-size', reason, like ? `Did you mean \`${like}\`? ${hint}` : hint)
}

/** Whether a claim is of a zone that `= 0` removes. What else was said of it is reported, as it would be lost. */
function isRemoved({ zone, place, size, text, count }: Claim, ledger: Ledger): boolean {
  if (size !== 0) return false
  const name = cite(ledger.spell(zone))
  if (count)
    ledger.problems.error(place, 'two-sizes', `${name} has members, and the size 0.`, 'Remove one or the other.')
  else if (text)
    ledger.problems.warn(place, 'lost-text', `${name} is empty, so its text is not shown.`, 'Remove the text.')
  return true
}

function impliedZones(hierarchy: Hierarchy, relations: readonly Relation[], spare: number, ledger: Ledger): Zone[] {
  const zones = hierarchy.zonesOf(groupsOf(relations, ledger.sets.length), MAX_ZONES + spare)
  if (zones.length > MAX_ZONES + spare) throw tooManyZones(`more than ${MAX_ZONES}`)
  return zones
}

/** Puts claims, members, relations and shapes together. */
export function resolveZones(
  ledger: Ledger,
  { relations, shapes }: Recorded,
  { values }: Chosen,
  zonesOf: (drawing: Drawing) => Zone[],
): Zones {
  const { problems } = ledger
  // After an error, what is left of a block would give errors that are not the author's.
  const complete = !problems.failed
  const hierarchy = relations.length > 0 ? hierarchyOf(relations, ledger) : undefined
  const merged = mergeClaims(ledger, hierarchy)
  const outside = merged.find(({ zone }) => zone === OUTSIDE)
  const claims = merged.filter((claim) => claim !== outside)
  const sized = claims.some(({ size }) => size)
  const counted = claims.some(({ count }) => count)
  const percentages = arePercentages(merged, ledger)
  const inclusive = values.sizes === 'inclusive'
  if (sized && inclusive && complete) makeExclusive(claims, (zone) => hierarchy?.closure(zone) ?? zone, ledger)
  if (percentages && !inclusive) checkPercentSum(merged, ledger)
  const found = { outside, sized, counted, percentages }

  if (shapes.size > 0) {
    const hint = 'Remove the relation: the shapes decide how the sets relate.'
    if (hierarchy) problems.error(relations[0].place, 'bad-relation', 'Placed shapes take no relations.', hint)
    const drawing = complete ? drawingOf(shapes, ledger) : []
    const formed = problems.failed ? undefined : zonesOf(drawing).filter((zone) => zone !== OUTSIDE)
    const zones = formed
      ? placedZones(
          inReadingOrder(formed, (zone) => zone),
          claims,
          ledger,
        )
      : []
    return { ...found, zones, drawing, proportional: false }
  }

  const proportional = (sized || counted) && (values.proportional ?? (sized || values.data !== undefined))
  let zones = claims.filter((claim) => !isRemoved(claim, ledger))
  if (sized || proportional) {
    for (const claim of zones) if (!(sized ? claim.size : claim.count)) reportUnsized(claim, ledger, sized)
    checkOverlaps(
      relations,
      zones.map(({ zone }) => zone),
      ledger,
    )
  } else {
    const removed = claims.filter(({ size }) => size === 0).map(({ zone }) => zone)
    if (hierarchy) {
      const known = new Set(claims.map(({ zone }) => zoneKey(zone)))
      for (const zone of impliedZones(hierarchy, relations, removed.length, ledger))
        if (!known.has(zoneKey(zone))) zones.push({ zone, place: WHOLE_BLOCK })
    }
    // An empty intersection empties the zones within it, but for those that the author names.
    if (inclusive)
      zones = zones.filter(
        ({ zone, place }) => place !== WHOLE_BLOCK || !removed.some((gone) => (zone & gone) === gone),
      )
  }
  return {
    ...found,
    zones: !sized && (counted || hierarchy) ? inReadingOrder(zones, ({ zone }) => zone) : zones,
    proportional,
  }
}
