import type { Residuals } from '../../../numerics/least-squares.js'
import { stretchFor, U, V } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'

/** An ellipse more times as long as wide than this looks like a needle. */
const LONGEST = 4
/** Ellipses below the first of these aspects that does no harm become circles. */
const NEARLY_ROUND = [1.3, 1.1, 1.01]
/** The others may grow this many times longer for it. */
const MOST_LENGTHENING = 1.25

/** Prefers round curves by `weight`, and resists needles by `firmness`. */
export function keepRound({ conics }: Sketch, sum: Residuals, weight: number, firmness = 0.3): void {
  for (const { round, at, u, v } of conics) {
    if (round) continue
    sum.slope(at + U, 1)
    sum.add(u, weight)
    sum.slope(at + V, 1)
    sum.add(v, weight)
    const stretch = Math.sqrt(u * u + v * v)
    if (stretch <= stretchFor(LONGEST)) continue
    sum.slope(at + U, u / stretch)
    sum.slope(at + V, v / stretch)
    sum.add(stretch - stretchFor(LONGEST), firmness)
  }
}

/**
 * Makes true circles of the ellipses that are nearly so, as many as it can. `refit` lets the rest make up for it, and
 * says whether the result is still good. Curves of one form are changed together, which keeps any symmetry.
 */
export function roundOff(sketch: Sketch, refit: () => boolean): void {
  const before = sketch.save()
  const aspects = sketch.conics.map(({ major, minor }) => major / minor)
  const wasRound = sketch.conics.map(({ round }) => round)
  const already = wasRound.filter(Boolean).length
  let tried = 0
  for (const limit of NEARLY_ROUND) {
    const count = aspects.filter((aspect) => aspect < limit).length
    if (count === already) break
    if (count === tried) continue
    tried = count
    sketch.place(before, (set) => aspects[set] < limit)
    if (refit() && sketch.conics.every(({ major, minor }, set) => major / minor < MOST_LENGTHENING * aspects[set]))
      return
  }
  if (tried) sketch.place(before, (set) => wasRound[set])
}
