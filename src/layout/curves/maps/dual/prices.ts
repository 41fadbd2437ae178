import type { Condition } from '../../../../sets/conditions.js'
import { K } from './tune.js'
import type { ZoneTable } from './zone-table.js'

/** What the faults of a map cost. Tables for two zones are read at `a * size + b`. */
export interface Prices {
  /** A curve beyond one a set. */
  curve: number
  /** A piece beyond one a zone. */
  piece: number
  /** Each curve beyond two through a point. */
  crowded: number
  /** Each end of an edge between two zones, for each curve too many along it. */
  shared: Float64Array
  /** Two zones that are not neighbours. */
  apart: Float64Array
  /** Each curve that buries a zone. */
  buried: Float64Array
}

export function pricesFor(table: ZoneTable): Prices {
  const { size, share, distance, words } = table
  const radius = share.map(Math.sqrt)
  const area = new Float64Array(32 * words.length)
  for (let z = 1; z < size; z++)
    for (let s = 0; s < area.length; s++) if ((words[s >> 5][z] >> s) & 1) area[s] += share[z]
  const shared = new Float64Array(size * size)
  const apart = new Float64Array(size * size)
  for (let a = 0; a < size; a++)
    for (let b = 0; b < a; b++) {
      const d = distance[a * size + b]
      const lo = Math.min(radius[a], radius[b])
      let t = 0,
        ta = 0
      for (let s = 0; s < area.length; s++) {
        if (((words[s >> 5][a] ^ words[s >> 5][b]) >> s) & 1) t += area[s] ** -0.5
        if (((words[s >> 5][a] & words[s >> 5][b]) >> s) & 1) ta += 1 / area[s]
      }
      shared[a * size + b] = shared[b * size + a] = 0.5 * (K.conc + K.len * lo * 4 + ((K.ten * lo * t) / d) * 2)
      let between = 0
      if (d > 1)
        for (let c = 0; c < size; c++)
          if (c !== a && c !== b && distance[a * size + c] + distance[c * size + b] === d)
            between = Math.max(between, radius[c])
      const f = d === 1 ? 1 : (K.far * Math.max(0, 1 - between / lo)) / (d - 1) ** K.farPow
      apart[a * size + b] = apart[b * size + a] = f * (b ? K.miss * lo + K.missA * lo * lo * ta : K.out * lo)
    }
  return { curve: K.curve, piece: K.piece, crowded: K.tri, shared, apart, buried: share.map((s) => K.bury * s) }
}

/** Prices at which looks give way to the required conditions. Curves are always simple and never brush. */
export function strictPrices({ shared, apart, buried }: Prices, required: readonly Condition[]): Prices {
  const price = (condition: Condition, strict: number, lax: number): number =>
    required.includes(condition) ? strict : lax
  return {
    curve: price('unique-labels', 14, 3),
    piece: price('connected-zones', 1e6, 2),
    crowded: price('no-triple-points', 7, 0),
    shared: shared.map(() => price('no-concurrency', 4, 0.2)),
    apart: apart.map((wish) => wish / 10),
    buried: buried.map((weight) => weight / 10),
  }
}
