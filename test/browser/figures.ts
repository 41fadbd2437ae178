// Figures with two drawings, and what the tests need to know of them without reading their styles.
import { buildFigure } from '../../src/figure/figure.js'
import { HTML, markupOf } from '../../src/figure/markup.js'
import { parseBlock } from '../../src/language/parse.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { drawAlone, drawPanels } from '../../src/views/panels/draw-panels.js'

/** Long names beside the shapes make this too wide for a phone. */
export const LAWS = `table: none
Datenschutz-Grundverordnung = 12400
Bundesdatenschutzgesetz = 5300
Telekommunikationsgesetz = 3100
Datenschutz-Grundverordnung & Bundesdatenschutzgesetz = 4200
Datenschutz-Grundverordnung & Telekommunikationsgesetz = 1250`

/** Panels with no text in their zones are drawn small enough for a phone. The second of these would suit one as it is. */
export const PANELS = [`${LAWS} "both"`, 'A = 9000\nB = 4000\nA & B = 2000', LAWS].join('\n---\n')

/** Its drawings change over at less than the width at which `style.css` changes them. */
export const ACCOUNTS = `Web = 48200
iOS = 9100
Android = 7400
Web & iOS = 2650
Web & Android = 1900
iOS & Android = 35
Web & iOS & Android = 12`

/**
 * A block's figure, and the px of the least column that shows its wide drawing. Few blocks have a note on one drawing
 * alone, and any better layout changes which, so `notes` gives the drawings theirs.
 */
export function figureOf(source: string, notes?: { wide: string[]; narrow: string[] }) {
  const { spec, panels, naming } = parseBlock(source, {}, { zonesOf: () => [], drawsCurves: (as) => as !== 'upset' })
  const drawn = panels.length > 1 ? drawPanels(panels, (spec) => phrasingOf(spec)) : drawAlone(phrasingOf(spec))
  const { narrow } = drawn[0]
  if (!narrow) throw new Error(`This block has one drawing:\n${source}`)
  if (notes) {
    drawn[0].picture = { ...drawn[0].picture, notes: notes.wide }
    narrow.picture = { ...narrow.picture, notes: notes.narrow }
  }
  const html = markupOf(buildFigure(naming, drawn), HTML)
  const [wideWidth, narrowWidth] = [...html.matchAll(/viewBox="\S+ \S+ (\S+)/g)].map(([, width]) => Number(width))
  return { html, at: narrow.below, wideWidth, narrowWidth }
}

export const withoutStyles = (html: string) => html.replace(/ style="[^"]*"/g, '')
