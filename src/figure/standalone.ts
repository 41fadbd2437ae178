import type { Element, ElementContent } from 'hast'
import { sum } from '../numerics/sum.js'
import { type Attributes, element } from '../svg/element.js'
import { textOf } from '../svg/text-element.js'
import type { Font } from '../text/measure.js'
import { blockOf } from '../text/text-block.js'
import { wordsOf } from '../text/wrap.js'
import { markupOf, XML } from './markup.js'
import { INK, withPlainColors } from './plain-colors.js'

const FONTS = {
  heading: { size: 16, bold: true },
  caption: { size: 14, bold: false },
  note: { size: 12, bold: false },
}
const MARGIN = 8
const PANEL_GAP = 16
/** Up to this many panels stand in one row, and more in a square. */
const ONE_ROW = 3
/** What XML 1.0 does not allow, and the control characters that it only advises against. */
const NOT_XML = /[^\t\n\r -~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

/** An `<svg>` in the making. */
interface Sheet {
  properties: Element['properties']
  description?: ElementContent
  children: ElementContent[]
  box: { x: number; y: number; width: number; height: number }
  /** The px of the file to one of the box's. */
  scale: number
}

const textIn = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textIn).join('') : node.value

const elementsIn = ({ children }: Element): Element[] => children.filter((child) => child.type === 'element')

/** A figure's child, by its tag or its class. */
const partOf = (figure: Element, name: string): Element | undefined =>
  elementsIn(figure).find(({ tagName, properties }) => tagName === name || String(properties.className) === name)

/** Writes a part of a figure above or below what is on a sheet. */
function write(sheet: Sheet, part: Element | undefined, font: Font, side: 'above' | 'below'): void {
  const text = part && textIn(part).trim()
  if (!text) return
  const { box } = sheet
  const block = blockOf([{ words: wordsOf(text, font, Infinity), font }], box.width)
  const room = MARGIN + Math.ceil(block.height)
  if (side === 'above') box.y -= room
  const y = (side === 'above' ? box.y : box.y + box.height + MARGIN) + block.height / 2
  sheet.children.push(textOf(block.paragraphs[0], { block, x: box.x + box.width / 2, y, align: 'middle' }, 0, {}))
  const wider = Math.max(0, Math.ceil(block.width) - box.width)
  Object.assign(box, { x: box.x - wider / 2, width: box.width + wider, height: box.height + room })
}

function drawingSheet(figure: Element): Sheet {
  const {
    properties,
    children: [description, ...children],
  } = partOf(figure, 'svg')!
  const [x, y, width, height] = String(properties.viewBox).split(' ').map(Number)
  const sheet = {
    properties,
    description,
    children,
    box: { x, y, width, height },
    scale: Number(properties.width) / width,
  }
  write(sheet, partOf(figure, 'euler-note'), FONTS.note, 'below')
  return sheet
}

const sizeOf = ({ box, scale }: Sheet): { width: number; height: number } => ({
  width: Math.round(box.width * scale),
  height: Math.round(box.height * scale),
})

function svgOf(sheet: Sheet, attributes: Attributes): Element {
  const { properties, description, children, box } = sheet
  const title = properties.ariaLabel ? [element('title', {}, [String(properties.ariaLabel)])] : []
  const all = {
    xmlns: attributes.xmlns,
    ...properties,
    viewBox: Object.values(box).join(' '),
    ...sizeOf(sheet),
    ...attributes,
  }
  return element('svg', all, [...title, ...(description ? [description] : []), ...children])
}

/** A panel with its heading and its caption, as these tell it from the others. */
function panelSheet(figure: Element): Sheet {
  const sheet = drawingSheet(figure)
  write(sheet, partOf(figure, 'euler-heading'), { ...FONTS.heading, size: FONTS.caption.size }, 'above')
  write(sheet, partOf(figure, 'figcaption'), FONTS.caption, 'below')
  return sheet
}

/** The panels in rows, each row centred. */
function gridSheet(figure: Element, panels: readonly Element[]): Sheet {
  const sheets = panels.map(panelSheet)
  const columns = sheets.length <= ONE_ROW ? sheets.length : Math.ceil(Math.sqrt(sheets.length))
  const rows = Array.from({ length: Math.ceil(sheets.length / columns) }, (_, i) =>
    sheets.slice(i * columns, (i + 1) * columns),
  )
  const widths = rows.map((row) => sum(row.map((sheet) => sizeOf(sheet).width + PANEL_GAP)) - PANEL_GAP)
  const width = Math.max(...widths)
  const children: Element[] = []
  let y = 0
  for (const [i, row] of rows.entries()) {
    let x = (width - widths[i]) / 2
    for (const sheet of row) {
      // A font wider than ours must not be cut off at the panel's edge.
      children.push(svgOf(sheet, { x, y, overflow: 'visible', lang: panels[children.length].properties.lang }))
      x += sizeOf(sheet).width + PANEL_GAP
    }
    y += Math.max(...row.map((sheet) => sizeOf(sheet).height)) + PANEL_GAP
  }
  const name = partOf(figure, 'euler-heading') ?? partOf(figure, 'figcaption')
  const alt = figure.properties['aria-description']
  const ariaLabel =
    figure.properties.ariaLabel ??
    (name ? textIn(name) : sheets.map(({ properties }) => properties.ariaLabel).join('; '))
  return {
    properties: { role: 'group', ariaLabel, fill: 'currentColor', textAnchor: 'middle', direction: 'ltr' },
    description: alt ? element('desc', {}, [String(alt)]) : undefined,
    children,
    box: { x: 0, y: 0, width, height: y - PANEL_GAP },
    scale: 1,
  }
}

/** A figure as an SVG file of its own, dark on white, with its heading above the drawing and its notes below. */
export function standaloneSvg(themed: Element): string {
  const figure = withPlainColors(themed)
  const panels = partOf(figure, 'euler-panels')
  const sheet = panels ? gridSheet(figure, elementsIn(panels)) : drawingSheet(figure)
  write(sheet, partOf(figure, 'euler-heading'), FONTS.heading, 'above')
  const { x, y, width, height } = sheet.box
  sheet.box = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN }
  // A file cannot see the page that shows it, so it brings its own background.
  sheet.children.unshift(element('rect', { ...sheet.box, rx: MARGIN, fill: '#fff' }))
  const root = svgOf(sheet, {
    xmlns: 'http://www.w3.org/2000/svg',
    lang: figure.properties.lang,
    color: INK,
    fontFamily: 'system-ui, Helvetica, Arial, sans-serif',
  })
  return `${markupOf(root, XML).replace(NOT_XML, '')}\n`
}
