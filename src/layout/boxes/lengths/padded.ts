import { grown } from '../../../geometry/box.js'
import type { SetBox } from '../orders/cells.js'
import { setBox } from '../orders/cells.js'
import type { Compacted, Filled } from './compacted.js'
import { GAP } from './edge-compaction.js'

/** One box round its one slot, as most clusters are. It needs no constraints. */
export function padded([{ set }]: readonly SetBox[], [{ item }]: readonly Filled[]): Compacted {
  const heightAt = (width: number): number => item.heightAt(width - 2 * GAP) + 2 * GAP
  return {
    least: item.least + 2 * GAP,
    easy: item.easy + 2 * GAP,
    heightAt,
    boxesAt: (width) => [{ x0: 0, y0: 0, x1: width, y1: heightAt(width), set }],
    textTopAt(width) {
      const top = item.textTopAt?.(width - 2 * GAP)
      return top === undefined ? top : top + GAP
    },
    place(box, sheet, textTop) {
      sheet.boxes.push(setBox(box, set))
      item.place(grown(box, -GAP), sheet, textTop === undefined ? textTop : textTop - GAP)
    },
  }
}
