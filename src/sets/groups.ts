/** Union-find. A group goes by its least member. */
export class Groups {
  /** How many groups there are. */
  count: number
  private readonly parent: number[]

  constructor(size: number) {
    this.count = size
    this.parent = new Array<number>(size)
    for (let i = 0; i < size; i++) this.parent[i] = i
  }

  find(member: number): number {
    const { parent } = this
    let at = member
    while (parent[at] !== at) at = parent[at] = parent[parent[at]]
    return at
  }

  join(one: number, other: number): void {
    const a = this.find(one)
    const b = this.find(other)
    this.parent[Math.max(a, b)] = Math.min(a, b)
    if (a !== b) this.count--
  }
}
