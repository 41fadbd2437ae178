import type { About, Item } from '../../paint/display-list.js'
import type { Block } from '../../text/text-block.js'

type Said = About & Pick<Item<'text'>, 'layers'>

/** A block's paragraphs, with its top at `top` and its left or right edge at `edge`. */
export function flushText(block: Block, edge: number, top: number, align: 'start' | 'end', about?: Said): Item[] {
  const x = edge + (align === 'start' ? block.width : -block.width) / 2
  const placed = { block, x, y: top + block.height / 2, align }
  return block.paragraphs.map((paragraph) => ({ kind: 'text', paragraph, placed, ...about }))
}
