import type { Condition } from '../../../sets/conditions.js'

/** What the faults of an arrangement cost, in hatched zones. */
export interface Prices {
  extraBox: number
  /** For a box that runs along another's edge, and for each side on which it does. */
  flush: number
  flushSide: number
  splitZone: number
  /** For two boxes that cross with one spanning the other, which makes them look unequal. More count ever less. */
  lopsided: number
}

const USUAL: Prices = { extraBox: 2.3, flush: 0.35, flushSide: 0.13, splitZone: 0.45, lopsided: 0.25 }
/** More than any arrangement that meets a required condition costs. */
const UNMET = 100

/** Whether a search would rather hatch a margin than share an edge, or the other way round. */
export type Leaning = 'hatch' | 'flush'
const LEANINGS: Record<Leaning, Partial<Prices>> = {
  hatch: { flush: UNMET },
  flush: { flush: 0.2, flushSide: 0.08, lopsided: 0 },
}

export const pricesFor = (required: readonly Condition[], leaning?: Leaning): Prices => ({
  ...USUAL,
  ...(leaning && LEANINGS[leaning]),
  ...(required.includes('unique-labels') && { extraBox: UNMET }),
  ...(required.includes('no-concurrency') && { flush: UNMET }),
  ...(required.includes('connected-zones') && { splitZone: UNMET }),
})
