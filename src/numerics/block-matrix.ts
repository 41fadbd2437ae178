import { atLeast } from './buffers.js'
import { Elimination } from './elimination.js'

/**
 * A sparse symmetric matrix of 2×2 blocks, one row of them for each node, and its LDLᵀ factors. There is no pivoting,
 * so it has to be quasi-definite: positive definite but for some nodes, among which it is negative definite.
 */
export class BlockMatrix {
  private size = 0
  /** The block of each node with itself, as xx, xy, yy. */
  private diagonal = new Float64Array(0)
  /** The block of each link, as xx, xy, yx, yy. Links between the same two nodes add up. */
  private blocks = new Float64Array(0)
  private ends = new Int32Array(0)
  private links = 0
  private firstLink = new Int32Array(0)
  private nextLink = new Int32Array(0)
  /** The entries of L·D, and the inverses of D. */
  private entries = new Float64Array(0)
  private inverses = new Float64Array(0)
  private work = new Float64Array(0)

  /** Matrices with much the same links may share an `elimination`, if each is solved before the next is factored. */
  constructor(private readonly elimination = new Elimination()) {}

  /** The blocks in the last factor, which are a measure of its work. */
  get entryCount(): number {
    return this.elimination.start[this.size]
  }

  /** Starts a matrix of zeros. */
  clear(size: number): void {
    this.size = size
    this.links = 0
    this.diagonal = atLeast(this.diagonal, 3 * size).fill(0, 0, 3 * size)
  }

  /** Adds to the block of a node with itself. */
  stiffen(node: number, xx: number, xy: number, yy: number): void {
    this.diagonal[3 * node] += xx
    this.diagonal[3 * node + 1] += xy
    this.diagonal[3 * node + 2] += yy
  }

  /** Adds a block in the row of `i` and the column of another node, `j`. */
  link(i: number, j: number, xx: number, xy: number, yx: number, yy: number): void {
    const link = this.links++
    if (2 * link === this.ends.length) this.grow()
    const { ends, blocks } = this
    ends[2 * link] = i
    ends[2 * link + 1] = j
    blocks[4 * link] = xx
    blocks[4 * link + 1] = xy
    blocks[4 * link + 2] = yx
    blocks[4 * link + 3] = yy
  }

  factor(): void {
    const { size, elimination } = this
    elimination.plan(size, this.ends, this.links)
    this.listLinks()
    const { order, start, row, column, firstInRow, nextInRow } = elimination
    this.entries = atLeast(this.entries, 4 * start[size])
    this.inverses = atLeast(this.inverses, 3 * size)
    this.work = atLeast(this.work, 4 * size)
    const { diagonal, entries, inverses, work } = this
    for (let k = 0; k < size; k++) {
      const node = order[k]
      this.spreadLinks(node)
      let xx = diagonal[3 * node]
      let xy = diagonal[3 * node + 1]
      let yy = diagonal[3 * node + 2]
      for (let entry = firstInRow[node]; entry >= 0; entry = nextInRow[entry]) {
        const j = column[entry]
        const a = entries[4 * entry]
        const b = entries[4 * entry + 1]
        const c = entries[4 * entry + 2]
        const d = entries[4 * entry + 3]
        const m0 = inverses[3 * j] * a + inverses[3 * j + 1] * b
        const m1 = inverses[3 * j] * c + inverses[3 * j + 1] * d
        const m2 = inverses[3 * j + 1] * a + inverses[3 * j + 2] * b
        const m3 = inverses[3 * j + 1] * c + inverses[3 * j + 2] * d
        xx -= a * m0 + b * m2
        xy -= a * m1 + b * m3
        yy -= c * m1 + d * m3
        for (let below = entry + 1, end = start[j + 1]; below < end; below++) {
          const to = row[below] << 2
          const from = below << 2
          const p = entries[from]
          const q = entries[from | 1]
          const r = entries[from | 2]
          const s = entries[from | 3]
          work[to] -= p * m0 + q * m2
          work[to | 1] -= p * m1 + q * m3
          work[to | 2] -= r * m0 + s * m2
          work[to | 3] -= r * m1 + s * m3
        }
      }
      const scale = 1 / (xx * yy - xy * xy)
      inverses[3 * k] = yy * scale
      inverses[3 * k + 1] = -xy * scale
      inverses[3 * k + 2] = xx * scale
      for (let entry = start[k]; entry < start[k + 1]; entry++)
        for (let i = 0, from = 4 * row[entry]; i < 4; i++) {
          entries[4 * entry + i] = work[from + i]
          work[from + i] = 0
        }
    }
  }

  /** Replaces a right-hand side, two numbers for each node, by the solution. Call `factor` first. */
  solve(vector: Float64Array): void {
    const { size, entries, inverses } = this
    const { order, start, row } = this.elimination
    for (let k = 0; k < size; k++) {
      const at = 2 * order[k]
      const x = inverses[3 * k] * vector[at] + inverses[3 * k + 1] * vector[at + 1]
      const y = inverses[3 * k + 1] * vector[at] + inverses[3 * k + 2] * vector[at + 1]
      for (let entry = start[k]; entry < start[k + 1]; entry++) {
        vector[2 * row[entry]] -= entries[4 * entry] * x + entries[4 * entry + 1] * y
        vector[2 * row[entry] + 1] -= entries[4 * entry + 2] * x + entries[4 * entry + 3] * y
      }
    }
    for (let k = size - 1; k >= 0; k--) {
      const at = 2 * order[k]
      let x = vector[at]
      let y = vector[at + 1]
      for (let entry = start[k]; entry < start[k + 1]; entry++) {
        const u = vector[2 * row[entry]]
        const v = vector[2 * row[entry] + 1]
        x -= entries[4 * entry] * u + entries[4 * entry + 2] * v
        y -= entries[4 * entry + 1] * u + entries[4 * entry + 3] * v
      }
      vector[at] = inverses[3 * k] * x + inverses[3 * k + 1] * y
      vector[at + 1] = inverses[3 * k + 1] * x + inverses[3 * k + 2] * y
    }
  }

  private grow(): void {
    this.ends = atLeast(this.ends, 2 * (this.links + this.size))
    this.blocks = atLeast(this.blocks, 2 * this.ends.length)
  }

  /** Lists each link, by the index of its other end, under the node that is eliminated first. */
  private listLinks(): void {
    this.firstLink = atLeast(this.firstLink, this.size).fill(-1, 0, this.size)
    this.nextLink = atLeast(this.nextLink, this.links)
    const { ends, firstLink, nextLink } = this
    const { rank } = this.elimination
    for (let link = 0; link < this.links; link++) {
      const later = rank[ends[2 * link]] > rank[ends[2 * link + 1]] ? 2 * link : 2 * link + 1
      nextLink[link] = firstLink[ends[later ^ 1]]
      firstLink[ends[later ^ 1]] = later
    }
  }

  /** Adds the blocks in a node's column to `work`. */
  private spreadLinks(node: number): void {
    const { ends, blocks, nextLink, work } = this
    for (let end = this.firstLink[node]; end >= 0; end = nextLink[end >> 1]) {
      const to = 4 * ends[end]
      const from = 4 * (end >> 1)
      const transposed = end & 1
      work[to] += blocks[from]
      work[to + 1] += blocks[from + 1 + transposed]
      work[to + 2] += blocks[from + 2 - transposed]
      work[to + 3] += blocks[from + 3]
    }
  }
}
