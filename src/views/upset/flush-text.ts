import type { Element } from 'hast'
import type { Attributes } from '../../svg/element.js'
import { textOf } from '../../svg/text-element.js'
import type { Block } from '../../text/text-block.js'

/** A block's paragraphs, with its top at `top` and its left or right edge at `edge`. */
export const flushText = (
  block: Block,
  { edge, top, align }: { edge: number; top: number; align: 'start' | 'end' },
  inheritedSize: number,
  marks: Attributes,
): Element[] => {
  const placed = {
    block,
    x: edge + (align === 'start' ? block.width : -block.width) / 2,
    y: top + block.height / 2,
    align,
  }
  return block.paragraphs.map((paragraph) => textOf(paragraph, placed, inheritedSize, marks))
}
