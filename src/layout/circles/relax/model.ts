import { factorBlock, substitute, subtractProduct } from './block.js'

/**
 * A quadratic model of an energy over discs, each with an x, a y and an r, built one term at a time (Gauss–Newton).
 * Its matrix is sparse, with a block for each two discs that share a term. The arrays are plain ones, since a small
 * drawing would spend longer on allocating typed ones than on using them.
 */
export class Model {
  readonly gradient: number[] = []
  /** Nine numbers to a block. Each disc's own block has the disc's index. */
  private readonly entries: number[] = []
  /** The earlier disc that each block links to. */
  private readonly columns: number[] = []
  /** The next block of the same row, or 0. A row starts at its disc's own block. */
  private readonly next: number[] = []
  private blocks = 0
  private readonly termDiscs: number[] = []
  private readonly termSlopes: number[] = []
  private termSize = 0

  /** Starts afresh. */
  reset(discs: number): void {
    this.blocks = 0
    for (let disc = 0; disc < discs; disc++) this.addBlock(disc)
    for (let i = 0; i < 3 * discs; i++) this.gradient[i] = 0
  }

  /** Says how the quantity that the next term is a function of changes with one disc. */
  slope(disc: number, byX: number, byY: number, byR: number): void {
    const { termDiscs, termSlopes } = this
    let i = 0
    while (i < this.termSize && termDiscs[i] !== disc) i++
    if (i === this.termSize) {
      termDiscs[this.termSize++] = disc
      for (let k = 0; k < 3; k++) termSlopes[3 * i + k] = 0
    }
    termSlopes[3 * i] += byX
    termSlopes[3 * i + 1] += byY
    termSlopes[3 * i + 2] += byR
  }

  /** Adds a term with these first and second derivatives by that quantity. */
  term(force: number, stiffness: number): void {
    const { termDiscs, termSlopes, termSize, gradient, entries } = this
    for (let i = 0; i < termSize; i++) {
      const disc = termDiscs[i]
      for (let k = 0; k < 3; k++) gradient[3 * disc + k] += force * termSlopes[3 * i + k]
      for (let j = 0; j < termSize; j++) {
        if (termDiscs[j] > disc) continue
        const at = 9 * this.blockAt(disc, termDiscs[j])
        for (let k = 0; k < 3; k++) {
          const factor = stiffness * termSlopes[3 * i + k]
          entries[at + 3 * k] += factor * termSlopes[3 * j]
          entries[at + 3 * k + 1] += factor * termSlopes[3 * j + 1]
          entries[at + 3 * k + 2] += factor * termSlopes[3 * j + 2]
        }
      }
    }
    this.termSize = 0
  }

  /** Makes a disc reluctant to move, and to change its radius. */
  damp(disc: number, moving: number, resizing: number): void {
    this.entries[9 * disc] += moving
    this.entries[9 * disc + 4] += moving
    this.entries[9 * disc + 8] += resizing
  }

  /** The step that leads from the model's lowest point to here, by Cholesky's method. The model is spent after it. */
  solve(): readonly number[] {
    const { entries, columns, next, gradient: step } = this
    const discs = step.length / 3
    // Late discs are the seats and the leaves of a drawing, so taking them first makes few new blocks.
    for (let disc = discs - 1; disc >= 0; disc--) this.eliminate(disc)
    for (let disc = 0; disc < discs; disc++) {
      const at = 3 * disc
      for (let block = next[disc]; block; block = next[block]) {
        const known = 3 * columns[block]
        for (let k = 0, row = 9 * block; k < 3; k++, row += 3)
          step[at + k] -=
            entries[row] * step[known] + entries[row + 1] * step[known + 1] + entries[row + 2] * step[known + 2]
      }
      const own = 9 * disc
      step[at + 2] *= entries[own + 8]
      step[at + 1] = (step[at + 1] - entries[own + 7] * step[at + 2]) * entries[own + 4]
      step[at] = (step[at] - entries[own + 3] * step[at + 1] - entries[own + 6] * step[at + 2]) * entries[own]
    }
    return step
  }

  private eliminate(disc: number): void {
    const { entries, columns, next, gradient } = this
    const own = 9 * disc
    const at = 3 * disc
    factorBlock(entries, own)
    substitute(entries, own, gradient, at, 1)
    for (let a = next[disc]; a; a = next[a])
      for (let k = 0, top = 9 * a; k < 3; k++, top++) {
        substitute(entries, own, entries, top, 3)
        gradient[3 * columns[a] + k] -=
          entries[top] * gradient[at] + entries[top + 3] * gradient[at + 1] + entries[top + 6] * gradient[at + 2]
      }
    // Rows are in falling order, so one walk along the target's row meets all the blocks that change.
    for (let a = next[disc]; a; a = next[a])
      for (let b = a, target = columns[a]; b; b = next[b]) {
        target = this.blockAt(target, columns[b])
        subtractProduct(entries, 9 * target, 9 * a, 9 * b)
      }
  }

  /** Finds or makes the block of a column, looking along a row from the block `from`. */
  private blockAt(from: number, column: number): number {
    const { columns, next } = this
    let block = from
    while (next[block] && columns[next[block]] >= column) block = next[block]
    if (columns[block] === column) return block
    const added = this.addBlock(column)
    next[added] = next[block]
    next[block] = added
    return added
  }

  private addBlock(column: number): number {
    const block = this.blocks++
    this.columns[block] = column
    this.next[block] = 0
    for (let i = 9 * block; i < 9 * block + 9; i++) this.entries[i] = 0
    return block
  }
}
