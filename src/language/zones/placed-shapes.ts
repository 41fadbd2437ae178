import type { Drawing } from '../../geometry/shape.js'
import { inReadingOrder } from '../../sets/relations.js'
import { has, OUTSIDE, unionOf, type Zone, zoneKey } from '../../sets/zone.js'
import type { Claim, Facts } from '../facts/facts.js'
import { MAX_SETS } from '../limits.js'
import { cite } from '../problems/cite.js'
import { tooManySets } from '../problems/limit-errors.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'
import { checkShapeLimits } from './shape-limits.js'

/** Each set's shapes. A set without any is reported. */
function drawingOf(facts: Facts): Drawing {
  const { shapes } = facts
  const drawing = facts.sets.map(({ text, place }, set) => {
    const hint = 'Once one set has a shape, each needs one, such as `circle(0, 0, 3)`.'
    if (!shapes.has(set)) facts.problems.error(place, 'missing-shape', `${cite(text)} has no shape.`, hint)
    return shapes.get(set) ?? []
  })
  if (drawing.length > MAX_SETS) throw tooManySets(facts.sets[MAX_SETS].place, String(drawing.length))
  checkShapeLimits(drawing.flat())
  return drawing
}

/** The zones that the shapes form, with what was claimed of them. */
function formedZones(formed: readonly Zone[], claims: readonly Claim[], facts: Facts): Claim[] {
  const zones = new Map(formed.map((zone): [Zone | string, Claim] => [zoneKey(zone), { zone, place: WHOLE_BLOCK }]))
  for (const claim of claims) {
    if (zones.has(zoneKey(claim.zone))) zones.set(zoneKey(claim.zone), claim)
    else if (claim.size !== 0 || claim.text || claim.count) {
      const reason = `The shapes do not form the zone ${cite(facts.spell(claim.zone))}.`
      const hint = 'Name all the sets that the zone lies in, or move the shapes.'
      facts.problems.error(claim.place, 'zone-not-formed', reason, hint)
    }
  }
  const drawn = unionOf(formed)
  for (const [set, { text, place }] of facts.sets.entries()) {
    const hint = 'Give it a shape with an area. Where two shapes of one set overlap, they cancel out.'
    if (!has(drawn, set)) facts.problems.error(place, 'bad-shape', `${cite(text)} encloses nothing.`, hint)
  }
  return inReadingOrder([...zones.values()], ({ zone }) => zone)
}

export function placeZones(
  facts: Facts,
  claims: readonly Claim[],
  zonesOf: (drawing: Drawing) => Zone[],
): { drawing: Drawing; zones: Claim[] } {
  const { relations, shapes, complete } = facts
  const hint = 'Remove the line: the shapes decide how the sets relate.'
  if (relations[0])
    facts.problems.error(
      relations[0].place,
      'bad-relation',
      'Placed shapes take no relations and no definitions.',
      hint,
    )
  if (!complete || relations[0]) return { drawing: [], zones: [] }
  const drawing = drawingOf(facts)
  if (shapes.size < drawing.length) return { drawing, zones: [] }
  const formed = zonesOf(drawing).filter((zone) => zone !== OUTSIDE)
  return { drawing, zones: formedZones(formed, claims, facts) }
}
