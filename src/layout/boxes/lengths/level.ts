import { heightOf, widthOf } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import type { Item } from './item.js'

/** An item in its place. */
export interface Cell {
  item: Item
  box: Box
}

/** The px that an item needs with its text starting at `textTop`. */
export function heightWith(item: Item, width: number, textTop: number | undefined): number {
  const own = item.textTopAt?.(width)
  return item.heightAt(width) + (textTop === undefined || own === undefined ? 0 : textTop - own)
}

/**
 * For each item that has a text beside another's, the px from its top at which they all start. Under names that is as
 * high as can be, and otherwise the tallest is in the middle of its place.
 */
export function textTopsOf(cells: readonly Cell[], margin: number): (number | undefined)[] {
  // Items stand side by side though the edges of two boxes that cross set one lower.
  const stagger = margin + 1e-6
  const texts = cells.map(({ item, box }) => {
    const top = item.textTopAt?.(widthOf(box))
    return top === undefined ? undefined : { box, top, spare: heightOf(box) - item.heightAt(widthOf(box)) }
  })
  return texts.map((own) => {
    if (!own) return undefined
    const { x0, y0, x1 } = own.box
    const isBeside = (box: Box): boolean => (box.x0 >= x1 || box.x1 <= x0) && Math.abs(box.y0 - y0) <= stagger
    const row = texts.flatMap((other) => (other && (other === own || isBeside(other.box)) ? other : []))
    if (row.length < 2) return undefined
    const highest = Math.max(...row.map(({ box, top }) => box.y0 + top))
    const lowest = Math.min(...row.map(({ box, top, spare }) => box.y0 + top + spare))
    const isHeaded = row.some(({ top }) => top > 0)
    return highest + (isHeaded ? 0 : Math.max(0, lowest - highest) / 2) - y0
  })
}
