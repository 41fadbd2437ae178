// Sets that need no curve of their own: one that is equal to another, and a lens. A method is not asked to draw them.
import { beziersOf } from '../../geometry/beziers.js'
import type { Drawing, Shape } from '../../geometry/shape.js'
import { readBack } from '../../regions/read-back.js'
import type { Reading } from '../../regions/reading.js'
import { equalSets, restrict } from '../../sets/equal.js'
import { type Lens, setsIn, withLenses } from '../../sets/lenses.js'
import { has, type Zone } from '../../sets/zone.js'
import type { Offer } from '../method.js'
import type { Request } from '../request.js'
import type { Needs } from '../room.js'

/** A Bézier for so many radians of a circle is off by four millionths of its radius. */
const FINE_ARC = Math.PI / 4

/** A request without lenses, in which the first of some equal sets stands for them all. */
export interface Merged {
  request: Request
  needs: Needs
  /** An offer for the request, as one for all the sets: equal sets share their curves, and lenses have none yet. */
  unmerge(offer: Offer): Offer
}

export function withoutImplied(request: Request, needs: Needs, lenses: readonly Lens[]): Merged {
  const groups = equalSets(request).filter(([first]) => !has(setsIn(lenses), first))
  if (groups.length === request.setCount) return { request, needs, unmerge: (offer) => offer }
  const firsts = groups.map(([first]) => first)
  return {
    request: { ...request, setCount: firsts.length, zones: request.zones.map((zone) => restrict(zone, firsts)) },
    needs: { ...needs, nameOf: (set) => needs.nameOf(firsts[set]) },
    unmerge(offer) {
      const drawing = Array.from({ length: request.setCount }, (): Drawing[number] => [])
      for (const [group, sets] of groups.entries()) for (const set of sets) drawing[set] = offer.drawing[group]
      const reservations = offer.reservations?.map((each) =>
        'set' in each.of ? { ...each, of: { set: firsts[each.of.set] } } : each,
      )
      return { ...offer, drawing, reservations }
    },
  }
}

const keeping = (drawing: Drawing, sets: Zone): Drawing => drawing.map((shapes, set) => (has(sets, set) ? shapes : []))

/** The outline of what some sets have in common. */
function overlapOf(drawing: Drawing, sets: Zone): Shape[] {
  const pieces = readBack(keeping(drawing, sets)).zones.get(sets)?.pieces ?? []
  return pieces
    .flatMap(({ outline }) => outline)
    .map((path) => ({ kind: 'spline', points: beziersOf(path, FINE_ARC).flatMap((cubic) => cubic.slice(0, 3)) }))
}

/** Reads a drawing back, with each lens where its supersets' curves overlap, and gives the lenses those outlines. */
export function readWithLenses(drawn: Drawing, lenses: readonly Lens[]): { drawing: Drawing; reading: Reading } {
  if (!lenses.length) return { drawing: drawn, reading: readBack(drawn) }
  const outlines = lenses.map(({ of }) => overlapOf(drawn, of))
  return {
    drawing: drawn.map((shapes, set) => outlines[lenses.findIndex(({ mask }) => has(mask, set))] ?? shapes),
    reading: readBack(keeping(drawn, ~setsIn(lenses)), (sets) => withLenses(sets, lenses)),
  }
}
