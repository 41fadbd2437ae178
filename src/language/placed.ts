import type { Drawing, Shape } from '../geometry/shape.js'
import { inReadingOrder } from '../sets/relations.js'
import { has, OUTSIDE, unionOf, type Zone } from '../sets/zone.js'
import { tooManySets } from './excess.js'
import { type Claim, type Ledger, zoneKey } from './ledger.js'
import { MAX_SETS } from './limits.js'
import { WHOLE_BLOCK } from './place.js'
import type { Said } from './record.js'
import { checkShapeLimits } from './shape-limits.js'
import { cite } from './text.js'

/** Each set's shapes. A set without any is reported. */
function drawingOf(shapes: ReadonlyMap<number, Shape[]>, ledger: Ledger): Drawing {
  const drawing = ledger.sets.map(({ text, place }, set) => {
    const hint = 'Once one set has a shape, each needs one, such as `circle(0, 0, 3)`.'
    if (!shapes.has(set)) ledger.problems.error(place, 'missing-shape', `${cite(text)} has no shape.`, hint)
    return shapes.get(set) ?? []
  })
  if (drawing.length > MAX_SETS) throw tooManySets(ledger.sets[MAX_SETS].place, String(drawing.length))
  checkShapeLimits(drawing.flat())
  return drawing
}

/** The zones that the shapes form, with what was claimed of them. */
function formedZones(formed: readonly Zone[], claims: readonly Claim[], ledger: Ledger): Claim[] {
  const zones = new Map(formed.map((zone): [Zone | string, Claim] => [zoneKey(zone), { zone, place: WHOLE_BLOCK }]))
  for (const claim of claims) {
    if (zones.has(zoneKey(claim.zone))) zones.set(zoneKey(claim.zone), claim)
    else if (claim.size !== 0 || claim.text || claim.count) {
      const reason = `The shapes do not form the zone ${cite(ledger.spell(claim.zone))}.`
      const hint = 'Name all the sets that the zone lies in, or move the shapes.'
      ledger.problems.error(claim.place, 'zone-not-formed', reason, hint)
    }
  }
  const drawn = unionOf(formed)
  for (const [set, { text, place }] of ledger.sets.entries()) {
    const hint = 'Give it a shape with an area. Where two shapes of one set overlap, they cancel out.'
    if (!has(drawn, set)) ledger.problems.error(place, 'bad-shape', `${cite(text)} encloses nothing.`, hint)
  }
  return inReadingOrder([...zones.values()], ({ zone }) => zone)
}

export function placeZones(
  { ledger, relations, shapes, complete }: Said,
  claims: readonly Claim[],
  zonesOf: (drawing: Drawing) => Zone[],
): { drawing: Drawing; zones: Claim[] } {
  const hint = 'Remove the relation: the shapes decide how the sets relate.'
  if (relations[0]) ledger.problems.error(relations[0].place, 'bad-relation', 'Placed shapes take no relations.', hint)
  if (!complete || relations[0]) return { drawing: [], zones: [] }
  const drawing = drawingOf(shapes, ledger)
  if (shapes.size < drawing.length) return { drawing, zones: [] }
  const formed = zonesOf(drawing).filter((zone) => zone !== OUTSIDE)
  return { drawing, zones: formedZones(formed, claims, ledger) }
}
