import { Triangulation } from './triangulation.js'
import { countBits, type ZoneTable } from './zone-table.js'

/** What the faults of a map cost. */
export interface Prices {
  /** A curve beyond one a set. */
  curve: number
  /** A piece beyond one a zone. */
  piece: number
  /** At `a * size + b`: each end of an edge between two zones, for each curve too many along it. */
  shared: Float64Array
}

/**
 * A vertex-labelled graph (dual-graph-2010 §3), kept triangulated, and the cost of the diagram that it generates.
 * Vertex `z` is the main piece of zone `z`, and later vertices are further pieces. As each triangle is a point where
 * three edges meet, every curve is simple.
 */
export class LabelledGraph {
  readonly mesh: Triangulation
  /** The zone of each vertex, or -1 for a vertex that is free to be a further piece. */
  readonly label: Int32Array
  cost = 0
  private committedCost = 0
  /** How many curves each set has. */
  private readonly curves: Int32Array
  private readonly committedCurves: Int32Array
  private curvesChanged = false

  /** Starts with the outside and two zones. */
  constructor(
    readonly table: ZoneTable,
    readonly prices: Prices,
    capacity: number,
    a: number,
    b: number,
  ) {
    this.mesh = new Triangulation(capacity, 0, a, b)
    this.label = new Int32Array(capacity).map((_, vertex) => (vertex < table.size ? vertex : -1))
    this.curves = new Int32Array(32 * table.words.length)
    for (const [w, word] of table.words.entries()) {
      this.count(w, word[a] | word[b], 1)
      // Each set's first curve is free.
      this.cost += prices.curve * (countBits(word[a] | word[b]) - countBits(word.reduce((all, one) => all | one)))
    }
    this.cost += 2 * this.triangleCost(0, a, b)
    this.committedCurves = this.curves.slice()
    this.commit()
  }

  /** What flipping an edge would add to the cost. */
  flipCost(h: number, apply = false): number {
    const { mesh, label } = this
    const u = label[mesh.origin[h]]
    const v = label[mesh.origin[h ^ 1]]
    const x = label[mesh.apex(h)]
    const y = label[mesh.apex(h ^ 1)]
    let change = 0
    const { words } = this.table
    for (let w = 0; w < words.length; w++) {
      const word = words[w]
      // Only a set that alternates round the two triangles has its curves rejoined: one splits, or two merge.
      for (let rest = (word[u] ^ word[x]) & (word[x] ^ word[v]) & (word[v] ^ word[y]); rest; rest &= rest - 1) {
        const bit = rest & -rest
        const step = this.curves[32 * w + 31 - Math.clz32(bit)] === 1 || this.isOneCurve(h, word, bit) ? 1 : -1
        if (apply) this.count(w, bit, step)
        change += step
      }
    }
    return (
      this.prices.curve * change +
      this.triangleCost(x, y, u) +
      this.triangleCost(x, y, v) -
      this.triangleCost(u, v, x) -
      this.triangleCost(u, v, y)
    )
  }

  flip(h: number): void {
    this.cost += this.flipCost(h, true)
    this.mesh.flip(h)
  }

  /** What a vertex adds to the cost by lying in the triangle of a half-edge. */
  insertCost(vertex: number, h: number, step = 0): number {
    const { mesh, label } = this
    const z = label[vertex]
    const u = label[mesh.origin[h]]
    const v = label[mesh.origin[h ^ 1]]
    const x = label[mesh.apex(h)]
    let islands = 0
    const { words } = this.table
    for (let w = 0; w < words.length; w++) {
      const word = words[w]
      const sets = (word[z] ^ word[u]) & (word[z] ^ word[v]) & (word[z] ^ word[x])
      islands += countBits(sets)
      if (step) this.count(w, sets, step)
    }
    return (
      this.prices.curve * islands +
      (vertex < this.table.size ? 0 : this.prices.piece) +
      this.triangleCost(z, u, v) +
      this.triangleCost(z, v, x) +
      this.triangleCost(z, x, u) -
      this.triangleCost(u, v, x)
    )
  }

  insert(vertex: number, h: number): void {
    this.cost += this.insertCost(vertex, h, 1)
    this.mesh.insert(vertex, h)
  }

  remove(vertex: number): void {
    const change = this.insertCost(vertex, this.mesh.remove(vertex), -1)
    this.cost -= change
  }

  commit(): void {
    this.mesh.commit()
    this.committedCost = this.cost
    if (this.curvesChanged) this.committedCurves.set(this.curves)
    this.curvesChanged = false
  }

  rollBack(): void {
    this.mesh.rollBack()
    this.cost = this.committedCost
    if (this.curvesChanged) this.curves.set(this.committedCurves)
    this.curvesChanged = false
  }

  /** The concurrency (§5.1) at a point where three zones meet. Two curves that are about to cross are not concurrent. */
  private triangleCost(u: number, v: number, w: number): number {
    const { distance, size } = this.table
    const { shared } = this.prices
    const uv = u * size + v
    const vw = v * size + w
    const wu = w * size + u
    const a = distance[uv]
    const b = distance[vw]
    const c = distance[wu]
    if (a === 0) return b && 2 * (b - 1) * shared[vw]
    if (b === 0 || c === 0) return 2 * (a - 1) * shared[uv]
    return (
      (a - (a === b + c ? 2 : 1)) * shared[uv] +
      (b - (b === c + a ? 2 : 1)) * shared[vw] +
      (c - (c === a + b ? 2 : 1)) * shared[wu]
    )
  }

  /** Whether a set's two passes through the triangles of an edge belong to one curve. It follows one of them. */
  private isOneCurve(h: number, word: Int32Array, bit: number): boolean {
    const { next, origin } = this.mesh
    const { label } = this
    const own = next[next[h]]
    const other = next[next[h ^ 1]]
    const side = word[label[origin[own]]] & bit
    let g = next[h] ^ 1
    while (g !== own && g !== other) {
      const ahead = next[g]
      g = ((word[label[origin[ahead ^ 1]]] & bit) === side ? ahead : next[ahead]) ^ 1
    }
    return g === other
  }

  private count(w: number, sets: number, step: number): void {
    for (let rest = sets; rest; rest &= rest - 1) {
      this.curves[32 * w + 31 - Math.clz32(rest & -rest)] += step
      this.curvesChanged = true
    }
  }
}
