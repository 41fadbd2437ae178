import { heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import type { Cells, Patch } from '../orders/cells.js'

/** The longest run of a zone's cells down, if `tall`, or else across, and its cell in the longest run the other way. */
export function longestRun(
  cells: Cells,
  { zone, extent }: Patch,
  tall: boolean,
): { run: Box; column: number; row: number } {
  const reach = (column: number, row: number, dx: number, dy: number): number =>
    cells.zoneAt(column + dx, row + dy) === zone ? 1 + reach(column + dx, row + dy, dx, dy) : 0
  let best = { run: extent, column: extent.x0, row: extent.y0 }
  let most = 0
  for (let row = extent.y0; row < extent.y1; row++)
    for (let column = extent.x0; column < extent.x1; column++) {
      if (cells.zoneAt(column, row) !== zone) continue
      const across = {
        x0: column - reach(column, row, -1, 0),
        y0: row,
        x1: column + 1 + reach(column, row, 1, 0),
        y1: row + 1,
      }
      const down = {
        x0: column,
        y0: row - reach(column, row, 0, -1),
        x1: column + 1,
        y1: row + 1 + reach(column, row, 0, 1),
      }
      const score = tall
        ? heightOf(down) * cells.columns + widthOf(across)
        : widthOf(across) * cells.rows + heightOf(down)
      if (score <= most) continue
      most = score
      best = { run: tall ? down : across, column, row }
    }
  return best
}
