import type { Drawing } from '../../geometry/shape.js'
import { equalSets, restrict } from '../../sets/equal.js'
import type { Offer } from '../method.js'
import type { Request } from '../request.js'
import type { Needs } from '../room.js'

/** A request in which the first of some equal sets stands for them all. */
export interface Merged {
  request: Request
  needs: Needs
  /** An offer for the request, as one for the sets that were merged: equal sets share their curves. */
  unmerge(offer: Offer): Offer
}

export function mergeEqual(request: Request, needs: Needs): Merged {
  const groups = equalSets(request)
  if (groups.length === request.setCount) return { request, needs, unmerge: (offer) => offer }
  const firsts = groups.map(([first]) => first)
  return {
    request: { ...request, setCount: firsts.length, zones: request.zones.map((zone) => restrict(zone, firsts)) },
    needs: { ...needs, nameOf: (set) => needs.nameOf(firsts[set]) },
    unmerge(offer) {
      const drawing: Drawing[number][] = []
      for (const [group, sets] of groups.entries()) for (const set of sets) drawing[set] = offer.drawing[group]
      const reservations = offer.reservations?.map((each) =>
        'set' in each.of ? { ...each, of: { set: firsts[each.of.set] } } : each,
      )
      return { ...offer, drawing, reservations }
    },
  }
}
