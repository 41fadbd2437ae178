import { conventionsFor } from '../../src/labels/convention.js'
import { withConvention, wordingOf } from '../../src/labels/wording.js'
import { parseBlock } from '../../src/language/parse.js'
import { METHODS } from '../../src/layout/methods.js'
import { readBack } from '../../src/regions/read-back.js'
import { zoneAt } from '../../src/regions/zone-at.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { chooseDrawing } from '../../src/views/drawing/choose-drawing.js'

export const specOf = (lines) =>
  parseBlock([lines].flat().join('\n'), {}, { zonesOf: (drawing) => [...readBack(drawing).zones.keys()] }).spec

export function wordingFor(lines) {
  const phrasing = phrasingOf(specOf(lines))
  return withConvention(wordingOf(phrasing, false), conventionsFor(phrasing)[0])
}

/** A block's labelled drawing. It has boxes only if it asks for them. */
export function compositionOf(lines, changes = {}, placer = undefined) {
  const spec = { ...specOf(lines), ...changes }
  const methods = { ...METHODS[spec.settings.layout], boxes: undefined }
  const { composition, layout } = chooseDrawing(phrasingOf(spec), methods, placer)
  return { ...composition, layout, spec: composition.wording.spec }
}

/** The zone that a set's name stands in. */
export function groundOf(composition, set) {
  const { x, y } = nameLabel(composition, set)
  return zoneAt(composition.drawing, [x, y])
}

/** The lines of the label that a zone's content stands in. */
export const linesIn = ({ labels }, zone) =>
  labels.find((label) => label.zone === zone)?.block.paragraphs.flatMap(({ lines }) => lines.map(({ text }) => text))

/** The label that names a set. */
export const nameLabel = ({ labels }, set) =>
  labels.find(({ block }) => block.paragraphs.some((one) => one.set === set))

/** All that a composition's labels say, each as one string. */
export const sayings = ({ labels }) =>
  labels.map(({ block }) => block.paragraphs.map(({ lines }) => lines.map(({ text }) => text).join('')).join(' / '))
