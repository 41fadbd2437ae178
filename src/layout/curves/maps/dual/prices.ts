import type { Condition } from '../../../../sets/conditions.js'
import type { ZoneTable } from './zone-table.js'

/** What the faults of a map cost. */
export interface Prices {
  /** A curve beyond one a set. */
  curve: number
  /** A piece beyond one a zone. */
  piece: number
  /** A curve beyond one along an edge. */
  concurrent: number
  /** A curve beyond two through a point. */
  crowded: number
  /** At `a * size + b`: two zones that are not neighbours. */
  apart: Float64Array
  /** For each zone, a curve that wraps round it without holding it. */
  enclosed: Float64Array
}

/** Against a concurrent curve, these two are about what they take from the roundness of the relaxed drawing. */
const APART = 20
const ENCLOSED = 11

/** The prices at which cheap maps relax to round drawings, if the zones have these shares of the area. */
export function pricesFor(table: ZoneTable, share = table.share): Prices {
  const { sets, size, setCount, distance } = table
  const areas: number[] = []
  for (let zone = 1; zone < size; zone++) for (const set of sets[zone]) areas[set] = (areas[set] ?? 0) + share[zone]
  // Zones that differ in one set belong side by side. Apart, they stretch each set that holds them both, and the more
  // so the more of that set they make up.
  const stretch = sets.map((own) => own.reduce((all, set) => all + 1 / areas[set], 0))
  const apart = new Float64Array(size * size)
  for (let a = 1; a < size; a++)
    for (let b = 1; b < size; b++)
      if (distance[a * size + b] === 1)
        apart[a * size + b] = APART * Math.min(share[a], share[b]) * Math.min(stretch[a], stretch[b])
  const enclosed = share.map((part) => ENCLOSED * setCount * part)
  return { curve: 32, piece: 10, concurrent: 1, crowded: 0, apart, enclosed }
}

/** Prices at which looks give way to the required conditions. `simple` and `crossings` hold at any prices. */
export function strictPrices(usual: Prices, required: readonly Condition[]): Prices {
  const price = (condition: Condition, strict: number, lax: number): number =>
    required.includes(condition) ? strict : lax
  return {
    curve: price('unique-labels', usual.curve, 3),
    piece: price('connected-zones', 1e3, 2),
    concurrent: price('no-concurrency', 8, 0.4),
    crowded: price('no-triple-points', 7, 0),
    apart: usual.apart.map((price) => price / 10),
    enclosed: usual.enclosed.map((price) => price / 10),
  }
}
