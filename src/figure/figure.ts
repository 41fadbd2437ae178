import type { Element } from 'hast'
import { compose } from '../labels/compose.js'
import type { Spec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import type { Problem } from '../problem.js'
import { captionOf } from './caption.js'
import { describe, titleOf } from './description.js'
import { element } from './element.js'
import { notesOf } from './notes.js'
import { type Strings, stringsWith } from './strings.js'
import { svgOf } from './svg.js'
import { tableOf } from './table.js'

const CENTRED = 'margin:.5em 0 0;text-align:center'

const hiddenText = (count: number): Problem => ({
  ruleId: 'unlabelled-zones',
  reason: `${count} of the zones ${count > 1 ? 'are' : 'is'} too small to label, and \`table: none\` leaves no other way to read them.`,
  hint: 'Keep the table, give a larger `width`, or leave small zones out with `min-size`.',
  line: 0,
  column: 1,
})

/** The `<figure>` for a layout: the SVG, notes on how to read it, the table and the caption. */
export function buildFigure(
  spec: Spec,
  layout: Layout,
  overrides?: Partial<Strings>,
): { figure: Element; warnings: Problem[] } {
  const strings = stringsWith(overrides)
  const { title, alt, caption, id, lang } = spec.settings
  const composition = compose(spec, layout, strings)
  const notes = notesOf(composition, layout, strings)
  const table = tableOf(composition.wording, strings)
  const children = [
    svgOf(composition, layout, title || titleOf(spec, strings), alt || describe(composition.wording, strings)),
  ]
  if (notes.length)
    children.push(element('p', { className: ['euler-note'], style: `${CENTRED};font-size:.85em` }, [notes.join(' ')]))
  if (table) children.push(table)
  if (caption) children.push(element('figcaption', { style: CENTRED }, captionOf(caption)))
  // A browser's own side margins would take a quarter of a phone's width.
  const figure = element('figure', { className: ['euler'], id, lang, style: 'margin-inline:0' }, children)
  const { unlabelled } = composition.shortfall
  return { figure, warnings: unlabelled && !table ? [hiddenText(unlabelled)] : [] }
}
