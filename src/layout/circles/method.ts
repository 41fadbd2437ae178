import type { Method } from '../method.js'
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
  plan: (request) => ({
    handicap: request.setCount === 3 ? 0 : Infinity,
    hatched: Math.max(0, EVERY_ZONE.length - request.zones.length),
    offers: () =>
      request.setCount === 3 ? [{ drawing: drawCircles(request, planCircles({ ...request, zones: EVERY_ZONE })) }] : [],
  }),
}
