// Text that is written into an image, above or below its picture.
import type { Item } from '../paint/display-list.js'
import { paint } from '../paint/paint.js'
import type { Theme } from '../paint/themes.js'
import type { Font } from '../text/measure.js'
import type { Phrasing } from '../text/phrasing.js'
import { type Run, textIn } from '../text/runs.js'
import { blockOf } from '../text/text-block.js'
import { wordsOf } from '../text/wrap.js'
import type { Image } from './image.js'

/** The px between a line and what it stands above or below. */
const GAP = 8

export interface Line {
  runs: readonly Run[]
  font: Font
  isAbove?: boolean
}

/** An image that has grown to hold some lines. They wrap to its width, or to `least` px. */
export function withLines(image: Image, lines: readonly Line[], phrasing: Phrasing, theme: Theme, least = 0): Image {
  let { x, y, width, height } = image.viewBox
  const items: Item[] = []
  for (const { runs, font, isAbove } of lines.filter(({ runs }) => textIn(runs).trim())) {
    const block = blockOf([{ words: wordsOf(runs, font, Infinity), font }], Math.max(width, least))
    const room = GAP + Math.ceil(block.height)
    const top = isAbove ? y - room : y + height + GAP
    const placed = { block, x: x + width / 2, y: top + block.height / 2, align: 'middle' } as const
    items.push({ kind: 'text', paragraph: block.paragraphs[0], placed })
    const wider = Math.max(0, Math.ceil(block.width) - width)
    x -= wider / 2
    y = Math.min(y, top)
    width += wider
    height += room
  }
  const texts = paint({ items, colors: [], fontSize: image.fontSize }, phrasing, theme)
  return { ...image, viewBox: { x, y, width, height }, contents: [...image.contents, ...texts] }
}
