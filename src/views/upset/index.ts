import { wordingOf } from '../../labels/wording.js'
import type { Phrasing } from '../../text/phrasing.js'
import { coloringOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { chartOn } from './chart.js'
import { reportOnChart } from './chart-report.js'
import { narrowGridFor, wideGridFor } from './choose-grid.js'
import type { Grid } from './grid.js'
import { matrixOf } from './matrix.js'

/** A chart is mostly numbers, which read well a little smaller than a drawing's labels. */
const TEXT_SIZE = 13

/**
 * The view that is an UpSet chart (Lex and others, 2014), as it was first drawn: a column for each set and a row for each
 * zone, so that it grows downward and suits a phone.
 */
export function upsetView(phrasing: Phrasing): Picture {
  const { spec } = phrasing
  const size = spec.settings.fontSize ?? TEXT_SIZE
  // The smallest text sets how wide a chart may be on a phone, so all of it has one size.
  const wording = { ...wordingOf(phrasing, false), size, smallSize: size, namedZone: undefined }
  const matrix = matrixOf(spec)
  const pictureOn = (grid: Grid): Picture => {
    const { items, width, height, tops, scales } = chartOn(grid, matrix, wording, spec)
    return {
      items,
      colors: coloringOf(spec, [], true).colors,
      titlePhrase: phrasing.strings.upsetTitle,
      box: { x0: 0, y0: -2, x1: width, y1: height },
      rowTops: tops,
      fontSize: size,
      ...scales,
      notes: [],
      report: reportOnChart(spec, items),
      warnings: [],
    }
  }
  return { ...pictureOn(wideGridFor(matrix, wording)), narrowed: () => pictureOn(narrowGridFor(matrix, wording)) }
}
