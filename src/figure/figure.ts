import type { Element } from 'hast'
import type { Naming } from '../language/parse.js'
import { type Attributes, element } from '../paint/element.js'
import type { Theme } from '../paint/themes.js'
import type { DrawnPanel } from '../views/narrow.js'
import { captionOf } from './caption.js'
import { bareImageOf, type Image, imageOf, svgOf } from './image.js'
import { withLines } from './lines.js'
import { type Note, notesOn } from './note.js'
import { panelWidthFor, ROWS } from './panel-rows.js'
import { pageThemeOf } from './panel-themes.js'
import { breaksInPrint, printable } from './printable.js'
import { tableOf } from './table.js'
import { eitherImage, onlyIfWide } from './two-widths.js'

/** In print, what stands under a picture stays with it, as does its heading. */
const BELOW = 'margin:.5em 0 0;text-align:center;break-before:avoid'
const HEADING = 'margin:0 0 .5em;text-align:center;font-weight:600;break-after:avoid'
const ON_ONE_PAGE = 'break-inside:avoid'
/** A browser's own side margins would take a quarter of a phone's width. */
const FLUSH = 'margin-inline:0'
const RESPONSIVE =
  'display:block;height:auto;margin:auto;fill:var(--euler-text,currentColor);font-family:var(--euler-font)'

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
    ...(caption ? [element('figcaption', { style: BELOW }, captionOf(caption))] : []),
  ]
  return element('figure', { className: ['euler'], id, lang, ...attributes }, spaced(parts))
}

const noteOf = (text: string): Element =>
  element('p', { className: ['euler-note'], style: `${BELOW};font-size:.85em` }, [text])

/** What shows a panel's picture on screen. A note on the narrow one is a part of it, and so is hidden with it. */
function onScreen({ phrasing, narrow }: DrawnPanel, image: Image, note: Note, theme: Theme): Element {
  if (!narrow) return svgOf(image, { style: `${RESPONSIVE};max-width:100%` })
  const bare = bareImageOf({ phrasing, picture: narrow.picture }, theme)
  const line = { runs: [{ text: note.narrow }], font: { size: bare.fontSize, bold: false } }
  return eitherImage(image, note.narrow ? withLines(bare, [line], phrasing, theme) : bare, narrow.below, RESPONSIVE)
}

/** A panel's picture with its name and description, notes on how to read it, and the table. */
function contentsOf(panel: DrawnPanel, image: Image, note: Note, theme: Theme): Element[] {
  const contents = printable(onScreen(panel, image, note, theme), panel, image, theme, RESPONSIVE)
  if (note.always) contents.push(noteOf(note.always))
  if (note.wide) contents.push(onlyIfWide(noteOf(note.wide), panel.narrow!.below))
  const table = tableOf(panel.phrasing)
  return table ? [...contents, table] : contents
}

/** A block's figure. Panels have one each. */
export function buildFigure(naming: Naming, panels: readonly DrawnPanel[]): Element {
  const isAlone = panels.length === 1
  const themes = panels.map((panel) => pageThemeOf(panel, panels))
  const images = panels.map((panel, i) => imageOf(panel, themes[i], isAlone ? undefined : i + 1))
  const { shared, own } = notesOn(panels)
  const breaks = panels.map((panel, i) => breaksInPrint(panel, images[i]))
  const styled = (style: string, mayBreak: boolean): Attributes => ({
    style: mayBreak ? style : `${style};${ON_ONE_PAGE}`,
  })
  const figureOf = (i: number, attributes: Attributes): Element =>
    shellOf(panels[i].phrasing.spec.settings, contentsOf(panels[i], images[i], own[i], themes[i]), attributes)
  if (isAlone) return figureOf(0, styled(FLUSH, breaks[0]))

  const style = `margin:0;width:${panelWidthFor(panels, images)}`
  const figures = panels.map((_, i) => figureOf(i, { className: ['euler-panel'], ...styled(style, breaks[i]) }))
  const rows = element('div', { className: ['euler-panels'], style: ROWS }, spaced(figures))
  // hast has no name of its own for `aria-description`.
  const named = { ariaLabel: naming.title, 'aria-description': naming.alt }
  return shellOf(naming, shared ? [rows, noteOf(shared)] : [rows], {
    ...styled(FLUSH, breaks.includes(true)),
    ...named,
  })
}
