// The places for the names of a table's rows or columns, which stand in line along one side, as on an axis.

import type { Box, Point } from '../../geometry/shape.js'
import { sum } from '../../numerics/sum.js'
import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import { isAlwaysCentred, type Label } from '../label.js'

/** A side of a box. */
export type Side = keyof Box

/** A name, in its wrappings from the widest on, and the stretch of the side that its set takes. */
export interface Entry {
  blocks: readonly Block[]
  from: number
  to: number
}

/** The px from a side to a bracket and to a name, and to the names if any has a pointer. */
const OFF = { bracket: 5.5, name: 10, pointed: 20 }
/** A bracket stops this many px short of each end of its stretch, and needs a stretch of at least so many. */
const BRACKET = { short: 3, least: 12 }
/** The px between names along a side. */
const BETWEEN = { across: 10, down: 0.5 }
/** A name at the left or right wraps rather than take more px from the drawing than this, if its stretch has the room. */
const WIDEST_BESIDE = 100

export const isLevel = (side: Side): boolean => side === 'y0' || side === 'y1'

function blockFor({ blocks, from, to }: Entry, side: Side): Block {
  if (isLevel(side)) return blocks.find(({ width }) => width + BETWEEN.across <= to - from) ?? blocks.at(-1)!
  const fitting = blocks.filter(({ height }, i) => !i || height <= to - from)
  return fitting.find(({ width }) => width <= WIDEST_BESIDE) ?? fitting.at(-1)!
}

/** Middles for some lengths in a row, as near to those wanted as they can be without overlap: pools adjacent violators. */
export function spread(wanted: readonly number[], lengths: readonly number[]): number[] {
  const offsets = lengths.map((length, i) => sum(lengths.slice(0, i)) + length / 2)
  const pools: { start: number; count: number }[] = []
  for (const [i, middle] of wanted.entries()) {
    let pool = { start: middle - offsets[i], count: 1 }
    while (pools.length && pools.at(-1)!.start > pool.start) {
      const { start, count } = pools.pop()!
      pool = { start: (start * count + pool.start * pool.count) / (count + pool.count), count: count + pool.count }
    }
    pools.push(pool)
  }
  return pools.flatMap(({ start, count }) => new Array<number>(count).fill(start)).map((start, i) => start + offsets[i])
}

/**
 * A label for each entry, in their order along a side of a box. It has a bracket along its stretch, or a pointer to it if
 * that is very short or its neighbours have pushed it off.
 */
export function alongSide(box: Box, side: Side, entries: readonly Entry[]): Label[] {
  const outward = side === 'x0' || side === 'y0' ? -1 : 1
  const at = (along: number, off: number): Point =>
    isLevel(side) ? [along, box[side] + outward * off] : [box[side] + outward * off, along]
  const blocks = entries.map((entry) => blockFor(entry, side))
  const wanted = entries.map(({ from, to }) => (from + to) / 2)
  const middles = spread(
    wanted,
    blocks.map(({ width, height }) => (isLevel(side) ? width + BETWEEN.across : height + BETWEEN.down)),
  )
  const isPointed = entries.map(({ from, to }, i) => to - from < BRACKET.least || middles[i] < from || middles[i] > to)
  const off = isPointed.includes(true) ? OFF.pointed : OFF.name
  return entries.map(({ from, to }, i): Label => {
    const block = blocks[i]
    const [x, y] = at(middles[i], isLevel(side) ? off - GAP.tight + block.height / 2 : off + block.width / 2)
    const align = isLevel(side) || isAlwaysCentred(block) ? 'middle' : outward < 0 ? 'end' : 'start'
    return isPointed[i]
      ? { block, x, y, align, leader: [at(wanted[i], 0), at(middles[i], off - GAP.tight - GAP.unseen)] }
      : { block, x, y, align, bracket: [at(from + BRACKET.short, OFF.bracket), at(to - BRACKET.short, OFF.bracket)] }
  })
}
