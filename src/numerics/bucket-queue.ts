import { atLeast } from './buffers.js'

/** A priority queue whose items and keys are whole numbers below its size. Of equal keys, the last added comes first. */
export class BucketQueue {
  private size = 0
  /** No key is less. */
  private least = 0
  /** A ring for each key, which runs through the place `size + key`. */
  private after = new Int32Array(0)
  private before = new Int32Array(0)

  clear(size: number): void {
    this.size = size
    this.least = size
    this.after = atLeast(this.after, 2 * size)
    this.before = atLeast(this.before, 2 * size)
    for (let head = size; head < 2 * size; head++) this.after[head] = this.before[head] = head
  }

  add(item: number, key: number): void {
    const { after, before } = this
    const head = this.size + key
    after[item] = after[head]
    before[item] = head
    before[after[head]] = item
    after[head] = item
    if (key < this.least) this.least = key
  }

  remove(item: number): void {
    const { after, before } = this
    after[before[item]] = after[item]
    before[after[item]] = before[item]
  }

  /** It must not be empty. */
  takeLeast(): number {
    const { after, size } = this
    while (after[size + this.least] >= size) this.least++
    const item = after[size + this.least]
    this.remove(item)
    return item
  }
}
