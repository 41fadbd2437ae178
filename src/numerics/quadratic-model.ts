import { BlockMatrix } from './block-matrix.js'
import { atLeast } from './buffers.js'

/**
 * The Gauss–Newton model of an energy over nodes that have two coordinates each: the forces on them, and how stiff each
 * motion is. It is built a term at a time, each a function of one quantity.
 */
export class QuadraticModel extends BlockMatrix {
  /** Minus the gradient. `solve` turns it into the step to the model's lowest point. */
  forces = new Float64Array(0)
  /** The nodes that the next term depends on, and two slopes for each. */
  private readonly nodes: number[] = []
  private readonly slopes: number[] = []
  private count = 0

  override clear(size: number): void {
    super.clear(size)
    this.count = 0
    this.forces = atLeast(this.forces, 2 * size).fill(0, 0, 2 * size)
  }

  /** Says how the quantity of the next term changes with a node. Slopes by the same node add up. */
  nodeSlope(node: number, byX: number, byY: number): void {
    const { nodes, slopes } = this
    let i = 0
    while (i < this.count && nodes[i] !== node) i++
    if (i === this.count) {
      nodes[this.count++] = node
      slopes[2 * i] = slopes[2 * i + 1] = 0
    }
    slopes[2 * i] += byX
    slopes[2 * i + 1] += byY
  }

  /** The same for a quantity that changes with where a node is as seen from another. */
  relativeSlope(node: number, from: number, byX: number, byY: number): void {
    this.nodeSlope(from, -byX, -byY)
    this.nodeSlope(node, byX, byY)
  }

  /** Adds a term with these first and second derivatives by that quantity. */
  term(rate: number, stiffness: number): void {
    const { nodes, slopes, count, forces } = this
    for (let i = 0; i < count; i++) {
      const node = nodes[i]
      const x = stiffness * slopes[2 * i]
      const y = stiffness * slopes[2 * i + 1]
      forces[2 * node] -= rate * slopes[2 * i]
      forces[2 * node + 1] -= rate * slopes[2 * i + 1]
      this.stiffen(node, x * slopes[2 * i], x * slopes[2 * i + 1], y * slopes[2 * i + 1])
      for (let j = 0; j < i; j++)
        this.link(node, nodes[j], x * slopes[2 * j], x * slopes[2 * j + 1], y * slopes[2 * j], y * slopes[2 * j + 1])
    }
    this.count = 0
  }
}
