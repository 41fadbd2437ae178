import type { Element, ElementContent } from 'hast'
import { element } from '../svg/element.js'
import { textOf } from '../svg/text-element.js'
import { blockOf } from '../text/text-block.js'
import { wordsOf } from '../text/wrap.js'
import { markupOf, XML } from './markup.js'

const NOTE_FONT = { size: 12, bold: false }
const HEADING_FONT = { size: 16, bold: true }
const MARGIN = 8
const INK = '#1c1e21'
/** What XML 1.0 does not allow, and the control characters that it only advises against. */
const NOT_XML = /[^\t\n\r -~\u00a0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

const textIn = (node: ElementContent): string =>
  node.type === 'element' ? node.children.map(textIn).join('') : node.value

/** The colour of a name that `nameColor` mixes from the palette, now that the text's colour is known. */
function tintIn(style: unknown): string | undefined {
  const [, color, percent] = /^fill:color-mix\(.*?(#[\da-f]{6})\) (\d+)%/.exec(String(style)) ?? []
  if (!color) return undefined
  const share = Number(percent) / 100
  const channel = (hex: string, at: number): number => Number.parseInt(hex.slice(at, at + 2), 16)
  return `rgb(${[1, 3, 5].map((at) => Math.round(share * channel(color, at) + (1 - share) * channel(INK, at)))})`
}

/** A viewer may not know `var()`, and paint it black, so the presentation attributes have to say it all. */
function withoutStyles(node: ElementContent): ElementContent {
  if (node.type !== 'element') return node
  const { style, fill = tintIn(style), ...rest } = node.properties
  return element(node.tagName, { ...rest, fill }, node.children.map(withoutStyles))
}

/** A figure's SVG as a file of its own, dark on white, with the figure's notes written below the drawing. */
export function standaloneSvg(figure: Element): string {
  const parts = figure.children as Element[]
  const svg = parts.find(({ tagName }) => tagName === 'svg')!
  const [left, drawingTop, across, down] = String(svg.properties.viewBox).split(' ').map(Number)
  const children = svg.children.map(withoutStyles)
  let [top, width, height] = [drawingTop, across, down]
  for (const [name, font] of [
    ['euler-heading', HEADING_FONT],
    ['euler-note', NOTE_FONT],
  ] as const) {
    const part = parts.find(({ properties }) => String(properties.className) === name)
    if (!part) continue
    const block = blockOf([{ words: wordsOf(textIn(part), font, Infinity), font }], across)
    const room = MARGIN + Math.ceil(block.height)
    if (font === HEADING_FONT) top -= room
    const y = (font === HEADING_FONT ? top : top + height + MARGIN) + block.height / 2
    children.push(textOf(block.paragraphs[0], { block, x: left + across / 2, y, align: 'middle' }, 0, {}))
    width = Math.max(width, Math.ceil(block.width))
    height += room
  }
  const box = {
    x: left - (width - across) / 2 - MARGIN,
    y: top - MARGIN,
    width: width + 2 * MARGIN,
    height: height + 2 * MARGIN,
  }
  const scale = Number(svg.properties.width) / across
  const properties = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...svg.properties,
    viewBox: Object.values(box).join(' '),
    width: Math.round(box.width * scale),
    height: Math.round(box.height * scale),
    lang: figure.properties.lang,
    color: INK,
    fontFamily: 'system-ui, Helvetica, Arial, sans-serif',
    style: undefined,
  }
  // A file cannot see the page that shows it, so it brings its own background.
  const [description, ...drawing] = children
  const root = element('svg', properties, [
    element('title', {}, [String(svg.properties.ariaLabel)]),
    description,
    element('rect', { ...box, rx: MARGIN, fill: '#fff' }),
    ...drawing,
  ])
  return `${markupOf(root, XML).replace(NOT_XML, '')}\n`
}
