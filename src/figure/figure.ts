import type { Element } from 'hast'
import type { Naming } from '../language/parse.js'
import { type Attributes, element } from '../paint/element.js'
import { leastColumnFor } from '../views/narrow.js'
import type { DrawnPanel } from '../views/panels/draw-panels.js'
import { captionOf } from './caption.js'
import { type Image, imageOf, sizeOf, svgOf } from './image.js'
import { noteOn } from './note.js'
import { pageThemeOf } from './panel-themes.js'
import { tableOf } from './table.js'
import { eitherImage, switchAt } from './two-widths.js'

const CENTRED = 'margin:.5em 0 0;text-align:center'
const HEADING = 'margin:0 0 .5em;text-align:center;font-weight:600'
/** A browser's own side margins would take a quarter of a phone's width. */
const FLUSH = 'margin-inline:0'
const RESPONSIVE =
  'display:block;height:auto;margin:auto;fill:var(--euler-text,currentColor);font-family:var(--euler-font)'
const PANEL_GAP = 12
/** Panels shrink to this part of their width to share a row, where their smallest text is still 10 px. */
const MOST_SHRINKAGE = 0.85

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
function figureOf(panel: DrawnPanel, image: Image, attributes: Attributes): Element {
  const note = noteOn(panel)
  const table = tableOf(panel.phrasing)
  const { phrasing, picture, narrow } = panel
  const contents = [
    narrow
      ? eitherImage(
          image,
          imageOf({ phrasing, picture: narrow }, pageThemeOf(panel, [panel])),
          switchAt(leastColumnFor(picture)),
          RESPONSIVE,
        )
      : svgOf(image, { style: `${RESPONSIVE};max-width:100%` }),
  ]
  if (note) contents.push(element('p', { className: ['euler-note'], style: `${CENTRED};font-size:.85em` }, [note]))
  if (table) contents.push(table)
  return shellOf(panel.phrasing.spec.settings, contents, attributes)
}

/** A block's figure. Panels have one each, and stand in columns of one width, as many as the page has room for. */
export function buildFigure(naming: Naming, panels: readonly DrawnPanel[]): Element {
  if (panels.length === 1) return figureOf(panels[0], imageOf(panels[0], pageThemeOf(panels[0], panels)), {})
  const images = panels.map((panel, i) => imageOf(panel, pageThemeOf(panel, panels), i + 1))
  const figures = panels.map((panel, i) =>
    figureOf(panel, images[i], { className: ['euler-panel'], style: 'margin:0;min-width:0' }),
  )
  const width = Math.max(...images.map((image) => sizeOf(image).width))
  const columns = `repeat(auto-fit,minmax(min(100%,${Math.round(MOST_SHRINKAGE * width)}px),1fr))`
  const most = panels.length * (width + 2 * PANEL_GAP)
  const style = `display:grid;grid-template-columns:${columns};gap:1.25em ${PANEL_GAP}px;max-width:${most}px;margin:auto`
  const grid = element('div', { className: ['euler-panels'], style }, spaced(figures))
  // hast has no name of its own for `aria-description`.
  return shellOf(naming, [grid], { ariaLabel: naming.title, 'aria-description': naming.alt })
}
