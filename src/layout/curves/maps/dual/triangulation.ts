export interface Triangles {
  next: ArrayLike<number>
  origin: ArrayLike<number>
}

/**
 * A triangulation of the sphere in which loops and multiple edges are allowed, with changes that can be taken back.
 * Half-edges `h` and `h ^ 1` are the two directions of an edge.
 */
export class Triangulation {
  /** The half-edge after each, round its triangle. */
  readonly next: Int32Array
  /** The vertex that each half-edge leaves, or -1 when it is not in use. */
  readonly origin: Int32Array
  /** A half-edge that leaves each vertex in use. */
  readonly leaving: Int32Array
  /** Half-edges in use are those below this. Only between `remove` and `insert` is there a gap. */
  size: number
  /** Triples of a half-edge and its former `next` and `origin`. */
  private journal = new Int32Array(768)
  private written = 0
  private committedSize: number
  /** The edges that `remove` set free. */
  private readonly freed = new Int32Array(3)
  private hasGap = false

  constructor(capacity: number, start: Triangles) {
    this.next = new Int32Array(6 * capacity)
    this.origin = new Int32Array(6 * capacity).fill(-1)
    this.leaving = new Int32Array(capacity)
    this.next.set(start.next)
    this.origin.set(start.origin)
    this.size = start.next.length
    this.committedSize = this.size
    for (let h = 0; h < this.size; h++) this.leaving[this.origin[h]] = h
  }

  /** How many half-edges have changed since the last commit, some of them several times. */
  get changeCount(): number {
    return this.written / 3
  }

  changed(change: number): number {
    return this.journal[3 * change]
  }

  /** The vertex across the triangle from a half-edge. */
  apex(h: number): number {
    return this.origin[this.next[h] ^ 1]
  }

  /** The next half-edge that leaves the same vertex. */
  turn(h: number): number {
    return this.next[h ^ 1]
  }

  /** The half-edges that leave a vertex, in order. */
  spokes(vertex: number): number[] {
    const spokes = [this.leaving[vertex]]
    for (let h = this.turn(spokes[0]); h !== spokes[0]; h = this.turn(h)) spokes.push(h)
    return spokes
  }

  areJoined(u: number, v: number): boolean {
    const first = this.leaving[u]
    let h = first
    do {
      if (this.origin[h ^ 1] === v) return true
      h = this.turn(h)
    } while (h !== first)
    return false
  }

  /** An edge cannot be flipped when one triangle lies on both its sides. */
  canFlip(h: number): boolean {
    return this.next[h] !== (h ^ 1) && this.next[h ^ 1] !== h
  }

  /** Makes an edge the other diagonal of its two triangles. */
  flip(h: number): void {
    const { next, origin } = this
    const a = next[h]
    const b = next[a]
    const c = next[h ^ 1]
    const d = next[c]
    const x = origin[b]
    const y = origin[d]
    this.link(h, y, b, x, c, origin[c])
    this.link(h ^ 1, x, d, y, a, origin[a])
  }

  /** Puts a vertex into the triangle of a half-edge. */
  insert(vertex: number, a: number): void {
    const { next, origin, freed } = this
    if (!this.hasGap) {
      for (let i = 0; i < 3; i++) freed[i] = this.size + 2 * i
      this.size += 6
    }
    this.hasGap = false
    const b = next[a]
    const c = next[b]
    this.link(a, origin[a], freed[1] ^ 1, origin[b], freed[0], vertex)
    this.link(b, origin[b], freed[2] ^ 1, origin[c], freed[1], vertex)
    this.link(c, origin[c], freed[0] ^ 1, origin[a], freed[2], vertex)
  }

  /** Takes out a vertex that has three edges, none a loop. Gives a half-edge of the triangle that is left. */
  remove(vertex: number): number {
    const { next, origin, freed } = this
    freed[0] = this.leaving[vertex]
    freed[2] = this.turn(freed[0])
    freed[1] = this.turn(freed[2])
    const a = next[freed[0]]
    const b = next[freed[1]]
    const c = next[freed[2]]
    for (let i = 0; i < 6; i++) this.write(freed[i >> 1] ^ (i & 1), 0, -1)
    this.link(a, origin[a], b, origin[b], c, origin[c])
    this.hasGap = true
    return a
  }

  /** Has two vertices change places. */
  exchange(u: number, v: number): void {
    const { next, origin } = this
    for (let h = 0; h < this.size; h++)
      if (origin[h] === u || origin[h] === v) this.write(h, next[h], u + v - origin[h])
  }

  /** Keeps the changes made so far. */
  commit(): void {
    if (this.hasGap) this.closeGap()
    this.written = 0
    this.committedSize = this.size
  }

  /** Takes back the changes since the last commit. */
  rollBack(): void {
    const { journal, next, origin, leaving, written } = this
    for (let at = written - 3; at >= 0; at -= 3) {
      next[journal[at]] = journal[at + 1]
      origin[journal[at]] = journal[at + 2]
    }
    for (let at = 0; at < written; at += 3) if (origin[journal[at]] >= 0) leaving[origin[journal[at]]] = journal[at]
    this.written = 0
    this.size = this.committedSize
    this.hasGap = false
  }

  private closeGap(): void {
    const { next, origin } = this
    for (const gap of this.freed.sort().reverse()) {
      this.size -= 2
      for (let side = 0; side < 2 && gap < this.size; side++) {
        const h = this.size + side
        this.link(gap ^ side, origin[h], next[h], origin[next[h]], next[next[h]], origin[next[next[h]]])
        origin[h] = -1
      }
    }
    this.hasGap = false
  }

  private link(a: number, u: number, b: number, v: number, c: number, w: number): void {
    this.write(a, b, u)
    this.write(b, c, v)
    this.write(c, a, w)
  }

  private write(h: number, next: number, origin: number): void {
    if (this.written === this.journal.length) {
      const larger = new Int32Array(2 * this.written)
      larger.set(this.journal)
      this.journal = larger
    }
    this.journal[this.written++] = h
    this.journal[this.written++] = this.next[h]
    this.journal[this.written++] = this.origin[h]
    this.next[h] = next
    this.origin[h] = origin
    if (origin >= 0) this.leaving[origin] = h
  }
}
