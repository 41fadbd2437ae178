import { grown, isWithin, union } from '../../../geometry/box.js'
import type { Box } from '../../../geometry/shape.js'
import { countBits } from '../../../numerics/bits.js'
import { bit, type Zone } from '../../../sets/zone.js'
import type { Cells } from './cells.js'
import type { Prices } from './prices.js'

/** A further box among some cells. */
export interface Insertion {
  /** In lines. A side that is not flush with a line cuts through the cells beside it. */
  box: Box
  flushCost: number
  /** What it is likely to add to the arrangement's cost. */
  estimate: number
}

/** The set to insert, and the zones that should exist once it is in. */
export interface Step {
  set: number
  wanted: ReadonlySet<Zone>
  prices: Prices
  /** The rectangles that may still be looked at, over the whole search. */
  budget: { left: number }
}

/** Sides, as flags. */
const [LEFT, TOP, RIGHT, BOTTOM] = [1, 2, 4, 8]
/** Flush all round, a box is just the overlap of others, which reads well. */
const ALL_SIDES = 15
/** A cut lies this far into its cells, so that two fit into one. */
const CUT = 1 / 3
/** In a grid of more lines than this, a box reaches only `REACH` cells past the zones that it has to enter. */
const SMALL_GRID = 12
const REACH = 2
/** Each further zone that a box leaves out makes it likelier that more than one further box is needed. */
const FURTHER_MISS = 0.35
/** Of two boxes that are as good, the smaller leaves the others simpler. */
const FOR_EACH_CELL = 0.004

/**
 * The `most` likeliest boxes for a set, by trying every rectangle of cells. None takes the last of a wanted zone, or
 * enters another box of the set, and each adds a wanted zone.
 */
export function insertionsInto(cells: Cells, step: Step, most: number): Insertion[] {
  const { set, wanted, prices, budget } = step
  const { patches, ids, columns, rows } = cells
  const has = new Set(patches.map(({ zone }) => zone))
  // Flags for the zones to enter, and for those to keep out of. Beyond 31 they repeat, which blurs only the estimate.
  let [needCount, strayCount, allNeeds] = [0, 0, 0]
  /** Round each zone that has to last outside the set, and each that should lie wholly in it. */
  const keeps: Box[] = []
  const swallows: Box[] = []
  let window: Box | undefined
  const roles = patches.map(({ zone, extent }, id) => {
    const isOwn = (zone & bit(set)) !== 0n
    const isWanted = !isOwn && wanted.has(zone | bit(set))
    const need = isWanted && !has.has(zone | bit(set)) ? 1 << (needCount++ % 31) : 0
    allNeeds |= need
    if (need && id) window = union(window ?? extent, extent)
    const stray = isOwn ? 1 << 31 : isWanted || has.has(zone | bit(set)) ? 0 : 1 << (strayCount++ % 31)
    if (id && !isOwn && wanted.has(zone)) keeps.push(extent)
    else if (id && isWanted) swallows.push(extent)
    return { need, stray }
  })
  const reach =
    window && columns + rows > 2 * SMALL_GRID ? grown(window, REACH) : { x0: 0, y0: 0, x1: columns, y1: rows }
  const [left, right] = [Math.max(0, reach.x0), Math.min(columns, reach.x1)]
  const [top, bottom] = [Math.max(0, reach.y0), Math.min(rows, reach.y1)]

  const best: Insertion[] = []
  let limit = Infinity

  /** Tries a rectangle with each choice of flush sides that would let it swallow a zone whole. */
  function weigh(box: Box, base: number): void {
    let useful = 0
    let lowest = base + swallows.length
    for (const extent of swallows)
      if (isWithin(extent, box)) {
        useful |= sidesTouched(extent, box)
        lowest--
      }
    for (let flush = 0; flush <= useful && lowest < limit; flush++) {
      if (flush & ~useful) continue
      const flushCost = flush && prices.flush + (flush === ALL_SIDES ? 0 : prices.flushSide * countBits(flush))
      let estimate = base + flushCost
      for (const extent of swallows) if (!isCovered(extent, box, flush)) estimate++
      if (estimate >= limit || keeps.some((extent) => isCovered(extent, box, flush))) continue
      best.splice(best.findLastIndex((other) => other.estimate <= estimate) + 1, 0, {
        box: cut(box, flush),
        flushCost,
        estimate,
      })
      if (best.length > most) limit = best.pop()!.estimate
    }
  }

  const needsIn = new Int32Array(rows)
  const straysIn = new Int32Array(rows)
  for (let x0 = left; x0 < right; x0++) {
    needsIn.fill(0)
    straysIn.fill(0)
    for (let x1 = x0 + 1; x1 <= right; x1++) {
      for (let row = top; row < bottom; row++) {
        const { need, stray } = roles[ids[row * columns + x1 - 1]]
        needsIn[row] |= need
        straysIn[row] |= stray
      }
      for (let y0 = top; y0 < bottom; y0++)
        for (let y1 = y0 + 1, needs = 0, strays = 0; y1 <= bottom; y1++) {
          budget.left--
          needs |= needsIn[y1 - 1]
          strays |= straysIn[y1 - 1]
          const harm = countBits(strays) + FOR_EACH_CELL * (x1 - x0) * (y1 - y0)
          if (strays < 0 || harm >= limit) break
          const missed = countBits(allNeeds & ~needs)
          const base = harm + (missed && prices.extraBox * (1 + FURTHER_MISS * (missed - 1)))
          if (needs && base < limit) weigh({ x0, y0, x1, y1 }, base)
        }
    }
  }
  return best
}

const sidesTouched = (inner: Box, outer: Box): number =>
  (inner.x0 === outer.x0 ? LEFT : 0) |
  (inner.y0 === outer.y0 ? TOP : 0) |
  (inner.x1 === outer.x1 ? RIGHT : 0) |
  (inner.y1 === outer.y1 ? BOTTOM : 0)

const isCovered = (extent: Box, box: Box, flush: number): boolean =>
  isWithin(extent, box) && !(sidesTouched(extent, box) & ~flush)

const cut = ({ x0, y0, x1, y1 }: Box, flush: number): Box => ({
  x0: flush & LEFT ? x0 : x0 + CUT,
  y0: flush & TOP ? y0 : y0 + CUT,
  x1: flush & RIGHT ? x1 : x1 - CUT,
  y1: flush & BOTTOM ? y1 : y1 - CUT,
})
