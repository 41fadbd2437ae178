import { middleOf, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import { type Block, blockOf, type Prose } from '../../text/text-block.js'
import { widestOf } from '../../text/wrap.js'
import { highlightNameOf } from '../content.js'
import { GAP } from '../gaps.js'
import { PHONE_DRAWING } from '../widths.js'
import { nameOf, type Wording } from '../wording.js'

/** A swatch, with its middle at `x` and `y`, and a name to the right of it. */
export interface LegendEntry {
  /** Without one, it is the highlight's. */
  set?: number
  x: number
  y: number
  radius: number
  name: Block
}

/** In px. */
const SWATCH_RADIUS = 10
const WIDEST_NAME = 250

/** The sets' names, if their curves carry keys, and the highlight's, if no zone carries it. */
function namesIn(wording: Wording): Prose[] {
  const { spec, legend, namedZone, smallSize, size } = wording
  const font = { size: Math.max(smallSize, size - 1), bold: false }
  const names = legend ? spec.sets.map((_, set) => nameOf(wording, set, font)) : []
  const isKeyed = spec.highlight?.name?.trim() && spec.highlight.zones.length && namedZone === undefined
  return isKeyed ? [...names, highlightNameOf(wording, legend ? font.size : size)] : names
}

/** Lays any names out in columns below a figure, within `widest` px if the figure is, and gives the box that they fill. */
export function legendBelow(
  wording: Wording,
  figure: Box,
  widest: number,
): { entries: LegendEntry[]; box: Box } | undefined {
  const names = namesIn(wording)
  if (!names.length) return undefined
  const radius = Math.max(1, wording.zoom) * SWATCH_RADIUS
  const indent = 2 * radius + GAP.clear
  const blocks = names.map((name) => blockOf([name], Math.min(wording.zoom * WIDEST_NAME, widest - indent)))
  const room = Math.max(widthOf(figure), Math.min(widest, PHONE_DRAWING))
  const columnsOf = (rows: number): Block[][] =>
    Array.from({ length: Math.ceil(names.length / rows) }, (_, i) => blocks.slice(i * rows, (i + 1) * rows))
  const acrossOf = (rows: number): number =>
    columnsOf(rows).reduce((sum, column) => sum + indent + widestOf(column) + GAP.ample, -GAP.ample)
  let rows = 1
  while (rows < names.length && acrossOf(rows) > room) rows++

  const x0 = middleOf(figure)[0] - acrossOf(rows) / 2
  const box = { x0, y0: figure.y1 + GAP.ample, x1: x0 + acrossOf(rows), y1: figure.y1 }
  const entries: LegendEntry[] = []
  let left = x0
  for (const column of columnsOf(rows)) {
    let top = box.y0
    for (const name of column) {
      const height = Math.max(2 * radius, name.height)
      entries.push({ set: names[entries.length].set, radius, x: left + radius, y: top + height / 2, name })
      box.y1 = Math.max(box.y1, top + height)
      top += height + GAP.clear
    }
    left += indent + widestOf(column) + GAP.ample
  }
  return { entries, box }
}
