import { COST } from '../choose/reading-cost.js'
import type { Method } from '../method.js'
import { drawCurves } from './index.js'

/** Free curves, with or without sizes. */
export const curves: Method = {
  isExact: true,
  plan: (request) => ({
    handicap: COST.curves,
    *offers({ topology, near }) {
      for (const drawing of drawCurves(request, topology, near)) yield { drawing }
    },
  }),
}
