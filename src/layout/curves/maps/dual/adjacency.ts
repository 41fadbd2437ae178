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
    return this.edges[pair] === 0 ? this.wish[pair] : 0
  }

  /** What it would cost to move an edge from one pair of zones to another. */
  moveCost(a: number, b: number, c: number, d: number): number {
    const from = this.pair(a, b)
    return (this.edges[from] === 1 && from !== this.pair(c, d) ? this.wish[from] : 0) - this.gain(c, d)
  }

  /** Adds an edge, or with -1 takes one away, and gives the change in cost. */
  add(a: number, b: number, step: number): number {
    const pair = this.pair(a, b)
    const before = this.gain(a, b)
    this.edges[pair] += step
    this.journal[this.written++] = pair
    this.journal[this.written++] = step
    return this.gain(a, b) - before
  }

  commit(): void {
    this.written = 0
  }

  rollBack(): void {
    for (; this.written > 0; this.written -= 2)
      this.edges[this.journal[this.written - 2]] -= this.journal[this.written - 1]
  }

  private pair(a: number, b: number): number {
    return a < b ? a * this.size + b : b * this.size + a
  }
}
