import { heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'

/** A box in strips whose areas are in the ratio of the weights: side by side, or else one below another. */
export function strips(box: Box, weights: readonly number[], isAcross: boolean): Box[] {
  const [from, to] = isAcross ? [box.x0, box.x1] : [box.y0, box.y1]
  const total = sum(weights)
  // Neighbours, and the last strip and its box, get the very same number for their edge.
  const edge = (i: number): number =>
    i < weights.length ? from + ((to - from) * sum(weights.slice(0, i))) / total : to
  return weights.map((_, i) =>
    isAcross ? { ...box, x0: edge(i), x1: edge(i + 1) } : { ...box, y0: edge(i), y1: edge(i + 1) },
  )
}

/** Tiles look best, and hold text best, at about this width to their height. */
const TILE_ASPECT = 1.2

/** A box in tiles of these weights, in their order: it is cut in two near halves, across its longer side, and so on. */
export function treemap(box: Box, weights: readonly number[]): Box[] {
  if (weights.length < 2) return weights.map(() => box)
  const total = sum(weights)
  const gaps = weights.map((_, i) => (i ? Math.abs(sum(weights.slice(0, i)) - total / 2) : Infinity))
  const at = gaps.indexOf(Math.min(...gaps))
  const halves = [weights.slice(0, at), weights.slice(at)]
  const boxes = strips(box, halves.map(sum), widthOf(box) >= TILE_ASPECT * heightOf(box))
  return halves.flatMap((half, i) => treemap(boxes[i], half))
}
