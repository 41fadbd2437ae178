import { DESKTOP_WIDTH, phoneWidthFor } from '../../labels/widths.js'
import type { Wording } from '../../labels/wording.js'
import { chartOn } from './chart.js'
import { easyWidthFor, type Grid, gridFor } from './grid.js'
import type { Matrix } from './matrix.js'

/** In px: what a chart of few sets takes, and a desktop's column. */
const WIDTH = { least: 360, most: DESKTOP_WIDTH }
/** More columns than this look cramped at a phone's width, where the page has more room. */
const MOST_PHONE_SETS = 12
/** A chart may be this many times as tall for the sake of one picture that suits every column. */
const MOST_GROWTH = 1.1

const leastWidthFor = (matrix: Matrix): number => Math.max(WIDTH.least, easyWidthFor(matrix))

/** The grid for a phone's column. It is no wider than its columns need, as the text shrinks with it. */
export function narrowGridFor(matrix: Matrix, wording: Wording): Grid {
  const width = Math.min(leastWidthFor(matrix), Math.floor(phoneWidthFor(wording.size)))
  return gridFor(matrix, wording, width, true)
}

/** The grid of the author's `width`, or one that suits a phone too if that costs little, or else as wide as the texts need. */
export function wideGridFor(matrix: Matrix, wording: Wording): Grid {
  const at = (width: number): Grid => gridFor(matrix, wording, width, false)
  const { width } = wording.spec.settings
  if (width) return at(width)
  const roomiest = chartOn(at(WIDTH.most), matrix, wording)
  const roomy = at(Math.min(WIDTH.most, Math.max(leastWidthFor(matrix), roomiest.needed)))
  const phoneWidth = Math.floor(phoneWidthFor(wording.size))
  if (roomy.width <= phoneWidth || matrix.columns.length > MOST_PHONE_SETS) return roomy
  const compact = chartOn(at(phoneWidth), matrix, wording)
  return compact.width <= phoneWidth && compact.height <= MOST_GROWTH * roomiest.height ? at(phoneWidth) : roomy
}
