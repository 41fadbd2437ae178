import { drawnSizeOf } from '../../labels/amounts.js'
import { hasSizedBars } from '../../language/scaled-size.js'
import { type Spec, unshadedIn, type ZoneSpec } from '../../language/spec.js'
import { inReadingOrder } from '../../sets/relations.js'
import { OUTSIDE } from '../../sets/zone.js'

/** What a chart shows, in the order in which it shows it. */
export interface Matrix {
  /** A set for each column, with the sum of its rows if they have sizes. */
  columns: { set: number; total?: number }[]
  /** A zone for each row. The outside comes last, if anything is said of it. */
  rows: ZoneSpec[]
  /** Whether every zone has a size, so that bars are to scale. */
  isSized: boolean
}

/** With sizes, the largest sets and zones come first. Without, sets stay as written and zones go by their sets. */
export function matrixOf(spec: Spec): Matrix {
  const { sets, outside, highlight } = spec
  const filled = inReadingOrder(unshadedIn(spec), ({ zone }) => zone)
  const isSized = hasSizedBars(spec)
  const columns = sets
    .map((_, set) => ({ set, total: isSized ? drawnSizeOf(spec, set) : undefined }))
    .sort((a, b) => (b.total ?? 0) - (a.total ?? 0))
  const rows = isSized ? filled.sort((a, b) => b.size! - a.size!) : filled
  if (outside || highlight?.zones.includes(OUTSIDE)) rows.push({ ...outside, zone: OUTSIDE })
  return { columns, rows, isSized }
}
