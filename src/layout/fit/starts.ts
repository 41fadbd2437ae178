import type { Random } from '../../geometry/random.js'
import { STRIDE, U, V, variablesOf } from './conic.js'
import { PairwiseStart } from './pairwise.js'
import type { Target } from './target.js'
import { vennEllipses } from './venn.js'

export type Kind = 'circles' | 'ellipses'

/** The clearance that curves get where they are free to, in a drawing of unit area. */
export const GAP = 0.04

/** Places to start a descent from, without end, the likeliest first. */
export function* startsFor(target: Target, kind: Kind, random: Random): Generator<number[], never> {
  const { setCount, zoneCount } = target
  const pairwise = new PairwiseStart(target, GAP)
  yield pairwise.circles(random, 0)
  const nearlyVenn = kind === 'ellipses' && (setCount === 4 || setCount === 5) && zoneCount > 0.7 * 2 ** setCount
  for (let turn = 0; ; turn++) {
    if (nearlyVenn && turn % 3 < 2) {
      const ranks = vennEllipses(setCount).map((ellipse) => ({ ellipse, rank: random() }))
      yield ranks.sort((a, b) => a.rank - b.rank).flatMap(({ ellipse }) => variablesOf(ellipse, 1))
      continue
    }
    const variables = pairwise.circles(random, 0.7)
    if (kind === 'ellipses')
      for (let at = 0; at < variables.length; at += STRIDE) {
        variables[at + U] = 0.7 * (random() - 0.5)
        variables[at + V] = 0.7 * (random() - 0.5)
      }
    yield variables
  }
}
