import { boundsOf } from '../geometry/bounds.js'
import { flattenShape } from '../geometry/flatten.js'
import type { Drawing, Point, Shape } from '../geometry/shape.js'
import { inReadingOrder } from '../sets/relations.js'
import { has, OUTSIDE, unionOf, type Zone } from '../sets/zone.js'
import { type Claim, type Ledger, tooManySets, zoneKey } from './ledger.js'
import { MAX_CORNERS, MAX_CROSSINGS, MAX_SETS, MAX_SHAPES } from './limits.js'
import { WHOLE_BLOCK } from './place.js'
import { refusal } from './problems.js'
import type { Said } from './record.js'
import { cite } from './text.js'

type Edge = readonly [Point, Point]

/** Whether the line through the first segment parts the ends of the second. */
function parts([[ax, ay], [bx, by]]: Edge, [[cx, cy], [dx, dy]]: Edge): boolean {
  return ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * ((bx - ax) * (dy - ay) - (by - ay) * (dx - ax)) < 0
}

/** By rough outlines, which is near enough for a limit. */
function crossTooOften(shapes: readonly Shape[]): boolean {
  const edges = shapes.flatMap((shape) => {
    const { x0, y0, x1, y1 } = boundsOf(shape)
    const points = flattenShape(shape, (x1 - x0 + y1 - y0) / 200)
    return points.map((point, i): Edge => [points.at(i - 1)!, point])
  })
  let crossings = 0
  for (let i = 1; i < edges.length && crossings <= MAX_CROSSINGS; i++)
    for (let j = 0; j < i; j++) if (parts(edges[i], edges[j]) && parts(edges[j], edges[i])) crossings++
  return crossings > MAX_CROSSINGS
}

function checkAmount(shapes: readonly Shape[]): void {
  const corners = shapes.reduce((all, shape) => all + ('points' in shape ? shape.points.length : 0), 0)
  const mayCrossTooOften = (corners + 2 * shapes.length) ** 2 / 2 > MAX_CROSSINGS
  const reason =
    shapes.length > MAX_SHAPES
      ? `There are ${shapes.length} shapes, and the limit is ${MAX_SHAPES}.`
      : corners > MAX_CORNERS
        ? `The polygons have ${corners} corners, and the limit is ${MAX_CORNERS}.`
        : mayCrossTooOften &&
          crossTooOften(shapes) &&
          `The shapes cross more than ${MAX_CROSSINGS} times, and form too many zones.`
  if (reason) throw refusal(WHOLE_BLOCK, 'too-many-shapes', reason, 'Use fewer or simpler shapes.')
}

/** Each set's shapes. A set without any is reported. */
function drawingOf(shapes: ReadonlyMap<number, Shape[]>, ledger: Ledger): Drawing {
  const drawing = ledger.sets.map(({ text, place }, set) => {
    const hint = 'Once one set has a shape, each needs one, such as `circle(0, 0, 3)`.'
    if (!shapes.has(set)) ledger.problems.error(place, 'missing-shape', `${cite(text)} has no shape.`, hint)
    return shapes.get(set) ?? []
  })
  if (drawing.length > MAX_SETS) throw tooManySets(ledger.sets[MAX_SETS].place, String(drawing.length))
  checkAmount(drawing.flat())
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
