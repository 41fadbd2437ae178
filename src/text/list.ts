import { sum } from '../numerics/sum.js'
import type { Font } from './measure.js'
import { type Line, type Word, widestOf, wrap } from './wrap.js'

/** Items that each start a line, not yet set in columns. */
export interface List {
  items: readonly (readonly Word[])[]
  font: Font
  /** Without bullets an item is never wrapped, as its second line would read as another. */
  bullets: boolean
  /** It takes a further column only if that leaves it this many rows. */
  leastRows: number
}

/** In em: from a bullet to its text, and between columns. */
export const HANG = 0.8
export const GUTTER = 0.9
/** An item is not wrapped to less than this many em. */
const NARROWEST_ITEM = 7

function linesOf({ items, font, bullets }: List, limit: number): Line[][] {
  const hang = bullets ? HANG * font.size : 0
  const room = bullets ? Math.max(limit - hang, NARROWEST_ITEM * font.size) : Infinity
  return items.map((words) =>
    wrap(words, room).map((line, i) => ({ ...line, width: line.width + hang, hasBullet: bullets && i === 0 })),
  )
}

/** A list's lines in as many columns as stay within `limit` px. It is read down, and then across. */
export function columnsOf(list: List, limit: number): Line[][] {
  const items = linesOf(list, limit)
  const gutter = GUTTER * list.font.size
  let best = [items.flat()]
  for (let count = 2; count <= items.length; count++) {
    if (Math.ceil(items.length / count) < list.leastRows) break
    // A further column is worth its width only if it saves a row.
    if (Math.ceil(items.length / count) === Math.ceil(items.length / (count - 1))) continue
    const startOf = (column: number): number =>
      column * Math.floor(items.length / count) + Math.min(column, items.length % count)
    const columns = Array.from({ length: count }, (_, i) => items.slice(startOf(i), startOf(i + 1)).flat())
    if (sum(columns.map(widestOf)) + gutter * (columns.length - 1) > limit) break
    best = columns
  }
  return best
}
