import { highlightNameOf } from '../../labels/content.js'
import type { Wording } from '../../labels/wording.js'
import type { Item } from '../../paint/display-list.js'
import type { Scales } from '../picture.js'
import { blockWithin } from './block-within.js'
import { flushText } from './flush-text.js'
import { type Grid, MARGIN } from './grid.js'
import type { Matrix } from './matrix.js'
import { headerOf } from './set-totals.js'
import { rowsOf } from './zone-rows.js'

/** A chart as it comes out on one grid. */
export interface Chart {
  items: Item[]
  /** More than the grid's, where a word did not fit. */
  width: number
  height: number
  /** The least width at which its texts would take no more lines than they do. */
  needed: number
  /** Where each row starts. */
  tops: number[]
  scales: Scales
}

/** The highlight's name, beside a patch of its fill, under the rows. */
function keyOf(wording: Wording, grid: Grid, top: number): { items: Item[]; bottom: number } {
  if (!wording.spec.highlight?.name?.trim()) return { items: [], bottom: top }
  const [side, y] = [wording.size, top + grid.rowHeight / 2]
  const edge = 2 * MARGIN + side
  const block = blockWithin([highlightNameOf(wording, wording.size)], grid.width - edge - MARGIN, grid)
  const patch = { x: MARGIN, y: y + 1, width: side, height: side }
  const name = flushText(block, edge, y, 'start', { role: 'highlightName' })
  const items: Item[] = [{ kind: 'rect', role: 'highlightKey', ink: 'highlightedBar', ...patch }, ...name]
  return { items, bottom: y + block.height }
}

/** Bars are as long as there is room for, but no longer than on the `shared` scales. */
export function chartOn(first: Grid, matrix: Matrix, wording: Wording, shared: Scales = {}): Chart {
  const header = headerOf(matrix, wording, first, shared.pxPerTotal)
  const grid = { ...first, width: Math.ceil(header.width) }
  const rows = rowsOf(matrix, wording, grid, header.height, shared.pxPerSize)
  const guides = matrix.columns.map(
    ({ set }, i): Item => ({
      kind: 'rule',
      role: 'guide',
      set,
      ink: 'guide',
      x: grid.xOf(i),
      y: header.feet[i],
      toY: rows.bottom,
    }),
  )
  const key = keyOf(wording, grid, rows.bottom)
  return {
    items: [...rows.bands, ...guides, ...header.items, ...rows.items, ...key.items],
    width: rows.width,
    height: key.bottom,
    needed: Math.ceil(Math.max(header.needed, rows.needed)),
    tops: rows.tops,
    scales: matrix.isSized ? { pxPerSize: rows.scale, pxPerTotal: header.scale } : {},
  }
}
