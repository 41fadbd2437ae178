import type { Element } from 'hast'
import { element } from '../svg/element.js'
import type { Phrasing } from '../text/phrasing.js'
import { fillIn } from '../text/template.js'
import type { Picture } from '../views/picture.js'
import { captionOf } from './caption.js'
import { imageOf } from './image.js'
import { tableOf } from './table.js'

const CENTRED = 'margin:.5em 0 0;text-align:center'
const HEADING = 'margin:0 0 .5em;text-align:center;font-weight:600'

/** What `min-size` left out, as a sentence. */
function omissionsOf({ spec: { omitted }, numbers, strings }: Phrasing): string[] {
  if (!omitted?.zones) return []
  const { zones: count, size } = omitted
  const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
  return [fillIn(count > 1 ? strings.omitted : strings.omittedOne, values)]
}

/** The shell round any picture: its name and description, notes on how to read it, the table and the caption. */
export function buildFigure(phrasing: Phrasing, picture: Picture): Element {
  const { caption, heading, id, lang } = phrasing.spec.settings
  const notes = [...picture.notes, ...omissionsOf(phrasing)]
  const table = tableOf(phrasing)
  const children = [imageOf(phrasing, picture)]
  if (heading) children.unshift(element('p', { className: ['euler-heading'], style: HEADING }, captionOf(heading)))
  if (notes.length)
    children.push(element('p', { className: ['euler-note'], style: `${CENTRED};font-size:.85em` }, [notes.join(' ')]))
  if (table) children.push(table)
  if (caption) children.push(element('figcaption', { style: CENTRED }, captionOf(caption)))
  // A browser's own side margins would take a quarter of a phone's width.
  return element('figure', { className: ['euler'], id, lang, style: 'margin-inline:0' }, children)
}
