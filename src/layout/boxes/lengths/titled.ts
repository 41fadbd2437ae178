import { widthOf } from '../../../geometry/box.js'
import type { Compacted } from './compacted.js'
import type { Item } from './item.js'

/** The px between a name and the box under it, which is less than that to the box above. */
const UNDER_TITLE = 5

/** A lone box with its name above it. */
export function titled(title: Item, body: Compacted): Compacted {
  const headAt = (width: number): number => title.heightAt(width) + UNDER_TITLE
  return {
    least: Math.max(title.least, body.least),
    easy: Math.max(title.easy, body.easy),
    heightAt: (width) => headAt(width) + body.heightAt(width),
    boxesAt: body.boxesAt,
    place(box, sheet) {
      const y = box.y0 + headAt(widthOf(box))
      title.place({ ...box, y1: y - UNDER_TITLE }, sheet)
      body.place({ ...box, y0: y }, sheet)
    },
  }
}
