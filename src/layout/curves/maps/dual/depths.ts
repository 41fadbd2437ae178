import type { Triangulation } from './triangulation.js'
import type { ZoneTable } from './zone-table.js'

const UNREACHED = 1 << 20

/**
 * The depth of each zone, as a shortest path: the curves that have to be crossed to reach each from outside, beyond those that it lies
 * in. A gap counts as outside. Such curves wrap round a zone without holding it, so they cannot be round.
 * Shortest paths are mended in place.
 */
export class Depths {
  /** The sum over zones, by weight. */
  private cost = 0
  private readonly depth: Int32Array
  /** The half-edge by which each vertex was last found to be reached. It is only a hint, and may be out of date. */
  private readonly via: Int32Array
  private readonly waiting: Uint8Array
  private readonly queue: Int32Array
  private head = 0
  private tail = 0
  /** Pairs of a vertex and its former depth. */
  private readonly journal: number[] = []
  private written = 0

  constructor(
    private readonly mesh: Triangulation,
    private readonly label: Int32Array,
    private readonly table: ZoneTable,
    private readonly weights: Float64Array,
  ) {
    this.depth = label.map((zone) => table.distance[Math.max(zone, 0)])
    this.via = new Int32Array(label.length)
    this.waiting = new Uint8Array(label.length)
    // A ring whose length is a power of two, with a place for every vertex.
    this.queue = new Int32Array(1 << (32 - Math.clz32(label.length)))
    for (let h = 0; h < mesh.size; h++) this.visit(mesh.origin[h])
    this.update()
    this.commit()
  }

  /** Catches up with the mesh's changes since its last commit, and gives the new cost. */
  update(): number {
    const { mesh, queue, waiting } = this
    const { origin } = mesh
    for (let change = 0, count = mesh.changeCount; change < count; change++) {
      const h = mesh.changed(change)
      const former = mesh.formerOrigin(change)
      if (former === origin[h]) continue
      if (former >= 0 && origin[mesh.leaving[former]] === former && !this.isStillReached(former)) this.visit(former)
      if (origin[h] < 0) continue
      this.review(h)
      this.review(h ^ 1)
    }
    while (this.head !== this.tail) {
      const vertex = queue[this.head]
      this.head = (this.head + 1) & (queue.length - 1)
      waiting[vertex] = 0
      this.mend(vertex)
    }
    return this.cost
  }

  commit(): void {
    this.written = 0
  }

  rollBack(): void {
    for (; this.written > 0; this.written -= 2)
      this.setDepth(this.journal[this.written - 2], this.journal[this.written - 1])
  }

  /** Queues the vertex that a new half-edge leaves, if that is a shorter way to it or has displaced the old one. */
  private review(h: number): void {
    const vertex = this.mesh.origin[h]
    if (this.depthAcross(h) < this.depth[vertex] || !this.isStillReached(vertex)) this.visit(vertex)
  }

  private isStillReached(vertex: number): boolean {
    if (!this.label[vertex]) return !this.depth[vertex]
    const h = this.via[vertex]
    return this.mesh.origin[h] === vertex && this.depthAcross(h) === this.depth[vertex]
  }

  /** The depth of the vertex that a half-edge leaves, by way of the one that it leads to. */
  private depthAcross(h: number): number {
    const { origin } = this.mesh
    return this.depth[origin[h ^ 1]] + this.stepBetween(origin[h], origin[h ^ 1])
  }

  /** Takes a vertex's depth from its neighbours, and queues those that a change of it bears on. */
  private mend(vertex: number): void {
    const { label, depth } = this
    const { next, origin, leaving } = this.mesh
    const direct = this.table.distance[label[vertex]]
    const first = leaving[vertex]
    let least = label[vertex] ? UNREACHED : 0
    let h = first
    do {
      const through = this.depthAcross(h)
      if (through < least) {
        least = through
        this.via[vertex] = h
      }
      h = next[h ^ 1]
    } while (h !== first && least !== direct)
    const former = depth[vertex]
    if (least === former) return
    this.journal[this.written++] = vertex
    this.journal[this.written++] = former
    this.setDepth(vertex, least)
    h = first
    do {
      const other = origin[h ^ 1]
      const reach = depth[other] - this.stepBetween(vertex, other)
      if (reach === former || reach > least || other === vertex) this.visit(other)
      h = next[h ^ 1]
    } while (h !== first)
  }

  /** Every step must cost something, or two pieces of a zone would vouch for each other's depth. */
  private stepBetween(vertex: number, other: number): number {
    const { label, table } = this
    return table.distance[label[vertex] * table.size + label[other]] || 1
  }

  private setDepth(vertex: number, depth: number): void {
    if (vertex < this.table.size) this.cost += this.weights[vertex] * (depth - this.depth[vertex])
    this.depth[vertex] = depth
  }

  private visit(vertex: number): void {
    if (vertex <= 0 || this.waiting[vertex]) return
    this.waiting[vertex] = 1
    this.queue[this.tail] = vertex
    this.tail = (this.tail + 1) & (this.queue.length - 1)
  }
}
