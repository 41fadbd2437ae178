import { countBits } from './bits.js'
import { BucketQueue } from './bucket-queue.js'
import { atLeast } from './buffers.js'

/** The order in which to eliminate the nodes of a sparse symmetric matrix, and where its factor has entries. */
export class Elimination {
  /** The node of each column, and the column of each node. */
  order = new Int32Array(0)
  rank = new Int32Array(0)
  /** Column `k` has the entries from `start[k]` up to `start[k + 1]`, in the order of elimination. */
  start = new Int32Array(0)
  /** The node in whose row each entry is, and its column. */
  row = new Int32Array(0)
  column = new Int32Array(0)
  /** Linked lists of the entries in each node's row. */
  firstInRow = new Int32Array(0)
  nextInRow = new Int32Array(0)

  private size = 0
  private words = 0
  /** A row of bits for each node: its neighbours, and after `plan` those that it has when it is eliminated. */
  private adjacent = new Int32Array(0)
  private degree = new Int32Array(0)
  private busyWords = new Int32Array(0)
  private unsorted = new Int32Array(0)
  private readonly queue = new BucketQueue()

  /** Plans for the links `ends[2i]`–`ends[2i + 1]`. The last plan is kept if it covers them. */
  plan(size: number, ends: Int32Array, links: number): void {
    if (size === this.size && this.covers(ends, links)) return
    this.connect(size, ends, links)
    this.eliminate()
    this.sortColumns()
  }

  /** Makes the next plan start afresh. */
  discard(): void {
    this.size = 0
  }

  private covers(ends: Int32Array, links: number): boolean {
    const { adjacent, words } = this
    for (let link = 0; link < 2 * links; link += 2) {
      const i = ends[link]
      const j = ends[link + 1]
      if (!(((adjacent[i * words + (j >> 5)] >>> j) | (adjacent[j * words + (i >> 5)] >>> i)) & 1)) return false
    }
    return true
  }

  private connect(size: number, ends: Int32Array, links: number): void {
    const words = (size + 31) >> 5
    this.size = size
    this.words = words
    this.adjacent = atLeast(this.adjacent, size * words).fill(0, 0, size * words)
    this.degree = atLeast(this.degree, size).fill(0, 0, size)
    this.busyWords = atLeast(this.busyWords, words)
    this.order = atLeast(this.order, size)
    this.rank = atLeast(this.rank, size)
    this.start = atLeast(this.start, size + 1)
    const { adjacent, degree } = this
    for (let end = 0; end < 2 * links; end++) {
      const i = ends[end]
      const j = ends[end ^ 1]
      const at = i * words + (j >> 5)
      degree[i] += (~adjacent[at] >>> j) & 1
      adjacent[at] |= 1 << j
    }
  }

  /**
   * Minimum degree: takes the node with the fewest neighbours, joins those to each other, and so on. A neighbour that is
   * left with no others would be next and would join nothing new, so all such go at once.
   */
  private eliminate(): void {
    const { size, words, adjacent, degree, order, rank, start, queue } = this
    queue.clear(size)
    for (let node = size - 1; node >= 0; node--) queue.add(node, degree[node])
    start[0] = 0
    for (let k = 0; k < size; ) {
      const first = k
      const node = queue.takeLeast()
      const end = start[k] + degree[node]
      this.unsorted = atLeast(this.unsorted, end)
      const followers = this.joinNeighbours(node, start[k])
      this.unsorted = atLeast(this.unsorted, end + followers * degree[node])
      const { unsorted } = this
      order[k] = node
      rank[node] = k
      start[++k] = end
      for (let entry = start[first]; entry < start[first] + followers; entry++) {
        order[k] = unsorted[entry]
        rank[order[k]] = k
        let to = start[k]
        for (let from = entry + 1; from < end; from++) unsorted[to++] = unsorted[from]
        start[++k] = to
      }
      for (let entry = start[first] + followers; entry < end; entry++) {
        const other = unsorted[entry]
        for (let gone = first; gone < k; gone++) adjacent[other * words + (order[gone] >> 5)] ^= 1 << order[gone]
        degree[other] -= k - first
        queue.add(other, degree[other])
      }
    }
  }

  /**
   * Takes a node's neighbours off the queue, joins them to each other, and lists them in `unsorted` from `at` on. Those
   * that have no further neighbours come first, and it gives their number.
   */
  private joinNeighbours(node: number, at: number): number {
    const { words, adjacent, degree, busyWords, unsorted, queue } = this
    const own = node * words
    let busy = 0
    let end = at
    for (let w = 0; w < words; w++) {
      if (adjacent[own + w]) busyWords[busy++] = w
      for (let bits = adjacent[own + w]; bits; bits &= bits - 1)
        unsorted[end++] = 32 * w + 31 - Math.clz32(bits & -bits)
    }
    let front = at
    for (let entry = at; entry < end; entry++) {
      const other = unsorted[entry]
      const theirs = other * words
      let gained = -1
      for (let b = 0; b < busy; b++) {
        const w = busyWords[b]
        const fresh = adjacent[own + w] & ~adjacent[theirs + w]
        adjacent[theirs + w] |= fresh
        gained += countBits(fresh)
      }
      adjacent[theirs + (other >> 5)] ^= 1 << other
      degree[other] += gained
      queue.remove(other)
      if (degree[other] > degree[node]) continue
      unsorted[entry] = unsorted[front]
      unsorted[front++] = other
    }
    return front - at
  }

  /** Lists the entries by row, and then writes them back row after row, which sorts each column. */
  private sortColumns(): void {
    const { size, order, start, unsorted, degree: free } = this
    this.row = atLeast(this.row, start[size])
    this.column = atLeast(this.column, start[size])
    this.nextInRow = atLeast(this.nextInRow, start[size])
    this.firstInRow = atLeast(this.firstInRow, size)
    const { row, column, firstInRow, nextInRow } = this
    this.listByRow(unsorted)
    for (let k = 0; k < size; k++) {
      free[k] = start[k]
      for (let entry = start[k]; entry < start[k + 1]; entry++) column[entry] = k
    }
    for (let k = 0; k < size; k++)
      for (let entry = firstInRow[order[k]]; entry >= 0; entry = nextInRow[entry]) row[free[column[entry]]++] = order[k]
    this.listByRow(row)
  }

  private listByRow(row: Int32Array): void {
    const { firstInRow, nextInRow } = this
    firstInRow.fill(-1, 0, this.size)
    for (let entry = this.start[this.size] - 1; entry >= 0; entry--) {
      nextInRow[entry] = firstInRow[row[entry]]
      firstInRow[row[entry]] = entry
    }
  }
}
