import { heightOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'

/** With up to this many items, looking at all of them is faster than a grid. */
const FEW = 60
const CELLS = 24

/** A way to find, among items that lie within `bounds`, at least those whose box is within reach of another box. */
export function spatialIndexOf<Item extends { box: Box }>(
  items: readonly Item[],
  bounds: Box,
): (box: Box, reach: number) => readonly Item[] {
  if (items.length <= FEW) return () => items
  const indexOf = (share: number): number => Math.max(0, Math.min(CELLS - 1, Math.floor(share * CELLS)))
  const columnOf = (x: number): number => indexOf((x - bounds.x0) / widthOf(bounds))
  const rowOf = (y: number): number => indexOf((y - bounds.y0) / heightOf(bounds))
  const spans = items.map(
    ({ box }): Box => ({ x0: columnOf(box.x0), y0: rowOf(box.y0), x1: columnOf(box.x1), y1: rowOf(box.y1) }),
  )
  /** The items over each block of cells that has been asked for. A search asks for the same few again and again. */
  const known = new Map<number, Item[]>()
  return (box, reach) => {
    const left = columnOf(box.x0 - reach)
    const right = columnOf(box.x1 + reach)
    const top = rowOf(box.y0 - reach)
    const bottom = rowOf(box.y1 + reach)
    const key = ((left * CELLS + right) * CELLS + top) * CELLS + bottom
    let found = known.get(key)
    if (!found) {
      found = items.filter(
        (_, i) => spans[i].x0 <= right && spans[i].x1 >= left && spans[i].y0 <= bottom && spans[i].y1 >= top,
      )
      known.set(key, found)
    }
    return found
  }
}
