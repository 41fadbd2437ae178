import { amountOf } from '../../labels/amounts.js'
import { contentOf } from '../../labels/content.js'
import type { Wording } from '../../labels/wording.js'
import { scaledSize } from '../../language/scaled-size.js'
import type { Spec } from '../../language/spec.js'
import type { Item } from '../../paint/display-list.js'
import { OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import { type Block, blockOf, LINE_HEIGHT } from '../../text/text-block.js'
import { wordOf } from '../../text/wrap.js'
import { blockWithin } from './block-within.js'
import { flushText } from './flush-text.js'
import { type Grid, LEAST_BAR, MARGIN } from './grid.js'
import type { Matrix } from './matrix.js'

/** The px of a bar's thickness, of every bar's length where there are no sizes, and between a bar and its text. */
const BAR = { height: 12, unsized: 12, gap: 6 }
/** The px under a text that stands below its bar. */
const UNDER_TEXT = 4

export interface Rows {
  /** What lies under the guide lines, and what lies over them. */
  bands: Item[]
  items: Item[]
  width: number
  /** The width that its texts take. */
  needed: number
  /** Where each row starts, in whole px, so that a cut between two shows no seam. */
  tops: number[]
  bottom: number
  /** The px of bar for one unit of scaled size. */
  scale: number
}

/** A dot in the column of each of a zone's sets, and a line that ties them. */
function dotsOf(zone: Zone, { columns }: Matrix, grid: Grid, y: number): Item[] {
  const sets = setsOf(zone)
  const xs = sets.map((set) => grid.xOf(columns.findIndex((column) => column.set === set)))
  const dots = sets.map(
    (set, i): Item => ({ kind: 'circle', role: 'dot', set, ink: 'area', x: xs[i], y, r: grid.radius }),
  )
  return sets.length > 1 ? [{ kind: 'rule', ink: 'tie', x: Math.min(...xs), y, toX: Math.max(...xs) }, ...dots] : dots
}

function barOf(zone: Zone, { highlight, zoneColors }: Spec, x: number, middle: number, width: number): Item {
  const color = zoneColors?.findLast(({ zones }) => zones.includes(zone))?.color
  const plain = !highlight ? 'bar' : highlight.zones.includes(zone) ? 'highlightedBar' : 'fadedBar'
  const [ink, height] = [color ? 'coloredBar' : plain, BAR.height] as const
  return { kind: 'rect', role: 'bar', zone, ink, color, x, y: middle - height / 2, width, height, digits: 2 }
}

/** A row for each zone, from `top` down: a dot for each of its sets, its bar, and what it has to say. */
export function rowsOf(matrix: Matrix, wording: Wording, grid: Grid, top: number, shared = Infinity): Rows {
  const { rows, isSized } = matrix
  const { spec, strings, size } = wording
  const font = { size, bold: false }
  const room = grid.width - MARGIN - grid.barsAt
  const amounts = rows.map((row) => {
    const amount = amountOf(wording, row)
    return amount ? blockOf([{ words: [wordOf([{ text: amount }], font)], font }], room) : undefined
  })
  // Each bar has to leave room for its own number.
  const scales = rows.map(({ size }, i) =>
    size ? Math.max(room / 3, room - BAR.gap - (amounts[i]?.width ?? 0)) / scaledSize(spec, size) : Infinity,
  )
  const scale = Math.min(...scales, shared)
  const show = spec.settings.show.filter((what) => what === 'members')
  const withoutAmounts = { ...wording, spec: { ...spec, settings: { ...spec.settings, show } } }

  const result: Rows = { bands: [], items: [], width: grid.width, needed: 0, tops: [], bottom: top, scale }
  for (const [i, row] of rows.entries()) {
    const { zone } = row
    const { items, bottom: y0 } = result
    result.tops.push(y0)
    const y = y0 + grid.rowHeight / 2
    const length = !isSized
      ? BAR.unsized
      : row.size === undefined
        ? 0
        : Math.max(LEAST_BAR, scaledSize(spec, row.size) * scale)
    items.push(...dotsOf(zone, matrix, grid, y))
    if (length) items.push(barOf(zone, spec, grid.barsAt, y, length))

    let edge = grid.barsAt + length + BAR.gap
    const write = (block: Block, at: number): number => {
      items.push(...flushText(block, edge, at, 'start', { role: 'zone', zone }))
      result.width = Math.max(result.width, edge + block.width + MARGIN)
      edge += block.width + 2 * BAR.gap
      return at + block.height
    }
    const line = y - (size * LINE_HEIGHT) / 2
    if (amounts[i]) write(amounts[i], line)
    const text = row.text ?? (zone === OUTSIDE ? strings.outside : undefined)
    const phrases = contentOf(withoutAmounts, { ...row, text }, { isBoxed: true })
    result.bottom += grid.rowHeight
    if (phrases.length) {
      const beside = blockWithin(phrases, grid.width - MARGIN - edge, grid)
      const fits = !isSized || (beside.lineCount === 1 && edge + beside.width <= grid.width - MARGIN)
      const block = fits ? beside : blockWithin(phrases, room, grid)
      // A sized bar grows with the width, so only the room under it is certain.
      result.needed = Math.max(result.needed, (isSized ? grid.barsAt : edge) + block.width + MARGIN)
      if (!fits) edge = grid.barsAt
      const end = fits ? write(block, line) + 2 : write(block, result.bottom - 2) + UNDER_TEXT
      result.bottom = Math.max(result.bottom, Math.ceil(end))
    }
    const band: Item = { kind: 'rect', ink: 'band', x: 0, y: y0, width: grid.width, height: result.bottom - y0 }
    if (spec.highlight?.zones.includes(zone)) result.bands.push({ ...band, role: 'highlight', ink: 'highlightedBand' })
    else if (i % 2 === 0) result.bands.push(band)
  }
  return result
}
