import { compose } from '../../labels/compose.js'
import { textsFor } from '../../labels/reserved.js'
import { wordingOf } from '../../labels/wording.js'
import { layOut } from '../../layout/lay-out.js'
import type { Repertoire } from '../../layout/method.js'
import { METHODS } from '../../layout/methods.js'
import { drawnArea } from '../../layout/verdict.js'
import { sum } from '../../numerics/sum.js'
import { EulerError } from '../../problem.js'
import { reportOn } from '../../report.js'
import type { Phrasing } from '../../text/phrasing.js'
import { paintsOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { digitsFor } from './digits.js'
import { notesOn } from './drawing-notes.js'
import { notDrawn, warningsOn } from './drawing-warnings.js'
import { fillsOf } from './fills.js'
import { textsOf } from './label-elements.js'
import type { Drawn } from './rounds-or-boxes.js'
import { roundsOrBoxes } from './rounds-or-boxes.js'
import { shapesOf } from './set-shapes.js'

/** The view that draws each set as a closed curve, by the methods of a table. */
export function drawingView(phrasing: Phrasing, table = METHODS): Picture {
  const { spec } = phrasing
  const wording = wordingOf(phrasing)
  const texts = textsFor(wording)
  const draw = (repertoire: Repertoire): Drawn | undefined => {
    const layout = layOut(spec, texts, repertoire)
    return layout && { layout, composition: compose(wording, layout, texts) }
  }
  const repertoire = table[spec.settings.layout === 'upset' ? 'auto' : spec.settings.layout]
  const { boxes } = repertoire
  // An author who has placed shapes, or named a method for curves, has chosen.
  const mayChoose = boxes && !spec.shapes && spec.settings.method === 'auto'
  const drawn = mayChoose
    ? roundsOrBoxes(
        spec,
        () => draw(repertoire),
        () => draw(boxes),
      )
    : draw(repertoire)
  if (!drawn) throw new EulerError([notDrawn(spec)])
  const { composition } = drawn
  const layout = spec.shaded ? { ...drawn.layout, hatched: [...drawn.layout.hatched, ...spec.shaded] } : drawn.layout
  const paints = paintsOf(spec, composition.borders, composition.wording.legend)
  const fills = fillsOf(wording, paints, layout.reading)
  const digits = digitsFor(composition, layout)
  const report = reportOn(spec, layout)
  return {
    elements: shapesOf(composition, layout, paints, fills, digits).concat(textsOf(composition, paints, fills, digits)),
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
