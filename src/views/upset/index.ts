import { highlightNameOf } from '../../labels/content.js'
import { type Wording, wordingOf } from '../../labels/wording.js'
import type { Item } from '../../paint/display-list.js'
import type { Phrasing } from '../../text/phrasing.js'
import { blockOf } from '../../text/text-block.js'
import { coloringOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { reportOnChart } from './chart-report.js'
import { flushText } from './flush-text.js'
import { type Grid, gridFor, MARGIN } from './grid.js'
import { matrixOf } from './matrix.js'
import { headerOf } from './set-totals.js'
import { rowsOf } from './zone-rows.js'

/** A chart is mostly numbers, which read well a little smaller than a drawing's labels. */
const TEXT_SIZE = 13

/**
 * The view that is an UpSet chart (Lex and others, 2014), as it was first drawn: a column for each set and a row for each
 * zone, so that it grows downward and suits a phone.
 */
export function upsetView(phrasing: Phrasing): Picture {
  const { spec } = phrasing
  const wording = { ...wordingOf(phrasing, false), size: spec.settings.fontSize ?? TEXT_SIZE, namedZone: undefined }
  const matrix = matrixOf(spec)
  const first = gridFor(matrix, wording)
  const header = headerOf(matrix, wording, first)
  const grid = { ...first, width: Math.ceil(header.width) }
  const rows = rowsOf(matrix, wording, grid, header.height)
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
  const items = [...rows.bands, ...guides, ...header.items, ...rows.items, ...key.items]
  return {
    items,
    colors: coloringOf(spec, [], true).colors,
    titlePhrase: phrasing.strings.upsetTitle,
    box: { x0: 0, y0: -2, x1: rows.width, y1: key.bottom },
    fontSize: wording.size,
    pxPerSize: matrix.isSized ? rows.scale : undefined,
    pxPerTotal: matrix.isSized ? header.scale : undefined,
    notes: [],
    report: reportOnChart(spec, items),
    warnings: [],
  }
}

/** The highlight's name, beside a patch of its fill, under the rows. */
function keyOf(wording: Wording, { width, rowHeight }: Grid, top: number): { items: Item[]; bottom: number } {
  if (!wording.spec.highlight?.name?.trim()) return { items: [], bottom: top }
  const [side, y] = [wording.size, top + rowHeight / 2]
  const edge = 2 * MARGIN + side
  const block = blockOf([highlightNameOf(wording, wording.size)], width - edge - MARGIN)
  const patch = { x: MARGIN, y: y + 1, width: side, height: side }
  const name = flushText(block, edge, y, 'start', { role: 'highlightName' })
  const items: Item[] = [{ kind: 'rect', role: 'highlightKey', ink: 'highlightedBar', ...patch }, ...name]
  return { items, bottom: y + block.height }
}
