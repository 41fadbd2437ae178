import { grown, heightOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'

/** With up to this many items, looking at all of them is faster than a grid. */
const FEW = 400
const CELLS = 24

/** A way to find, among items that lie within `bounds`, at least those whose box is within reach of another box. */
export function spatialIndexOf<Item extends { box: Box }>(
  items: readonly Item[],
  bounds: Box,
): (box: Box, reach: number) => readonly Item[] {
  if (items.length <= FEW) return () => items
  const cells = Array.from({ length: CELLS * CELLS }, (): Item[] => [])
  const indexOf = (share: number): number => Math.max(0, Math.min(CELLS - 1, Math.floor(share * CELLS)))
  const cellsUnder = ({ x0, y0, x1, y1 }: Box): Item[][] => {
    const left = indexOf((x0 - bounds.x0) / widthOf(bounds))
    const right = indexOf((x1 - bounds.x0) / widthOf(bounds))
    const bottom = indexOf((y1 - bounds.y0) / heightOf(bounds))
    const under: Item[][] = []
    for (let row = indexOf((y0 - bounds.y0) / heightOf(bounds)); row <= bottom; row++)
      for (let column = left; column <= right; column++) under.push(cells[row * CELLS + column])
    return under
  }
  for (const item of items) for (const cell of cellsUnder(item.box)) cell.push(item)
  return (box, reach) => {
    const found = new Set<Item>()
    for (const cell of cellsUnder(grown(box, reach))) for (const item of cell) found.add(item)
    return [...found]
  }
}
