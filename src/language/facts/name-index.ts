/** A power of two, as every later size is. Most blocks have no members, and a larger array is slow to allocate. */
const FIRST_SLOTS = 16
/** The share of slots that may be taken before probing gets slow. */
const MOST_LOAD = 0.75
/** Characters that are passed as arguments at once, well within any engine's stack. */
const CHUNK_LENGTH = 8192
const FNV_PRIME = 0x01000193
/** Differs from run to run, so that no file can be made of names that collide. No output depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0

const mix = (hash: number, code: number): number => {
  const product = Math.imul(hash ^ code, FNV_PRIME)
  return product ^ (product >>> 15)
}

export function hashOf(name: string): number {
  let hash = SEED
  for (let i = 0; i < name.length; i++) hash = mix(hash, name.charCodeAt(i))
  return hash
}

/** The array, or a longer copy if it has no room for `length` numbers. Room that is never written takes no memory. */
export function withRoom<Numbers extends Uint16Array | Int32Array>(numbers: Numbers, length: number): Numbers {
  if (length <= numbers.length) return numbers
  const longer = new (numbers.constructor as new (length: number) => Numbers)(length * 8)
  longer.set(numbers)
  return longer
}

/**
 * Numbers names in the order that they come. A file may hold millions, so they are kept in typed arrays,
 * at a fifth of what strings in a `Map` take.
 */
export class NameIndex {
  size = 0
  /** All names in a row, and by name where it starts. */
  private codes = new Uint16Array(0)
  private starts = new Int32Array(1)
  /** An open-addressed hash table of each name's number plus one. */
  private slots = new Int32Array(FIRST_SLOTS)

  at(index: number): string {
    const end = this.starts[index + 1]
    let name = ''
    for (let at = this.starts[index]; at < end; at += CHUNK_LENGTH)
      name += Reflect.apply(String.fromCharCode, null, this.codes.subarray(at, Math.min(end, at + CHUNK_LENGTH)))
    return name
  }

  /** A name's number, or -1. */
  indexOf(name: string): number {
    return this.slots[this.slotOf(name)] - 1
  }

  /** A name's number, which is the next one if it is new. */
  add(name: string): number {
    const slot = this.slotOf(name)
    if (this.slots[slot]) return this.slots[slot] - 1
    const start = this.starts[this.size]
    this.slots[slot] = ++this.size
    this.codes = withRoom(this.codes, start + name.length)
    for (let i = 0; i < name.length; i++) this.codes[start + i] = name.charCodeAt(i)
    this.starts = withRoom(this.starts, this.size + 1)
    this.starts[this.size] = start + name.length
    if (this.size > this.slots.length * MOST_LOAD) this.grow()
    return this.size - 1
  }

  private holds(index: number, name: string): boolean {
    const start = this.starts[index]
    if (this.starts[index + 1] - start !== name.length) return false
    for (let i = 0; i < name.length; i++) if (this.codes[start + i] !== name.charCodeAt(i)) return false
    return true
  }

  private slotOf(name: string): number {
    const { slots } = this
    const mask = slots.length - 1
    let slot = hashOf(name) & mask
    while (slots[slot] && !this.holds(slots[slot] - 1, name)) slot = (slot + 1) & mask
    return slot
  }

  private grow(): void {
    const { codes, starts } = this
    const slots = new Int32Array(this.slots.length * 2)
    const mask = slots.length - 1
    for (let index = 0; index < this.size; index++) {
      let hash = SEED
      for (let at = starts[index]; at < starts[index + 1]; at++) hash = mix(hash, codes[at])
      let slot = hash & mask
      while (slots[slot]) slot = (slot + 1) & mask
      slots[slot] = index + 1
    }
    this.slots = slots
  }
}
