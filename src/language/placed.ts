import type { Drawing, Shape } from '../geometry/shape.js'
import { has, type Zone } from '../sets/zone.js'
import { type Claim, type Ledger, tooManySets, zoneKey } from './ledger.js'
import { MAX_CORNERS, MAX_SETS, MAX_SHAPES } from './limits.js'
import { WHOLE_BLOCK } from './place.js'
import { refusal } from './problems.js'
import { cite } from './text.js'

function checkAmount(drawing: Drawing, ledger: Ledger): void {
  if (drawing.length > MAX_SETS) throw tooManySets(ledger.sets[MAX_SETS].place, String(drawing.length))
  const shapes = drawing.flat()
  const corners = shapes.reduce((all, shape) => all + ('points' in shape ? shape.points.length : 0), 0)
  if (shapes.length <= MAX_SHAPES && corners <= MAX_CORNERS) return
  const reason = `There are ${shapes.length} shapes with ${corners} corners, and the limits are ${MAX_SHAPES} and ${MAX_CORNERS}.`
  throw refusal(WHOLE_BLOCK, 'too-many-shapes', reason, 'Use fewer or simpler shapes.')
}

/** Each set's shapes. A set without any is reported. */
export function drawingOf(shapes: ReadonlyMap<number, Shape[]>, ledger: Ledger): Drawing {
  const drawing = ledger.sets.map(({ text, place }, set) => {
    const hint = 'Once one set has a shape, each needs one, such as `circle(0, 0, 3)`.'
    if (!shapes.has(set)) ledger.problems.error(place, 'missing-shape', `${cite(text)} has no shape.`, hint)
    return shapes.get(set) ?? []
  })
  checkAmount(drawing, ledger)
  return drawing
}

/** The zones that the shapes form, with what was claimed of them. */
export function placedZones(formed: readonly Zone[], claims: readonly Claim[], ledger: Ledger): Claim[] {
  const zones = new Map(formed.map((zone): [Zone | string, Claim] => [zoneKey(zone), { zone, place: WHOLE_BLOCK }]))
  for (const claim of claims) {
    if (zones.has(zoneKey(claim.zone))) zones.set(zoneKey(claim.zone), claim)
    else if (claim.size !== 0 || claim.text || claim.count) {
      const reason = `The shapes do not form the zone ${cite(ledger.spell(claim.zone))}.`
      const hint = 'Name all the sets that the zone lies in, or move the shapes.'
      ledger.problems.error(claim.place, 'zone-not-formed', reason, hint)
    }
  }
  const drawn = formed.reduce((all, zone) => all | zone, 0n)
  for (const [set, { text, place }] of ledger.sets.entries()) {
    const hint = 'Give it a shape with an area. Where two shapes of one set overlap, they cancel out.'
    if (!has(drawn, set)) ledger.problems.error(place, 'bad-shape', `${cite(text)} encloses nothing.`, hint)
  }
  return [...zones.values()]
}
