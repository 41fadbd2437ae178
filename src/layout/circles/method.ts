import { isOneSet } from '../../sets/zone.js'
import type { Method, Offer } from '../method.js'
import { drawCircles, planCircles } from './index.js'

/** Circles without sizes, by piercings. */
export const piercing: Method = {
  isExact: false,
  plan(request) {
    const plan = planCircles(request)
    const { hatched, extraCurves } = plan
    return { handicap: 0, hatched, extraCurves, offers: () => [{ drawing: drawCircles(request, plan) }] }
  },
}

const EVERY_ZONE = [1n, 2n, 3n, 4n, 5n, 6n, 7n]

/** Venn's own way with three sets: every zone is drawn, and those that are not wanted are hatched. */
export const venn: Method = {
  isExact: false,
  plan(request) {
    const { setCount, zones } = request
    // With every zone wanted, it would only draw what `piercing` does.
    if (setCount !== 3 || zones.length === EVERY_ZONE.length) return { handicap: Infinity, offers: () => [] }
    // A set with no part of its own would be mostly hatched if it were as large as the others.
    const isEven = zones.filter(isOneSet).length === setCount
    const offers = (): Offer[] => [
      { drawing: drawCircles(request, planCircles({ ...request, zones: EVERY_ZONE }), isEven) },
    ]
    return { handicap: 0, hatched: EVERY_ZONE.length - zones.length, offers }
  },
}
