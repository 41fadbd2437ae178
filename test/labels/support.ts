import { compose } from '../../src/labels/compose.js'
import { textsFor } from '../../src/labels/reserved.js'
import { wordingOf } from '../../src/labels/wording.js'
import { parseBlock } from '../../src/language/parse.js'
import { layOut } from '../../src/layout/lay-out.js'
import { METHODS } from '../../src/layout/methods.js'
import { readBack } from '../../src/regions/read-back.js'
import { phrasingOf } from '../../src/text/phrasing.js'

export const specOf = (lines) =>
  parseBlock([lines].flat().join('\n'), {}, { zonesOf: (drawing) => [...readBack(drawing).zones.keys()] }).spec

export const wordingFor = (lines) => wordingOf(phrasingOf(specOf(lines)))

export function compositionOf(lines, changes = {}) {
  const wording = wordingOf(phrasingOf({ ...specOf(lines), ...changes }))
  const texts = textsFor(wording)
  const layout = layOut(wording.spec, texts, METHODS[wording.spec.settings.layout])
  return { ...compose(wording, layout, texts), layout, spec: wording.spec }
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
