import type { Element } from 'hast'
import type { Link } from '../text/inline-markdown.js'
import { HANG } from '../text/list.js'
import { isRightToLeft } from '../text/measure.js'
import type { Run, Style } from '../text/runs.js'
import { LINE_HEIGHT } from '../text/text-block.js'
import type { Item } from './display-list.js'
import type { Attributes } from './element.js'
import { element, setAttributes } from './element.js'
import { round } from './path-data.js'

/** From the middle of a line to its baseline, in em. */
const BASELINE = 0.35
/** The width of a space, in em. One that ends a line still counts when a browser aligns it. */
const SPACE = 0.28
/** Most fonts leave some of a measured width unused, so a centred list counts on this share, up to this many px. */
const UNUSED = { share: 0.06, most: 6 }
const SHIFTS = { start: 0, middle: 0.5, end: 1 }
const MIRRORED = { start: 'end', middle: 'middle', end: 'start' }
const WEIGHT = { regular: '400', bold: '600' }
const MONOSPACED = 'ui-monospace,Menlo,Consolas,monospace'
const BULLET = '•'

/** Isolates code in right-to-left text, which would otherwise take its last brackets to the other end. */
const leftToRight = (code: string): string => `\u2066${code}\u2069`

/** A run, with the place at which it starts a line if it does. */
interface Span extends Run {
  place?: { x: string; y: string }
}

const attributesOf = ({ bold, italic, code, link }: Style, isStyled: boolean): Attributes => ({
  fontWeight: bold === undefined ? undefined : bold ? WEIGHT.bold : WEIGHT.regular,
  fontStyle: italic ? 'italic' : undefined,
  fontFamily: code ? MONOSPACED : undefined,
  style: code && isStyled ? `font-family:var(--euler-code-font,${MONOSPACED})` : undefined,
  textDecoration: link && 'underline',
})

/** A page's own colour for links may lack contrast on a fill, so the underline marks them. */
const anchorOf = ({ href, title }: Link, isStyled: boolean): Element =>
  element('a', { href, style: isStyled ? 'color:inherit' : undefined }, title ? [element('title', {}, [title])] : [])

/** A `<tspan>` for each span. A link is one `<a>`, and so one stop for the keyboard, however many lines it takes. */
function childrenOf(spans: readonly Span[], isStyled: boolean): Element[] {
  const children: Element[] = []
  for (const [i, { text, style, place }] of spans.entries()) {
    const link = style?.link
    if (link && link !== spans[i - 1]?.style?.link) children.push(anchorOf(link, isStyled))
    const siblings = link ? children.at(-1)!.children : children
    siblings.push(element('tspan', { ...place, ...(style && attributesOf(style, isStyled)) }, [text]))
  }
  return children
}

export const letterOf = ({ text, x, y, size }: Item<'letter'>, marks: Attributes): Element =>
  element('text', { ...marks, x: round(x), y: round(y + BASELINE * size), fontSize: size, fontWeight: WEIGHT.bold }, [
    text,
  ])

/** A paragraph as a `<text>`, within an element whose text is centred and of `inheritedSize`. */
export function textOf(
  { paragraph, placed }: Item<'text'>,
  marks: Attributes,
  inheritedSize: number,
  isStyled: boolean,
): Element {
  const { lines, font, top, width, slack, flush } = paragraph
  const align = flush ?? placed.align
  const middle = placed.x + paragraph.x + (SHIFTS[placed.align] - 0.5) * slack
  const shown = flush && placed.align === 'middle' ? width - Math.min(UNUSED.most, UNUSED.share * width) : width
  const edge = middle + (SHIFTS[align] - 0.5) * shown
  const hang = lines[0].hasBullet ? (flush === 'end' ? -HANG : HANG) * font.size : 0
  const isRtl = isRightToLeft(lines.length === 1 ? lines[0].text : lines.map(({ text }) => text).join(''))
  const spans: Span[] = []
  for (let i = 0; i < lines.length; i++) {
    const { text, runs, hasBullet } = lines[i]
    const overhang = text.endsWith(' ') ? (SHIFTS[align] - (isRtl ? 1 : 0)) * SPACE * font.size : 0
    const y = round(placed.y + top + ((i + 0.5) * LINE_HEIGHT + BASELINE) * font.size)
    if (hasBullet) spans.push({ text: BULLET, place: { x: round(edge), y } })
    const place = { x: round(edge + hang + overhang), y }
    for (let k = 0; k < runs.length; k++) {
      const { text, style } = runs[k]
      spans.push({ text: isRtl && style?.code ? leftToRight(text) : text, style, place: k ? undefined : place })
    }
  }
  const isBare = spans.length === 1 && !spans[0].style
  const text = element('text', marks, isBare ? [spans[0].text] : childrenOf(spans, isStyled))
  const { properties } = text
  if (isBare) setAttributes(text, spans[0].place!)
  if (font.size !== inheritedSize) properties.fontSize = String(font.size)
  if (font.bold) properties.fontWeight = WEIGHT.bold
  if (align !== 'middle') properties.textAnchor = isRtl ? MIRRORED[align] : align
  if (isRtl) properties.direction = 'rtl'
  return text
}
