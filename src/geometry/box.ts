import type { Box, Point } from './shape.js'

export const boxAround = (x: number, y: number, width: number, height: number): Box => ({
  x0: x - width / 2,
  y0: y - height / 2,
  x1: x + width / 2,
  y1: y + height / 2,
})

export const widthOf = (box: Box): number => box.x1 - box.x0
export const heightOf = (box: Box): number => box.y1 - box.y0
export const areaOfBox = (box: Box): number => widthOf(box) * heightOf(box)
export const middleOf = (box: Box): Point => [(box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2]

/** Clockwise from the top left. */
export const cornersOf = ({ x0, y0, x1, y1 }: Box): Point[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
]

export const grown = ({ x0, y0, x1, y1 }: Box, dx: number, dy = dx): Box => ({
  x0: x0 - dx,
  y0: y0 - dy,
  x1: x1 + dx,
  y1: y1 + dy,
})

export const moved = ({ x0, y0, x1, y1 }: Box, dx: number, dy: number): Box => ({
  x0: x0 + dx,
  y0: y0 + dy,
  x1: x1 + dx,
  y1: y1 + dy,
})

/** Mirrored in the diagonal, so that across and down change places. */
export const transposed = ({ x0, y0, x1, y1 }: Box): Box => ({ x0: y0, y0: x0, x1: y1, y1: x1 })

export const union = (a: Box, b: Box): Box => ({
  x0: Math.min(a.x0, b.x0),
  y0: Math.min(a.y0, b.y0),
  x1: Math.max(a.x1, b.x1),
  y1: Math.max(a.y1, b.y1),
})

export const overlap = (a: Box, b: Box): boolean => a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1

export const isWithin = (inner: Box, outer: Box): boolean =>
  inner.x0 >= outer.x0 && inner.x1 <= outer.x1 && inner.y0 >= outer.y0 && inner.y1 <= outer.y1

/** The squared distance from a box to a point, which is 0 inside it. */
export function squareToPoint({ x0, y0, x1, y1 }: Box, x: number, y: number): number {
  const dx = x < x0 ? x0 - x : x > x1 ? x - x1 : 0
  const dy = y < y0 ? y0 - y : y > y1 ? y - y1 : 0
  return dx * dx + dy * dy
}

/** The distance between two boxes, which is 0 if they meet. Its part along x is multiplied by `across`. */
export function gapBetween(a: Box, b: Box, across = 1): number {
  const dx = across * Math.max(0, a.x0 - b.x1, b.x0 - a.x1)
  const dy = Math.max(0, a.y0 - b.y1, b.y0 - a.y1)
  return Math.sqrt(dx * dx + dy * dy)
}

export function meetsSegment({ x0, y0, x1, y1 }: Box, [a, b]: readonly [Point, Point]): boolean {
  if (Math.max(a[0], b[0]) < x0 || Math.min(a[0], b[0]) > x1) return false
  if (Math.max(a[1], b[1]) < y0 || Math.min(a[1], b[1]) > y1) return false
  const dx = b[0] - a[0]
  const dy = b[1] - a[1]
  const aside = dx * (y0 + y1 - 2 * a[1]) - dy * (x0 + x1 - 2 * a[0])
  return Math.abs(aside) <= Math.abs(dx) * (y1 - y0) + Math.abs(dy) * (x1 - x0)
}
