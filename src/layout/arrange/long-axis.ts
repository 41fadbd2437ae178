import { TURN } from '../../geometry/ellipse.js'
import { atan2, cosine, hypot, sine } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import type { Blob } from './blob.js'

/** How much the hint counts, against an elongation that is 0 for a disc and 1 for a line. */
const HINT = 0.08

/**
 * The direction in which some curves reach farthest: the principal axis of their outlines. It points from the
 * curve `from` toward the curve `to`, and they settle it where the drawing is about as wide as long.
 */
export function longAxis(blobs: readonly Blob[], [from, to]: readonly [number, number]): number {
  // The two may be mirror images about the axis, so the hint aims halfway between the second and the middle of all.
  const reach = (axis: 'x' | 'y'): number =>
    (blobs[to][axis] + sum(blobs.map((blob) => blob[axis])) / blobs.length) / 2 - blobs[from][axis]
  const hint = atan2(reach('y'), reach('x'))
  const masses = blobs.flatMap(({ points, pad }) =>
    points.map(([x, y], i) => {
      const [fromX, fromY] = points.at(i - 1)!
      return { x: (x + fromX) / 2, y: (y + fromY) / 2, pad, length: hypot(x - fromX, y - fromY) + TURN * pad }
    }),
  )
  const total = (of: (mass: (typeof masses)[number]) => number): number =>
    sum(masses.map((mass) => mass.length * of(mass)))
  const [meanX, meanY] = [total(({ x }) => x), total(({ y }) => y)].map((moment) => moment / total(() => 1))
  const pull = HINT * total(({ x, y, pad }) => (x - meanX) ** 2 + (y - meanY) ** 2 + pad ** 2)
  const cos = total(({ x, y }) => (x - meanX) ** 2 - (y - meanY) ** 2) + pull * cosine(2 * hint)
  const sin = total(({ x, y }) => 2 * (x - meanX) * (y - meanY)) + pull * sine(2 * hint)
  const angle = atan2(sin, cos) / 2
  return cosine(angle - hint) < 0 ? angle + Math.PI : angle
}
