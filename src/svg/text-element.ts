import type { Element } from 'hast'
import { isRightToLeft } from '../text/measure.js'
import type { Paragraph, PlacedBlock } from '../text/text-block.js'
import { LINE_HEIGHT } from '../text/text-block.js'
import type { Attributes } from './element.js'
import { element } from './element.js'
import { round } from './path-data.js'

/** From the middle of a line to its baseline, in em. */
export const BASELINE = 0.35
/** The width of a space, in em. One that ends a line still counts when a browser aligns it. */
const SPACE = 0.28
const SHIFTS = { start: 0, middle: 0.5, end: 1 }
const MIRRORED = { start: 'end', middle: 'middle', end: 'start' }

/** A paragraph as a `<text>`, within an element whose text is centred and of `inheritedSize`. */
export function textOf(
  paragraph: Paragraph,
  { block, x, y, align }: PlacedBlock,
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
