/** Union-find. A group goes by its least member. */
export class Groups {
  private readonly parent: Int32Array

  constructor(size: number) {
    this.parent = new Int32Array(size)
    for (let i = 0; i < size; i++) this.parent[i] = i
  }

  find(member: number): number {
    const { parent } = this
    let at = member
    while (parent[at] !== at) at = parent[at] = parent[parent[at]]
    return at
  }

  /** Tells whether the two were apart. */
  join(one: number, other: number): boolean {
    const a = this.find(one)
    const b = this.find(other)
    this.parent[Math.max(a, b)] = Math.min(a, b)
    return a !== b
  }
}
