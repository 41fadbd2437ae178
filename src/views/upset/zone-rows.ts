import type { Element } from 'hast'
import { amountOf } from '../../labels/amounts.js'
import { contentOf } from '../../labels/content.js'
import type { Wording } from '../../labels/wording.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import { element } from '../../svg/element.js'
import { round } from '../../svg/path-data.js'
import type { Block } from '../../text/text-block.js'
import { blockOf, LINE_HEIGHT } from '../../text/text-block.js'
import { wordOf } from '../../text/wrap.js'
import { highlightFill, painted } from '../drawing/paint.js'
import type { Paint } from '../palette.js'
import { flushText } from './flush-text.js'
import type { Grid } from './grid.js'
import { MARGIN } from './grid.js'
import type { Matrix } from './matrix.js'

/** The px of a bar's thickness, of every bar's length where there are no sizes, and between a bar and its text. */
const BAR = { height: 12, unsized: 12, gap: 6 }
/** The px under a text that stands below its bar. */
const UNDER_TEXT = 4
/** How much of the text's colour a bar has, one that is not highlighted, and every other row's band. */
const OPACITY = { bar: 0.72, faded: 0.45, band: 0.05, highlight: 0.22 }

export interface Rows {
  /** What lies under the guide lines, and what lies over them. */
  bands: Element[]
  elements: Element[]
  width: number
  bottom: number
  /** The px of bar for one unit of size. */
  scale: number
}

/** A row for each zone, from `top` down: a dot for each of its sets, its bar, and what it has to say. */
export function rowsOf(
  { columns, rows, isSized }: Matrix,
  wording: Wording,
  grid: Grid,
  paints: readonly Paint[],
  top: number,
): Rows {
  const { spec, strings, size } = wording
  const { sets, highlight, zoneColors } = spec
  const font = { size, bold: false }
  const room = grid.width - MARGIN - grid.barsAt
  const amounts = rows.map((row) => {
    const amount = amountOf(wording, row)
    return amount ? blockOf([{ words: [wordOf([{ text: amount }], font)], font }], room) : undefined
  })
  // Each bar has to leave room for its own number.
  const scales = rows.map(({ size }, i) =>
    size ? Math.max(room / 3, room - BAR.gap - (amounts[i]?.width ?? 0)) / size : Infinity,
  )
  const scale = Math.min(...scales, spec.scale ?? Infinity)
  const show = spec.settings.show.filter((what) => what === 'members')
  const withoutAmounts = { ...wording, spec: { ...spec, settings: { ...spec.settings, show } } }
  const columnOf = new Map(columns.map(({ set }, column) => [set, column]))

  const result: Rows = { bands: [], elements: [], width: grid.width, bottom: top, scale }
  for (const [i, row] of rows.entries()) {
    const { elements, bottom: y0 } = result
    const y = y0 + grid.rowHeight / 2
    const inSets = setsOf(row.zone)
    const zone = JSON.stringify(inSets.map((set) => sets[set]))
    const xs = inSets.map((set) => grid.xOf(columnOf.get(set)!))
    const [cy, r] = [round(y), round(grid.radius)]
    if (xs.length > 1)
      elements.push(
        element('path', {
          d: `M${round(Math.min(...xs))} ${cy}H${round(Math.max(...xs))}`,
          stroke: 'currentColor',
          strokeOpacity: OPACITY.bar,
          strokeWidth: 1.5,
        }),
      )
    for (const [k, set] of inSets.entries())
      elements.push(
        element('circle', { dataEulerDot: sets[set], cx: round(xs[k]), cy, r, ...painted(paints[set], 'fill') }),
      )

    const isChosen = highlight?.zones.includes(row.zone)
    const hasBar = row.size !== undefined || !isSized
    const length = !hasBar ? 0 : isSized ? Math.max(1, row.size! * scale) : BAR.unsized
    const fill = zoneColors?.findLast(({ zones }) => zones.includes(row.zone))?.color
    const paint = fill
      ? { fill, stroke: 'currentColor', strokeWidth: 0.5 }
      : isChosen
        ? highlightFill(1)
        : { fillOpacity: highlight ? OPACITY.faded : OPACITY.bar }
    if (hasBar)
      elements.push(
        element('rect', {
          dataEulerBar: zone,
          x: round(grid.barsAt),
          y: round(y - BAR.height / 2),
          width: round(length, 2),
          height: BAR.height,
          ...paint,
        }),
      )

    let edge = grid.barsAt + length + BAR.gap
    const write = (block: Block, at: number): number => {
      elements.push(...flushText(block, { edge, top: at, align: 'start' }, size, { dataEulerZone: zone }))
      result.width = Math.max(result.width, edge + block.width + MARGIN)
      edge += block.width + 2 * BAR.gap
      return at + block.height
    }
    const line = y - (size * LINE_HEIGHT) / 2
    if (amounts[i]) write(amounts[i], line)
    const text = row.text ?? (row.zone === OUTSIDE ? strings.outside : undefined)
    const phrases = contentOf(withoutAmounts, { ...row, text }, { isBoxed: true })
    result.bottom += grid.rowHeight
    if (phrases.length) {
      const beside = blockOf(phrases, grid.width - MARGIN - edge)
      const fits = !isSized || (beside.lineCount === 1 && edge + beside.width <= grid.width - MARGIN)
      if (!fits) edge = grid.barsAt
      const end = fits ? write(beside, line) : write(blockOf(phrases, room), result.bottom - 2)
      result.bottom = Math.max(result.bottom, end + (fits ? 2 : UNDER_TEXT))
    }
    const band = { x: 0, y: round(y0), width: grid.width, height: round(result.bottom - y0) }
    if (isChosen)
      result.bands.push(element('rect', { dataEulerHighlight: '', ...band, ...highlightFill(OPACITY.highlight) }))
    else if (i % 2 === 0) result.bands.push(element('rect', { ...band, fillOpacity: OPACITY.band }))
  }
  return result
}
