import { exp, log } from '../../../numerics/elementary.js'
import { minimise } from '../../../numerics/least-squares.js'
import { sum } from '../../../numerics/sum.js'
import type { Cells } from '../orders/cells.js'

/** The lengths of the columns and rows between a cluster's first and last lines. */
export interface Lengths {
  widths: number[]
  heights: number[]
}

/** The share of the area that a hatched zone is fitted to: a margin that can just be seen. It weighs as a small zone. */
const HATCHED = { share: 0.002, weight: 30 }
/** How hard lengths are held to their start, against the areas. It only settles what the areas leave free. */
const PULL = 1e-7
/** Under this share of the figure, a margin is hard to see, and pushes back harder. */
const THIN = { length: log(0.035), push: 3e-6 }
/** A zone weighs as if it had at least this share, since a small one may not be off by more than a tenth either. */
const LEAST_WEIGHT = 0.01
/** Areas are nearly linear in these variables, so long steps are safe. */
const INERTIA = 0.05
const DESCENT = { steps: 40, stall: 0.05, enough: 3e-7, damping: 0.03, longestStep: 2 }

function logSharesOf(lengths: readonly number[]): number[] {
  const total = sum(lengths)
  return lengths.map((length) => log(length / total))
}

/**
 * Fits the lengths so that each patch but the host's has its share of the area: 0 for one that is hatched. The variables
 * are their logarithms, which keeps every edge in its order.
 */
export function fitLengths({ columns, ids, patches }: Cells, shares: readonly number[], start: Lengths): Lengths {
  const across = start.widths.length
  const cellsIn = patches.map((): { column: number; row: number }[] => [])
  for (let cell = 0; cell < ids.length; cell++)
    if (ids[cell])
      cellsIn[ids[cell]].push({ column: (cell % columns) - 1, row: across + Math.floor(cell / columns) - 1 })
  const origin = logSharesOf(start.widths).concat(logSharesOf(start.heights))
  const x = Float64Array.from(origin)
  const lengths = origin.slice()
  const slopes = origin.slice()

  minimise(
    x,
    (residuals) => {
      for (let i = 0; i < x.length; i++) lengths[i] = exp(x[i])
      for (let id = 1; id < patches.length; id++) {
        let area = 0
        for (let i = 0; i < x.length; i++) slopes[i] = 0
        for (const { column, row } of cellsIn[id]) {
          const cell = lengths[column] * lengths[row]
          area += cell
          slopes[column] += cell
          slopes[row] += cell
        }
        // A wanted zone is held to its ratio, and a hatched one to its area, which has no ratio to nothing.
        for (let i = 0; i < x.length; i++) if (slopes[i]) residuals.slope(i, shares[id] ? slopes[i] / area : slopes[i])
        if (shares[id]) residuals.add(log(area / shares[id]), Math.max(shares[id], LEAST_WEIGHT))
        else residuals.add(area - HATCHED.share, HATCHED.weight)
      }
      for (let i = 0; i < x.length; i++) {
        residuals.slope(i, 1)
        residuals.add(x[i] - origin[i], PULL)
        if (x[i] >= THIN.length) continue
        residuals.slope(i, 1)
        residuals.add(x[i] - THIN.length, THIN.push)
      }
    },
    { inertia: new Float64Array(x.length).fill(INERTIA), ...DESCENT },
  )
  const fitted = origin.map((_, i) => exp(x[i]))
  return { widths: fitted.slice(0, across), heights: fitted.slice(across) }
}
