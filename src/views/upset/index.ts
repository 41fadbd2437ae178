import type { Element } from 'hast'
import { highlightNameOf } from '../../labels/content.js'
import type { Wording } from '../../labels/wording.js'
import { wordingOf } from '../../labels/wording.js'
import { element } from '../../svg/element.js'
import { round } from '../../svg/path-data.js'
import type { Phrasing } from '../../text/phrasing.js'
import { blockOf } from '../../text/text-block.js'
import { highlightFill, painted } from '../drawing/paint.js'
import { paintsOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { reportOnChart } from './chart-report.js'
import { flushText } from './flush-text.js'
import type { Grid } from './grid.js'
import { gridFor, MARGIN } from './grid.js'
import { matrixOf } from './matrix.js'
import { headerOf } from './set-totals.js'
import { rowsOf } from './zone-rows.js'

const GUIDE_OPACITY = 0.3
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
  const paints = paintsOf(spec, [], true)
  const first = gridFor(matrix, wording)
  const header = headerOf(matrix, wording, first, paints)
  const grid = { ...first, width: Math.ceil(header.width) }
  const rows = rowsOf(matrix, wording, grid, paints, header.height)
  const guides = matrix.columns.map(({ set }, i) =>
    element('path', {
      dataEulerGuide: spec.sets[set],
      d: `M${round(grid.xOf(i))} ${round(header.feet[i])}V${round(rows.bottom)}`,
      ...painted(paints[set], 'stroke'),
      strokeOpacity: GUIDE_OPACITY,
    }),
  )
  const key = keyOf(wording, grid, rows.bottom)
  return {
    elements: [...rows.bands, ...guides, ...header.elements, ...rows.elements, ...key.elements],
    box: { x0: 0, y0: -2, x1: rows.width, y1: key.bottom },
    fontSize: wording.size,
    pxPerSize: matrix.isSized ? rows.scale : undefined,
    notes: [],
    report: reportOnChart(spec, matrix),
    warnings: [],
  }
}

/** The highlight's name, beside a patch of its fill, under the rows. */
function keyOf(wording: Wording, { width, rowHeight }: Grid, top: number): { elements: Element[]; bottom: number } {
  if (!wording.spec.highlight?.name?.trim()) return { elements: [], bottom: top }
  const [side, y] = [wording.size, top + rowHeight / 2]
  const edge = 2 * MARGIN + side
  const block = blockOf([highlightNameOf(wording, wording.size)], width - edge - MARGIN)
  const patch = element('rect', {
    dataEulerHighlightKey: '',
    x: MARGIN,
    y: round(y + 1),
    width: side,
    height: side,
    ...highlightFill(1),
  })
  const name = flushText(block, { edge, top: y, align: 'start' }, wording.size, { dataEulerHighlightName: '' })
  return { elements: [patch, ...name], bottom: y + block.height }
}
