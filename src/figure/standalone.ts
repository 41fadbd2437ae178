import type { Element } from 'hast'
import type { Naming } from '../language/parse.js'
import { sum } from '../numerics/sum.js'
import { type Attributes, element } from '../paint/element.js'
import { PAPER } from '../paint/themes.js'
import type { Font } from '../text/measure.js'
import { runsOf } from '../text/rich-text.js'
import { type Run, textIn } from '../text/runs.js'
import type { DrawnPanel } from '../views/narrow.js'
import { type Image, imageOf, sizeOf, svgOf } from './image.js'
import { type Line, withLines } from './lines.js'
import { markupOf, XML } from './markup.js'
import { notesOn } from './note.js'
import { fileThemeOf } from './panel-themes.js'

const FONTS = {
  heading: { size: 16, bold: true },
  panelHeading: { size: 14, bold: true },
  caption: { size: 14, bold: false },
  note: { size: 12, bold: false },
}
const MARGIN = 8
const PANEL_GAP = 16
/** Up to this many panels stand in one row, and more in a square. */
const ONE_ROW = 3
/** The px that the heading and the caption of a narrower figure may take. */
const LEAST_LINE = 320
/** What XML 1.0 does not allow, and the control characters that it only advises against. */
const NOT_XML = /[^\t\n\r -~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** A heading or a caption in its styles. Its links are plain words, as they lead from a page that is not there. */
const styled = (markdown = ''): Run[] =>
  runsOf(markdown).map(({ text, style }) => ({ text, style: style && { ...style, link: undefined } }))

const linesOf = ({ heading, caption }: Naming, headingFont: Font): Line[] => [
  { runs: styled(heading), font: headingFont, isAbove: true },
  { runs: styled(caption), font: FONTS.caption },
]

const noteLine = (text: string): Line => ({ runs: [{ text }], font: FONTS.note })

const titled = (image: Image, attributes: Attributes): Element =>
  svgOf(image, attributes, [element('title', {}, [image.name])])

/** The panels in rows, each row centred. */
function gridOf(naming: Naming, panels: readonly DrawnPanel[], images: readonly Image[]): Image {
  const sizes = images.map(sizeOf)
  const columns = images.length <= ONE_ROW ? images.length : Math.ceil(Math.sqrt(images.length))
  const rows = Array.from({ length: Math.ceil(images.length / columns) }, (_, i) =>
    sizes.slice(i * columns, (i + 1) * columns),
  )
  const widths = rows.map((row) => sum(row.map(({ width }) => width + PANEL_GAP)) - PANEL_GAP)
  const width = Math.max(...widths)
  const contents: Element[] = []
  let y = 0
  for (const [i, row] of rows.entries()) {
    let x = (width - widths[i]) / 2
    for (const size of row) {
      const { lang } = panels[contents.length].phrasing.spec.settings
      // A font wider than ours must not be cut off at the panel's edge.
      contents.push(titled(images[contents.length], { x, y, overflow: 'visible', lang }))
      x += size.width + PANEL_GAP
    }
    y += Math.max(...row.map(({ height }) => height)) + PANEL_GAP
  }
  const said = textIn(styled(naming.heading || naming.caption))
  return {
    role: 'group',
    name: naming.title || said || images.map(({ name }) => name).join('; '),
    description: naming.alt,
    viewBox: { x: 0, y: 0, width, height: y - PANEL_GAP },
    scale: 1,
    fontSize: FONTS.caption.size,
    contents,
  }
}

/** A block's figure as an SVG file of its own, dark on white: its heading, then its pictures, notes and caption. */
export function standaloneSvg(naming: Naming, panels: readonly DrawnPanel[]): string {
  const theme = fileThemeOf(panels[0], panels)
  const [{ phrasing }] = panels
  const notes = notesOn(panels)
  const isAlone = panels.length === 1
  const images = panels.map((panel, i) => {
    const { always, wide } = notes.own[i]
    const lines = [
      noteLine(`${always} ${wide}`.trim()),
      ...(isAlone ? [] : linesOf(panel.phrasing.spec.settings, FONTS.panelHeading)),
    ]
    return withLines(imageOf(panel, fileThemeOf(panel, panels), isAlone ? undefined : i + 1), lines, phrasing, theme)
  })
  const whole = isAlone ? phrasing.spec.settings : naming
  const lines = [noteLine(notes.shared), ...linesOf(whole, FONTS.heading)]
  const image = withLines(isAlone ? images[0] : gridOf(naming, panels, images), lines, phrasing, theme, LEAST_LINE)
  const { x, y, width, height } = image.viewBox
  const viewBox = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN }
  const paper = element('rect', { ...viewBox, rx: MARGIN, fill: PAPER.background })
  const root = titled(
    { ...image, viewBox, contents: [paper, ...image.contents] },
    {
      lang: whole.lang,
      color: theme.written(PAPER.text).attribute,
      fontFamily: 'system-ui, Helvetica, Arial, sans-serif',
      // librsvg would otherwise drop the space at either end of each `<tspan>`.
      xmlSpace: 'preserve',
    },
  )
  root.properties = { xmlns: 'http://www.w3.org/2000/svg', ...root.properties }
  return `${markupOf(root, XML).replace(NOT_XML, '')}\n`
}
