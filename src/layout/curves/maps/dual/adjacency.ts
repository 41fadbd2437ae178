import { isZero } from '../../../../numerics/bits.js'

/** Which zones are neighbours, and the cost of those that would like to be and are not. */
export class Adjacency {
  private readonly edges: Int32Array
  /** Pairs of an index into `edges` and what was added there. */
  private readonly journal: number[] = []
  private written = 0

  /** `wish[a * size + b]` is what it costs to keep two zones apart. */
  constructor(
    private readonly size: number,
    private readonly wish: Float64Array,
  ) {
    this.edges = new Int32Array(size * size)
  }

  /** What one more edge between two zones would save. */
  gain(a: number, b: number): number {
    const pair = this.pair(a, b)
    return isZero(this.edges[pair]) * this.wish[pair]
  }

  /** What it would cost to move an edge from one pair of zones to another. */
  moveCost(a: number, b: number, c: number, d: number): number {
    const from = this.pair(a, b)
    const to = this.pair(c, d)
    const { edges, wish } = this
    return from === to ? 0 : isZero(edges[from] - 1) * wish[from] - isZero(edges[to]) * wish[to]
  }

  /** Adds an edge, or with -1 takes one away, and gives the change in cost. */
  add(a: number, b: number, step: number): number {
    const pair = this.pair(a, b)
    const before = this.edges[pair]
    this.edges[pair] = before + step
    this.journal[this.written++] = pair
    this.journal[this.written++] = step
    return (isZero(before + step) - isZero(before)) * this.wish[pair]
  }

  commit(): void {
    this.written = 0
  }

  rollBack(): void {
    for (; this.written > 0; this.written -= 2)
      this.edges[this.journal[this.written - 2]] -= this.journal[this.written - 1]
  }

  /** The same index for either order, found without a branch. */
  private pair(a: number, b: number): number {
    const lower = b + ((a - b) & ((a - b) >> 31))
    return lower * this.size + a + b - lower
  }
}
