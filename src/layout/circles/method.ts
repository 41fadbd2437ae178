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
