import type { Element } from 'hast'
import type { Naming } from '../language/parse.js'
import { type Attributes, element } from '../svg/element.js'
import type { Phrasing } from '../text/phrasing.js'
import { fillIn } from '../text/template.js'
import type { DrawnPanel } from '../views/panels/draw-panels.js'
import type { Picture } from '../views/picture.js'
import { captionOf } from './caption.js'
import { imageOf } from './image.js'
import { tableOf } from './table.js'

const CENTRED = 'margin:.5em 0 0;text-align:center'
const HEADING = 'margin:0 0 .5em;text-align:center;font-weight:600'
/** A browser's own side margins would take a quarter of a phone's width. */
const FLUSH = 'margin-inline:0'
const PANEL_GAP = 12
/** Panels shrink to this part of their width to share a row, where their smallest text is still 10 px. */
const MOST_SHRINKAGE = 0.85

/** What `min-size` left out, as a sentence. */
function omissionsOf({ spec: { omitted }, numbers, strings }: Phrasing): string[] {
  if (!omitted?.zones) return []
  const { zones: count, size } = omitted
  const values = { count, size: numbers.size(size), share: numbers.share(size / numbers.total) }
  return [fillIn(count > 1 ? strings.omitted : strings.omittedOne, values)]
}

/** Spaces keep the words of two parts apart for a search indexer. A drawing ends in one of its own. */
function spaced(parts: readonly Element[]): (Element | string)[] {
  const contents: (Element | string)[] = []
  for (let i = 0; i < parts.length; i++) {
    if (i > 0 && parts[i - 1].tagName !== 'svg') contents.push(' ')
    contents.push(parts[i])
  }
  return contents
}

function shellOf(
  { caption, heading, id, lang }: Naming,
  contents: readonly Element[],
  attributes: Attributes,
): Element {
  const parts = [
    ...(heading ? [element('p', { className: ['euler-heading'], style: HEADING }, captionOf(heading))] : []),
    ...contents,
    ...(caption ? [element('figcaption', { style: CENTRED }, captionOf(caption))] : []),
  ]
  return element('figure', { className: ['euler'], id, lang, style: FLUSH, ...attributes }, spaced(parts))
}

/** The shell round any picture: its name and description, notes on how to read it, the table and the caption. */
export function buildFigure(phrasing: Phrasing, picture: Picture, attributes: Attributes = {}): Element {
  const notes = [...picture.notes, ...omissionsOf(phrasing)]
  const table = tableOf(phrasing)
  const contents = [imageOf(phrasing, picture)]
  if (notes.length)
    contents.push(element('p', { className: ['euler-note'], style: `${CENTRED};font-size:.85em` }, [notes.join(' ')]))
  if (table) contents.push(table)
  return shellOf(phrasing.spec.settings, contents, attributes)
}

/** One figure round a figure for each panel. They stand in columns of one width, as many as the page has room for. */
export function buildPanels(naming: Naming, panels: readonly DrawnPanel[]): Element {
  const figures = panels.map(({ phrasing, picture }) =>
    buildFigure(phrasing, picture, { className: ['euler-panel'], style: 'margin:0;min-width:0' }),
  )
  const images = figures.map(({ children }) => (children as Element[]).find(({ tagName }) => tagName === 'svg')!)
  // Generated names are the same for the same sets.
  for (const [i, { properties }] of images.entries()) {
    const { spec, strings } = panels[i].phrasing
    if (!spec.settings.title)
      properties.ariaLabel = `${fillIn(strings.panel, { number: i + 1 })}: ${properties.ariaLabel}`
  }
  const width = Math.max(...images.map(({ properties }) => Number(properties.width)))
  const columns = `repeat(auto-fit,minmax(min(100%,${Math.round(MOST_SHRINKAGE * width)}px),1fr))`
  const most = panels.length * (width + 2 * PANEL_GAP)
  const style = `display:grid;grid-template-columns:${columns};gap:1.25em ${PANEL_GAP}px;max-width:${most}px;margin:auto`
  const grid = element('div', { className: ['euler-panels'], style }, spaced(figures))
  // hast has no name of its own for `aria-description`.
  return shellOf(naming, [grid], { ariaLabel: naming.title, 'aria-description': naming.alt })
}
