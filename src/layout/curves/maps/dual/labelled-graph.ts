import { countBits } from '../../../../numerics/bits.js'
import { Adjacency } from './adjacency.js'
import { Meetings } from './junction-faults.js'
import type { Prices } from './prices.js'
import { type Triangles, Triangulation } from './triangulation.js'
import type { ZoneTable } from './zone-table.js'

/** Costs are sums of floats, and closer than this they are equal. */
export const EPSILON = 1e-6

/** A graph at rest. */
export interface Snapshot extends Triangles {
  label: ArrayLike<number>
}

/** The sets in which zone `z` differs from all three others. */
const alone = (word: Int32Array, z: number, u: number, v: number, x: number): number =>
  (word[z] ^ word[u]) & (word[z] ^ word[v]) & (word[z] ^ word[x])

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
  private readonly adjacency: Adjacency
  private readonly meetings: Meetings

  /** The start need not have all zones yet. */
  constructor(
    readonly table: ZoneTable,
    readonly prices: Prices,
    start: Snapshot,
  ) {
    this.label = Int32Array.from(start.label)
    this.mesh = new Triangulation(this.label.length, start)
    this.meetings = new Meetings(table.setCount, prices)
    const { mesh, label } = this
    for (let vertex = table.size; vertex < label.length; vertex++) if (label[vertex] >= 0) this.cost += prices.piece
    for (let h = 0; h < mesh.size; h++)
      this.cost += this.triangleCost(label[mesh.origin[h]], label[mesh.origin[h ^ 1]], label[mesh.apex(h)]) / 3
    this.adjacency = new Adjacency(table.size, prices.apart)
    this.cost += prices.apart.reduce((all, price) => all + price) / 2
    for (let h = 0; h < mesh.size; h += 2)
      this.cost += this.adjacency.add(label[mesh.origin[h]], label[mesh.origin[h + 1]], 1)
    this.curves = this.countCurves()
    this.cost += prices.curve * this.curves.reduce((all, curves) => all + curves, -table.setCount)
    this.committedCurves = this.curves.slice()
    this.commit()
  }

  /** What flipping an edge would add to the cost. With `apply`, the counts are changed to match. */
  flipCost(h: number, apply = false): number {
    const { mesh, label, meetings, adjacency } = this
    const u = label[mesh.origin[h]]
    const v = label[mesh.origin[h ^ 1]]
    const x = label[mesh.apex(h)]
    const y = label[mesh.apex(h ^ 1)]
    let change = 0
    const { words, distance, size } = this.table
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
    const uv = distance[u * size + v]
    const ux = distance[u * size + x]
    const uy = distance[u * size + y]
    const vx = distance[v * size + x]
    const vy = distance[v * size + y]
    const xy = distance[x * size + y]
    return (
      this.prices.curve * change +
      (apply ? adjacency.add(u, v, -1) + adjacency.add(x, y, 1) : adjacency.moveCost(u, v, x, y)) +
      meetings.cost(xy, ux, uy) +
      meetings.cost(xy, vx, vy) -
      meetings.cost(uv, ux, vx) -
      meetings.cost(uv, uy, vy)
    )
  }

  flip(h: number): void {
    this.cost += this.flipCost(h, true)
    this.mesh.flip(h)
  }

  /**
   * What a vertex adds to the cost by lying in the triangle of a half-edge. With a `step` of 1 or -1, the counts are
   * changed as it goes in or out.
   */
  insertCost(vertex: number, h: number, step = 0): number {
    const { mesh, label } = this
    const z = label[vertex]
    const u = label[mesh.origin[h]]
    const v = label[mesh.origin[h ^ 1]]
    const x = label[mesh.apex(h)]
    let islands = 0
    const { words } = this.table
    for (let w = 0; w < words.length; w++) {
      const sets = alone(words[w], z, u, v, x)
      islands += countBits(sets)
      if (step) this.count(w, sets, step)
    }
    const { adjacency } = this
    const gain = step
      ? -step * (adjacency.add(z, u, step) + adjacency.add(z, v, step) + adjacency.add(z, x, step))
      : adjacency.gain(z, u) + (v === u ? 0 : adjacency.gain(z, v)) + (x === u || x === v ? 0 : adjacency.gain(z, x))
    return (
      this.prices.curve * islands -
      gain +
      (vertex < this.table.size ? 0 : this.prices.piece) +
      this.triangleCost(z, u, v) +
      this.triangleCost(z, v, x) +
      this.triangleCost(z, x, u) -
      this.triangleCost(u, v, x)
    )
  }

  /**
   * Whether a zone in the triangle of a half-edge would cut no set in two. If it `mayReach`, the vertices just beyond the
   * triangle count too, as a flip can join it to each.
   */
  suits(zone: number, h: number, mayReach: boolean): boolean {
    const { mesh, label } = this
    const { words } = this.table
    const second = mesh.next[h]
    const third = mesh.next[second]
    for (let w = 0; w < words.length; w++) {
      const word = words[w]
      const cut = alone(word, zone, label[mesh.origin[h]], label[mesh.origin[second]], label[mesh.origin[third]])
      if (!cut) continue
      if (!mayReach) return false
      if (cut & alone(word, zone, label[mesh.apex(h ^ 1)], label[mesh.apex(second ^ 1)], label[mesh.apex(third ^ 1)]))
        return false
    }
    return true
  }

  /** Whether some triangle round `neighbour` suits a zone. */
  hasPlaceFor(zone: number, neighbour: number, mayReach: boolean): boolean {
    const { mesh } = this
    const first = mesh.leaving[neighbour]
    let h = first
    do {
      if (this.suits(zone, h, mayReach)) return true
      h = mesh.turn(h)
    } while (h !== first)
    return false
  }

  insert(vertex: number, h: number): void {
    this.cost += this.insertCost(vertex, h, 1)
    this.mesh.insert(vertex, h)
  }

  remove(vertex: number): void {
    const change = this.insertCost(vertex, this.mesh.remove(vertex), -1)
    this.cost -= change
  }

  snapshot(): Snapshot {
    const { next, origin, size } = this.mesh
    return { next: next.slice(0, size), origin: origin.slice(0, size), label: this.label.slice() }
  }

  commit(): void {
    this.mesh.commit()
    this.adjacency.commit()
    this.committedCost = this.cost
    if (this.curvesChanged) this.committedCurves.set(this.curves)
    this.curvesChanged = false
  }

  rollBack(): void {
    this.mesh.rollBack()
    this.adjacency.rollBack()
    this.cost = this.committedCost
    if (this.curvesChanged) this.curves.set(this.committedCurves)
    this.curvesChanged = false
  }

  private triangleCost(u: number, v: number, w: number): number {
    const { distance, size } = this.table
    return this.meetings.cost(distance[u * size + v], distance[v * size + w], distance[w * size + u])
  }

  /** Where a curve leaves the triangle that it enters across a half-edge, as a half-edge of the next triangle. */
  private onward(h: number, word: Int32Array, bit: number): number {
    const { next, origin } = this.mesh
    const ahead = next[h]
    return ((word[this.label[origin[h]]] ^ word[this.label[origin[ahead ^ 1]]]) & bit ? next[ahead] : ahead) ^ 1
  }

  /** Whether a set's two passes through the triangles of an edge belong to one curve. */
  private isOneCurve(h: number, word: Int32Array, bit: number): boolean {
    const { next } = this.mesh
    const own = next[next[h]]
    const other = next[next[h ^ 1]]
    let g = next[h] ^ 1
    while (g !== own && g !== other) g = this.onward(g, word, bit)
    return g === other
  }

  private countCurves(): Int32Array {
    const { mesh, label, table } = this
    const curves = new Int32Array(32 * table.words.length)
    for (const [w, word] of table.words.entries()) {
      const unseen = new Int32Array(mesh.size)
      for (let h = 0; h < mesh.size; h++) unseen[h] = word[label[mesh.origin[h]]] & ~word[label[mesh.origin[h ^ 1]]]
      for (let h = 0; h < mesh.size; h++)
        while (unseen[h]) {
          const bit = unseen[h] & -unseen[h]
          curves[32 * w + 31 - Math.clz32(bit)]++
          for (let g = h; unseen[g] & bit; g = this.onward(g, word, bit)) unseen[g] ^= bit
        }
    }
    return curves
  }

  private count(w: number, sets: number, step: number): void {
    for (let rest = sets; rest; rest &= rest - 1) {
      this.curves[32 * w + 31 - Math.clz32(rest & -rest)] += step
      this.curvesChanged = true
    }
  }
}
