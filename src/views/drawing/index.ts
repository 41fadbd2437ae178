import { compose } from '../../labels/compose.js'
import type { Composition } from '../../labels/composition.js'
import { roomFor } from '../../labels/text-room.js'
import { wordingOf } from '../../labels/wording.js'
import { layOut } from '../../layout/lay-out.js'
import type { Layout } from '../../layout/layout.js'
import { METHODS } from '../../layout/methods.js'
import { EulerError } from '../../problem.js'
import { thicknessesOf } from '../../regions/thickness.js'
import { reportOn } from '../../report.js'
import type { Phrasing } from '../../text/phrasing.js'
import { paintsOf } from '../palette.js'
import type { Picture } from '../picture.js'
import { notesOn } from './drawing-notes.js'
import { notDrawn, warningsOn } from './drawing-warnings.js'
import { textsOf } from './label-elements.js'
import { fillsOf } from './paint.js'
import { shapesOf } from './set-shapes.js'

const MOST_DIGITS = 6
/** Rounding steps across the thinnest zone. */
const STEPS_ACROSS = 25

/** Enough decimals that rounding moves a curve by a small part of the thinnest zone, and keeps true areas true. */
function digitsFor({ wording, toPx }: Composition, { reading }: Layout): number {
  const thinnest = Math.min(...thicknessesOf(reading).values()) * toPx.scale!
  const least = wording.spec.settings.proportional ? 2 : 1
  return Math.min(MOST_DIGITS, Math.max(least, Math.ceil(Math.log10(STEPS_ACROSS / thinnest)) || 0))
}

/** The view that draws each set as a closed curve, by the methods of a table. */
export function drawingView(phrasing: Phrasing, table = METHODS): Picture {
  const { spec } = phrasing
  const wording = wordingOf(phrasing)
  const layout = layOut(spec, () => roomFor(wording), table)
  if (!layout) throw new EulerError([notDrawn(spec)])
  const composition = compose(wording, layout)
  const paints = paintsOf(spec, composition.borders)
  const fills = fillsOf(wording)
  const digits = digitsFor(composition, layout)
  const report = reportOn(spec, layout)
  return {
    elements: [...shapesOf(composition, layout, paints, fills, digits), ...textsOf(composition, paints, fills, digits)],
    box: composition.box,
    fontSize: composition.wording.size,
    notes: notesOn(composition, layout),
    report,
    warnings: warningsOn(spec, report, layout.inexact, composition.shortfall.unlabelled),
  }
}
