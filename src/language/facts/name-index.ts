/** A power of two, as every later size is. */
const FIRST_SLOTS = 64
/** The share of slots that may be taken before probing gets slow. */
const MOST_LOAD = 0.75
const FNV_PRIME = 0x01000193
/** Differs from run to run, so that no file can be made of names that collide. No output depends on it. */
const SEED = (Math.random() * 2 ** 32) | 0

function hashOf(name: string): number {
  let hash = SEED
  for (let i = 0; i < name.length; i++) {
    hash = Math.imul(hash ^ name.charCodeAt(i), FNV_PRIME)
    hash ^= hash >>> 15
  }
  return hash
}

/** Numbers names in the order that they come. For a file's millions of members, a `Map` takes four times the memory. */
export class NameIndex {
  readonly names: string[] = []
  /** An open-addressed hash table of each name's number plus one. */
  private slots = new Int32Array(FIRST_SLOTS)

  /** A name's number, or -1. */
  indexOf(name: string): number {
    return this.slots[this.slotOf(name)] - 1
  }

  /** A name's number, which is the next one if it is new. */
  add(name: string): number {
    const slot = this.slotOf(name)
    if (this.slots[slot]) return this.slots[slot] - 1
    this.slots[slot] = this.names.push(name)
    if (this.names.length > this.slots.length * MOST_LOAD) this.grow()
    return this.names.length - 1
  }

  private slotOf(name: string): number {
    const { slots, names } = this
    const mask = slots.length - 1
    let slot = hashOf(name) & mask
    while (slots[slot] && names[slots[slot] - 1] !== name) slot = (slot + 1) & mask
    return slot
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 2)
    for (let i = 0; i < this.names.length; i++) this.slots[this.slotOf(this.names[i])] = i + 1
  }
}
