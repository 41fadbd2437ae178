/** Entries of a tableau that started as zeros and ones are rounding noise below this. */
const TINY = 1e-9
/** Pivots that leave the solution as it is, after which Bland's rule takes over, as it cannot cycle. */
const MOST_STALLS = 30
/** Entries that all the pivots of one tableau may change: a fraction of a second. */
const MOST_WORK = 3e8

/**
 * The solutions of `rows · x = totals` with `x ≥ 0`, by the simplex method on a dense tableau. Each row gets a slack
 * variable of its own, numbered after the others, so that `totals ≥ 0` is a first solution.
 */
export class Simplex {
  /** Each row ends in its total. */
  private readonly rows: Float64Array[]
  private readonly basis: number[]
  private readonly width: number
  private work = 0

  constructor(rows: readonly (readonly number[])[], totals: readonly number[]) {
    const count = rows[0].length
    this.width = count + rows.length
    this.basis = rows.map((_, i) => count + i)
    this.rows = rows.map((entries, i) => {
      const row = new Float64Array(this.width + 1)
      row.set(entries)
      row[count + i] = 1
      row[this.width] = totals[i]
      return row
    })
  }

  /** Whether a search was cut short, so that its solution may not be the best. */
  get exhausted(): boolean {
    return this.work > MOST_WORK
  }

  /** A solution of least cost. Variables from `firstFixed` on have to be 0 already, and stay so. */
  minimise(costOf: (variable: number) => number, firstFixed = this.width): number[] {
    const { rows, basis, width } = this
    for (const [i, row] of rows.entries()) {
      const free = basis[i] < firstFixed ? -1 : row.subarray(0, firstFixed).findIndex((entry) => Math.abs(entry) > TINY)
      if (free >= 0) this.pivot(i, free, rows)
    }
    const costs = Float64Array.from({ length: width + 1 }, (_, variable) => (variable < width ? costOf(variable) : 0))
    for (const [i, row] of rows.entries()) subtract(costs, row, costs[basis[i]])
    const candidates = costs.subarray(0, firstFixed)
    for (let stalls = 0; !this.exhausted; ) {
      const steepest = Math.min(-TINY, ...candidates)
      const entering = candidates.findIndex((cost) => cost <= (stalls > MOST_STALLS ? -TINY : steepest))
      const leaving = entering < 0 ? -1 : this.firstToEmpty(entering)
      if (leaving < 0) break
      stalls = rows[leaving][width] > 0 ? 0 : stalls + 1
      this.pivot(leaving, entering, [...rows, costs])
    }
    const solution = new Array<number>(width).fill(0)
    for (const [i, row] of rows.entries()) solution[basis[i]] = row[width]
    return solution
  }

  /** The row whose variable reaches 0 first as another grows, and of those the one with the first variable. */
  private firstToEmpty(entering: number): number {
    let [best, least] = [-1, Infinity]
    for (const [i, row] of this.rows.entries()) {
      if (row[entering] <= TINY) continue
      const ratio = Math.max(0, row[this.width]) / row[entering]
      if (ratio < least || (ratio === least && this.basis[i] < this.basis[best])) [best, least] = [i, ratio]
    }
    return best
  }

  private pivot(at: number, entering: number, rows: readonly Float64Array[]): void {
    const pivotRow = rows[at]
    const pivot = pivotRow[entering]
    for (let j = 0; j <= this.width; j++) pivotRow[j] /= pivot
    for (const row of rows) if (row !== pivotRow) subtract(row, pivotRow, row[entering])
    this.basis[at] = entering
    this.work += rows.length * this.width
  }
}

function subtract(row: Float64Array, other: Float64Array, times: number): void {
  if (times !== 0) for (let j = 0; j < row.length; j++) row[j] -= times * other[j]
}
