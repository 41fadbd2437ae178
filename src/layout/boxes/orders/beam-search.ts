import { isWithin, overlap } from '../../../geometry/box.js'
import type { Table } from '../../../sets/tables.js'
import { bit, has, type Zone, zoneOf } from '../../../sets/zone.js'
import { Cells, type SetBox, setBox } from './cells.js'
import { type Insertion, insertionsInto, type Step } from './insertions.js'
import type { Prices } from './prices.js'

/** Boxes that form every wanted zone, known only by the order of their edges. */
export interface Arrangement {
  cells: Cells
  /** In hatched zones. */
  cost: number
  hatched: number
  /** What its flush sides add to the cost. The edges that tiles share are free. */
  flushCost: number
  /** The table that it is, with its strips side by side. That is a set picture, and is never mirrored. */
  table?: Table
}

export interface Search extends Pick<Step, 'budget'> {
  /** The zone that all lie in, and the wanted zones, each of which includes it. */
  host: Zone
  zones: readonly Zone[]
  prices: Prices
  /** The tiles of partitions, which are meant to be flush. */
  tiles: Zone
  /** How many arrangements are kept after each set. */
  breadth: number
}

/** How many insertions are carried out for each that is kept, since an estimate knows nothing of split zones. */
const SURPLUS = 2

/**
 * Adds sets to some first boxes, one at a time in the order given, and gives the cheapest arrangements. A fault among
 * the first sets stays whatever is added, so their cost is a fair guide. Gives none if the budget runs out.
 */
export function beamSearch(search: Search, first: readonly SetBox[], order: readonly number[]): Arrangement[] {
  const { host, zones, prices, tiles, breadth, budget } = search
  const wantedAmong = (sets: Zone): Set<Zone> => new Set([host, ...zones.map((zone) => zone & sets)])
  let placed = host | zoneOf(first.map(({ set }) => set))
  let beam = [arrangementOf(new Cells(first, host), 0, wantedAmong(placed), prices)]
  for (const set of order) {
    placed |= bit(set)
    const step = {
      set,
      wanted: wantedAmong(placed),
      prices: has(tiles, set) ? { ...prices, flush: 0, flushSide: 0 } : prices,
      budget,
    }
    const moves = beam.flatMap((from) =>
      insertionsInto(from.cells, step, SURPLUS * breadth).map((move) => ({ from, move })),
    )
    moves.sort((a, b) => a.from.cost + a.move.estimate - b.from.cost - b.move.estimate)
    const found = new Map<number, Arrangement>()
    for (const { from, move } of moves) {
      if (budget.left < 0) return []
      const next = inserted(from, move, step)
      if (!next) continue
      const signature = signatureOf(next.cells)
      if (!found.has(signature)) found.set(signature, next)
      if (found.size >= SURPLUS * breadth) break
    }
    beam = [...found.values()].sort((a, b) => a.cost - b.cost).slice(0, breadth)
  }
  return beam
}

/** An arrangement with a set's box, and with further boxes for the zones that it could not reach. */
function inserted(from: Arrangement, move: Insertion, step: Step): Arrangement | undefined {
  const cells = new Cells([...from.cells.boxes, setBox(move.box, step.set)], from.cells.patches[0].zone)
  const next = arrangementOf(cells, from.flushCost + move.flushCost, step.wanted, step.prices)
  if (cells.patches.length - next.hatched === step.wanted.size) return next
  const [further] = step.budget.left < 0 ? [] : insertionsInto(cells, step, 1)
  return further && inserted(next, further, step)
}

export function arrangementOf(cells: Cells, flushCost: number, wanted: ReadonlySet<Zone>, prices: Prices): Arrangement {
  const hatched = cells.patches.filter(({ zone }) => !wanted.has(zone)).length
  const extraBoxes = cells.boxes.length - new Set(cells.boxes.map(({ set }) => set)).size
  const cost =
    hatched +
    flushCost +
    prices.extraBox * extraBoxes +
    prices.splitZone * cells.splits() +
    prices.lopsided * Math.sqrt(lopsidedPairs(cells))
  return { cells, cost, hatched, flushCost }
}

function lopsidedPairs({ boxes }: Cells): number {
  let count = 0
  for (const a of boxes)
    for (const b of boxes)
      if (overlap(a, b) && (a.x0 < b.x0 && b.x1 < a.x1) !== (a.y0 < b.y0 && b.y1 < a.y1) && !isWithin(b, a)) count++
  return count
}

/** A number that is the same for an arrangement's turns and mirror images, and seldom for any other. */
function signatureOf({ boxes, patches }: Cells): number {
  let signature = 0
  for (const { x0, y0, x1, y1 } of boxes)
    signature = Math.imul(signature, 8191) + (x1 - x0) * (y1 - y0) * 61 + (x1 - x0 + y1 - y0)
  for (const { count } of patches) signature += count * count * count
  return signature
}
