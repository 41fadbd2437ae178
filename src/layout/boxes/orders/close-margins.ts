import type { Zone } from '../../../sets/zone.js'
import type { Arrangement } from './beam-search.js'
import { arrangementOf } from './beam-search.js'
import { Cells } from './cells.js'
import type { Prices } from './prices.js'

/** With more boxes than this, trying every edge costs more than it is likely to gain. */
const MOST_BOXES = 12
const EDGES = ['x0', 'y0', 'x1', 'y1'] as const

/**
 * For each hatched zone, the arrangement in which edges have moved onto their neighbours to close it as far as they can. The
 * search cannot see such a move when it is a later set that leaves the margin empty.
 */
export function withMarginsClosed(
  { cells, flushCost }: Arrangement,
  wanted: ReadonlySet<Zone>,
  prices: Prices,
): Arrangement[] {
  if (cells.boxes.length > MOST_BOXES) return []
  const host = cells.patches[0].zone
  const zones = new Set(cells.patches.map(({ zone }) => zone))
  const isTrue = ({ patches }: Cells): boolean =>
    patches.every(({ zone }) => zones.has(zone)) &&
    patches.filter(({ zone }) => wanted.has(zone)).length === wanted.size

  return [...zones].flatMap((margin) => {
    if (wanted.has(margin)) return []
    const areaIn = (each: Cells): number => each.areas()[each.patches.findIndex(({ zone }) => zone === margin)] ?? 0
    let boxes = cells.boxes
    let closed = new Cells(boxes, host)
    for (let before = Infinity; areaIn(closed) && areaIn(closed) < before; ) {
      before = areaIn(closed)
      for (const i of boxes.keys())
        for (const edge of EDGES)
          for (const step of [-1, 1]) {
            const box = { ...boxes[i], [edge]: boxes[i][edge] + step }
            const next = box.x0 < box.x1 && box.y0 < box.y1 && new Cells(boxes.with(i, box), host)
            if (next && isTrue(next) && areaIn(next) < areaIn(closed)) [boxes, closed] = [boxes.with(i, box), next]
          }
    }
    return boxes === cells.boxes ? [] : arrangementOf(closed, flushCost + prices.flush, wanted, prices)
  })
}
