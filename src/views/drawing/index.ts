import { METHODS } from '../../layout/methods.js'
import { drawnArea } from '../../layout/verdict.js'
import { sum } from '../../numerics/sum.js'
import { EulerError } from '../../problem.js'
import { reportOn } from '../../report.js'
import type { Phrasing } from '../../text/phrasing.js'
import { coloringOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { chooseDrawing } from './choose-drawing.js'
import { columnsOf } from './columns.js'
import { digitsFor } from './digits.js'
import { notesOn } from './drawing-notes.js'
import { notDrawn, warningsOn } from './drawing-warnings.js'
import { fillsOf } from './fills.js'
import { labelItemsOf } from './label-items.js'
import { setShapesOf } from './set-shapes.js'
import { zoneFillsOf } from './zone-fills.js'

/** The view that draws each set as a closed curve, by the methods of a table. */
export function drawingView(phrasing: Phrasing, table = METHODS): Picture {
  const { spec } = phrasing
  const drawn = chooseDrawing(phrasing, table[spec.settings.layout] ?? table.auto)
  if (!drawn) throw new EulerError([notDrawn(spec)])
  const { composition } = drawn
  const layout = spec.shaded ? { ...drawn.layout, hatched: [...drawn.layout.hatched, ...spec.shaded] } : drawn.layout
  const { hues, colors } = coloringOf(spec, composition.borders, composition.wording.legend, columnsOf(spec, layout))
  const fills = fillsOf(phrasing, hues, layout.reading)
  const digits = digitsFor(composition, layout)
  const report = reportOn(spec, layout)
  return {
    items: [
      ...zoneFillsOf(composition, layout, fills, digits),
      setShapesOf(composition, layout, fills, colors, digits),
      ...labelItemsOf(composition, fills, digits),
    ],
    colors,
    layering: fills.layering,
    box: composition.box,
    fontSize: composition.wording.size,
    notes: notesOn(composition, layout),
    pxPerSize: report.proportional
      ? (drawnArea(layout.reading) * composition.toPx.scale! ** 2) / sum(spec.zones.map(({ size }) => size!))
      : undefined,
    report,
    warnings: warningsOn(spec, report, layout.inexact, composition.shortfall.unlabelled),
  }
}
