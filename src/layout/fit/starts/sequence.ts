import type { Circle, Ellipse } from '../../../geometry/shape.js'
import type { Random } from '../../../numerics/random.js'
import { STRIDE, U, V, variablesOf } from '../model/conic.js'
import type { Kind } from '../model/target.js'
import type { PairwiseStart } from './pairwise.js'
import { vennEllipses } from './venn.js'

/** With this share of all zones, four or five sets mostly start from Venn's figure, in a random order. */
const NEARLY_VENN = 0.7
/** How far a later start throws each centre, and the range of its stretch: up to about two to one. */
const SHAKE = 0.7
const STRETCH = 0.7

/** For each set, a shape to begin from, in the request's units. */
export type Start = readonly (Circle | Ellipse | undefined)[]

/** Variables to start a descent from, without end, the likeliest first. */
export function* startsFor(
  pairwise: PairwiseStart,
  kind: Kind,
  random: Random,
  given?: Start,
): Generator<number[], never> {
  const { setCount, zoneCount, unit } = pairwise.target
  if (given?.some(Boolean))
    yield pairwise.around(
      given.map((shape) => shape && variablesOf(shape, unit)),
      random,
    )
  yield pairwise.circles(random, 0)
  const nearlyVenn =
    kind === 'ellipses' && (setCount === 4 || setCount === 5) && zoneCount > NEARLY_VENN * 2 ** setCount
  for (let turn = 0; ; turn++) {
    if (nearlyVenn && turn % 3 < 2) {
      const ranks = vennEllipses(setCount).map((ellipse) => ({ ellipse, rank: random() }))
      yield ranks.sort((a, b) => a.rank - b.rank).flatMap(({ ellipse }) => variablesOf(ellipse, 1))
      continue
    }
    const variables = pairwise.circles(random, SHAKE)
    for (let at = 0; at < variables.length; at += STRIDE) {
      variables[at + U] = STRETCH * (random() - 0.5)
      variables[at + V] = STRETCH * (random() - 0.5)
    }
    yield variables
  }
}
