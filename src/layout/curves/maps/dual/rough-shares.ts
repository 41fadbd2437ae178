import { log, power } from '../../../../numerics/elementary.js'
import { sum } from '../../../../numerics/sum.js'
import type { ZoneTable } from './zone-table.js'

/** A zone stands out at this many times the mean size, and again at each further such factor. */
const STEP = 3.3
/** Among few zones none could be that, so the mean counts as no more than this share. */
const MOST_MEAN = 0.055
/** However much those that stand out seem to take, the rest have this share. */
const LEAST_REST = 0.15

/**
 * Shares of the area that a small change of sizes hardly ever moves. The few zones that stand out have theirs roughly.
 * The rest are guessed from the zones alone: the more sets one lies in, the smaller it usually is.
 */
export function roughShares({ sets, share, size }: ZoneTable): Float64Array {
  const mean = Math.min(MOST_MEAN, 1 / (size - 1))
  const steps = Array.from(share, (own, zone) => (zone ? Math.floor(log(own / mean) / log(STEP)) : 0))
  const large = steps.map((step) => (step > 0 ? mean * power(STEP, step + 0.5) : 0))
  const guesses = sets.map(({ length }, zone) => (zone && !large[zone] ? 1 / length : 0))
  const perGuess = Math.max(LEAST_REST, 1 - sum(large)) / sum(guesses)
  const weights = large.slice(1).map((own, i) => own || perGuess * guesses[i + 1])
  const total = sum(weights)
  return Float64Array.from([total, ...weights], (weight) => weight / total)
}
