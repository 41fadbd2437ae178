import type { Element } from 'hast'
import { LINE_HEIGHT, type Paragraph } from '../labels/block.js'
import type { Composition } from '../labels/composition.js'
import { NAME_OFFSET, SWATCH_RADIUS } from '../labels/legend.js'
import { isRightToLeft } from '../labels/measure.js'
import type { Label } from '../labels/scene.js'
import { zoneAt } from '../regions/zone-at.js'
import { OUTSIDE, setsOf } from '../sets/zone.js'
import { type Attributes, element } from './element.js'
import { type Fills, nameColor, painted, setStyle } from './paint.js'
import type { Paint } from './palette.js'
import { linePath, pathData, round } from './path-data.js'

/** From the middle of a line to its baseline, in em. */
const BASELINE = 0.35
/** The width of a space, in em. One that ends a line still counts when a browser aligns it. */
const SPACE = 0.28
const SHIFTS = { start: 0, middle: 0.5, end: 1 }
const MIRRORED = { start: 'end', middle: 'middle', end: 'start' }

/** A paragraph as a `<text>`, within an element whose text is centred and of `inheritedSize`. */
export function textOf(
  paragraph: Paragraph,
  { block, x, y, align }: Label,
  inheritedSize: number,
  marks: Attributes,
): Element {
  const { lines, font, top } = paragraph
  const left = align === 'middle' ? x + paragraph.x : x + (SHIFTS[align] - 0.5) * block.width
  const isOneLine = lines.length === 1
  const isRtl = isRightToLeft(isOneLine ? lines[0].text : lines.map(({ text }) => text).join(''))
  const xOf = (text: string): string =>
    round(left + (text.endsWith(' ') ? (SHIFTS[align] - (isRtl ? 1 : 0)) * SPACE * font.size : 0))
  const yOf = (line: number): string => round(y + top + ((line + 0.5) * LINE_HEIGHT + BASELINE) * font.size)
  const text = element(
    'text',
    marks,
    isOneLine ? [lines[0].text] : lines.map(({ text }, i) => element('tspan', { x: xOf(text), y: yOf(i) }, [text])),
  )
  const { properties } = text
  if (isOneLine) {
    properties.x = xOf(lines[0].text)
    properties.y = yOf(0)
  }
  if (font.size !== inheritedSize) properties.fontSize = String(font.size)
  if (font.bold) properties.fontWeight = '600'
  if (align !== 'middle') properties.textAnchor = isRtl ? MIRRORED[align] : align
  if (isRtl) properties.direction = 'rtl'
  return text
}

function labelElements(
  label: Label,
  { wording, legend, drawing }: Composition,
  paints: readonly Paint[],
  fills: Fills,
  digits: number,
): Element[] {
  const { sets, highlight } = wording.spec
  const { block, leader } = label
  const zone = label.zone === undefined ? undefined : JSON.stringify(setsOf(label.zone).map((set) => sets[set]))
  const marksOf = ({ role, set }: Paragraph): Attributes => {
    if (set === undefined) return role === 'content' ? { dataEulerZone: zone } : {}
    // On a highlight, a tinted name would lack contrast.
    const style = highlight
      ? undefined
      : `fill:${nameColor(paints[set], fills.coverIn(leader ? OUTSIDE : (label.zone ?? zoneAt(drawing, [label.x, label.y]))))}`
    return legend.length ? { dataEulerKey: sets[set], style } : { dataEulerLabel: sets[set], style }
  }
  const elements = block.paragraphs.map((paragraph) => textOf(paragraph, label, wording.size, marksOf(paragraph)))
  if (!leader) return elements
  const d = pathData([linePath(...leader)], digits, false)
  const dot = { cx: round(leader[0][0], digits), cy: round(leader[0][1], digits) }
  if (zone)
    return [
      element('path', { dataEulerLeader: zone, d, stroke: 'currentColor', strokeOpacity: 0.7, strokeWidth: 0.8 }),
      element('circle', { ...dot, r: 1.3 }),
      ...elements,
    ]
  const set = block.paragraphs[0].set!
  const paint = painted({ ...paints[set], dashes: undefined }, 'fill', 'stroke')
  return [
    element('g', { dataEulerPointer: sets[set], ...paint }, [
      element('path', { d }),
      element('circle', { ...dot, r: 2.2 }),
    ]),
    ...elements,
  ]
}

function legendOf({ legend, wording, lanes }: Composition, paints: readonly Paint[], fills: Fills): Element {
  const { sets } = wording.spec
  const swatches = legend.map(({ set, x, y }) =>
    element('circle', { cx: round(x), cy: round(y), r: SWATCH_RADIUS - 1, ...painted(paints[set], 'fill', 'stroke') }),
  )
  const texts = legend.flatMap(({ set, x, y, name }) => {
    const label: Label = { block: name, x: x + NAME_OFFSET + name.width / 2, y, align: 'start' }
    const text = textOf(name.paragraphs[0], label, wording.size, { dataEulerLabel: sets[set] })
    if (wording.tags[set] === sets[set]) return [text]
    const key = { x: round(x), y: round(y + BASELINE * 12), fontSize: 12, fontWeight: 600 }
    return [element('text', key, [wording.tags[set]]), text]
  })
  return element('g', { dataEulerLegend: '' }, [element('g', setStyle(fills, lanes.strokeWidth), swatches), ...texts])
}

/** The labels with their leaders, and the legend. */
export function textsOf(composition: Composition, paints: readonly Paint[], fills: Fills, digits: number): Element[] {
  const elements: Element[] = []
  for (const label of composition.labels) elements.push(...labelElements(label, composition, paints, fills, digits))
  if (composition.legend.length) elements.push(legendOf(composition, paints, fills))
  return elements
}
