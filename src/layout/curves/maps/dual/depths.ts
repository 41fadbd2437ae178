import type { Triangulation } from './triangulation.js'
import type { ZoneTable } from './zone-table.js'

const UNREACHED = 1 << 20

/**
 * The depth of each zone, as a shortest path: the curves that have to be crossed to reach it from outside, beyond those
 * that it lies in. Such curves wrap round a zone without holding it, so they cannot be round. A gap is no way out, as
 * what lies round it is wrapped all the same. Shortest paths are mended in place.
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
    for (let change = 0, count = mesh.changeCount; change < count; change++) this.visit(origin[mesh.changed(change)])
    while (this.head !== this.tail) {
      const vertex = queue[this.head]
      this.head = (this.head + 1) & (queue.length - 1)
      waiting[vertex] = 0
      this.mend(vertex)
    }
    return this.cost
  }

  /** Whether flipping an edge would open a shorter way, or close a shortest one that has no equal round the corner. */
  mayChangeBy(h: number): boolean {
    const { mesh, depth } = this
    const x = mesh.apex(h)
    const y = mesh.apex(h ^ 1)
    if (Math.abs(depth[x] - depth[y]) > this.stepBetween(x, y)) return true
    const inward = depth[mesh.origin[h]] > depth[mesh.origin[h ^ 1]] ? h : h ^ 1
    const deeper = mesh.origin[inward]
    return (
      this.depthAcross(inward) === depth[deeper] &&
      depth[x] + this.stepBetween(deeper, x) > depth[deeper] &&
      depth[y] + this.stepBetween(deeper, y) > depth[deeper]
    )
  }

  commit(): void {
    this.written = 0
  }

  rollBack(): void {
    for (; this.written > 0; this.written -= 2)
      this.setDepth(this.journal[this.written - 2], this.journal[this.written - 1])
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
    // No way is shorter than a direct one, and the last that was found is the likeliest to be one.
    const first = origin[this.via[vertex]] === vertex ? this.via[vertex] : leaving[vertex]
    let least = UNREACHED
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
