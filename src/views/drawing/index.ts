import { restate } from '../../labels/restate.js'
import { scaledSum } from '../../language/scaled-size.js'
import { METHODS } from '../../layout/methods.js'
import { drawnArea } from '../../layout/verdict.js'
import { EulerError } from '../../problem.js'
import { reportOn } from '../../report.js'
import type { Phrasing } from '../../text/phrasing.js'
import { coloringOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { bareLensesIn } from './bare-lenses.js'
import { chooseDrawing } from './choose-drawing.js'
import { columnsOf } from './columns.js'
import { digitsFor } from './digits.js'
import type { Drawn } from './drafts.js'
import { notesOn } from './drawing-notes.js'
import { notDrawn, warningsOn } from './drawing-warnings.js'
import { fillsOf } from './fills.js'
import { labelItemsOf } from './label-items.js'
import { overlapFillsOf } from './overlap-fills.js'
import { setShapesOf } from './set-shapes.js'
import { zoneFillsOf } from './zone-fills.js'

/** The view that draws each set as a closed curve, by the methods of a table. */
export function drawingView(phrasing: Phrasing, table = METHODS): Picture {
  const { spec } = phrasing
  const chosen = chooseDrawing(phrasing, table[spec.settings.layout] ?? table.auto)
  if (!chosen) throw new EulerError([notDrawn(spec)])
  return { ...pictureOf(phrasing, chosen), narrowed: () => pictureOf(phrasing, chosen.narrow()) }
}

function pictureOf(phrasing: Phrasing, drawn: Drawn): Picture {
  const { spec } = phrasing
  const { composition } = drawn
  const layout = spec.shaded ? { ...drawn.layout, hatched: [...drawn.layout.hatched, ...spec.shaded] } : drawn.layout
  const lenses = bareLensesIn(composition, layout)
  const plain = columnsOf(spec, layout) | lenses
  const { hues, colors } = coloringOf(spec, composition.borders, composition.wording.legend, plain)
  const fills = fillsOf(phrasing, hues, layout.reading)
  const digits = digitsFor(composition, layout)
  const report = reportOn(spec, layout)
  return {
    items: [
      ...overlapFillsOf(composition, layout, fills, colors),
      ...zoneFillsOf(composition, layout, fills, digits),
      setShapesOf(composition, layout, fills, colors, lenses, digits),
      ...labelItemsOf(composition, fills, digits),
    ],
    colors,
    layering: fills.layering,
    box: composition.box,
    fontSize: composition.wording.size,
    notes: notesOn(composition, layout),
    pxPerSize: report.proportional
      ? (drawnArea(layout.reading) * composition.toPx.scale! ** 2) / scaledSum(spec)
      : undefined,
    report,
    warnings: warningsOn(spec, report, layout.inexact, composition.shortfall.unlabelled),
    restated: (other) => pictureOf(other, { ...drawn, composition: restate(composition, drawn.layout, other) }),
  }
}
