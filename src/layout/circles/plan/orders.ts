import { type Random, seededRandom } from '../../../numerics/random.js'
import { bit, OUTSIDE, type Zone } from '../../../sets/zone.js'
import type { Request } from '../../request.js'
import { decompose } from './decompose.js'
import { type Membership, membershipOf } from './membership.js'
import type { Prices } from './partition.js'
import { type Recomposition, recompose } from './recompose.js'

/** One circle, to be drawn round a point of `zone`'s edge that lies on the earlier circles in `crosses`. */
export interface Piercing {
  set: number
  /** Of the zones that it cuts in two, the one outside all of `crosses`. */
  zone: Zone
  crosses: readonly number[]
}

/** A drawing with circles, all but its geometry. */
export interface CirclePlan {
  piercings: readonly Piercing[]
  /** How many zones it adds. */
  hatched: number
  /** How many circles it has beyond one a set. */
  extraCurves: number
}

/** Another circle reads worse than a hatched zone, and above all the one that breaks a set in two. */
const USUAL_PRICES: Prices = { split: 0.5, circle: 1.125 }
const UNIQUE_LABEL_PRICES: Prices = { split: 1024, circle: 4 }

const MOST_SETS_FOR_ALL_ORDERS = 5
const TRIES_PER_SET = 12
/** The circles that all tried recompositions together may have. */
const SEARCH_BUDGET = 6000

function shuffled(sets: readonly number[], random: Random): number[] {
  const keys = sets.map(random)
  return sets.toSorted((a, b) => keys[a] - keys[b])
}

/** Every order that draws containers first. */
function* allOrders(membership: Membership, rest: readonly number[], drawn: number[] = []): Generator<number[]> {
  if (!rest.length) yield drawn
  for (const [i, set] of rest.entries())
    if (membership.containers[set].every((container) => drawn.includes(container)))
      yield* allOrders(membership, rest.toSpliced(i, 1), [...drawn, set])
}

/** Moves one set to another place between its containers and its contents. */
function nearbyOrder({ containers }: Membership, order: readonly number[], random: Random): number[] {
  const from = Math.floor(random() * order.length)
  const set = order[from]
  const rest = order.toSpliced(from, 1)
  const first = rest.findLastIndex((other) => containers[set].includes(other)) + 1
  const content = rest.findIndex((other) => containers[other].includes(set))
  const last = content < 0 ? rest.length : content
  return rest.toSpliced(first + Math.floor(random() * (last - first + 1)), 0, set)
}

/** The paper stops at its one order. Others often do better, so small parts try all and large ones walk downhill. */
function bestRecomposition(request: Request): Recomposition {
  const membership = membershipOf(request)
  const prices = request.require.includes('unique-labels') ? UNIQUE_LABEL_PRICES : USUAL_PRICES
  const random = seededRandom(request.seed)
  const sets = [...membership.members.keys()]
  let { order, pierced } = decompose(membership, request.seed ? shuffled(sets, random) : sets)
  let best = recompose(membership, order, prices)!
  // One hatched zone is the least that a description which is not pierced can cost.
  const isBest = (): boolean => pierced || best.cost <= 1

  if (sets.length <= MOST_SETS_FOR_ALL_ORDERS) {
    for (const other of allOrders(membership, order)) {
      if (isBest()) break
      best = recompose(membership, other, prices, best.cost - 1e-9) ?? best
    }
    return best
  }
  for (let tries = Math.min(TRIES_PER_SET * sets.length, SEARCH_BUDGET / best.steps.length); tries >= 1; tries--) {
    if (isBest()) break
    const other = nearbyOrder(membership, order, random)
    const found = recompose(membership, other, prices, best.cost)
    if (found) [best, order] = [found, other]
  }
  return best
}

/** Turns any description into an inductively pierced one (circles-2012 Algorithm 1, steps 1 to 3). */
export function planCircles(request: Request): CirclePlan {
  const { steps, hatched } = bestRecomposition(request)
  const zoneOfRegion = [OUTSIDE]
  const piercings = steps.map(({ set, site }) => {
    for (const region of site.regions) zoneOfRegion.push(zoneOfRegion[region] | bit(set))
    return { set, zone: zoneOfRegion[site.regions[0]], crosses: site.circles }
  })
  return { piercings, hatched, extraCurves: steps.length - request.setCount }
}
