import { BlockMatrix } from '../../../numerics/block-matrix.js'
import { atLeast } from '../../../numerics/elimination.js'

/** The linear system of one step: how stiff each motion of the nodes is, and the forces on them. */
export class System extends BlockMatrix {
  forces = new Float64Array(0)
  /**
   * What `addTerm` reads: the slopes of a quantity by the x and y of its first and of its last node, then the
   * energy's slope by that quantity, and its stiffness. Passed as arguments, these numbers would be boxed.
   */
  readonly term = new Float64Array(6)

  override clear(size: number, links: number): void {
    super.clear(size, links)
    this.forces = atLeast(this.forces, 2 * size).fill(0)
  }

  /** Adds an energy that depends on one quantity of three nodes, which does not change if all move together. */
  addTerm(a: number, middle: number, b: number): void {
    const { term, forces, diagonal, blocks } = this
    const ax = term[0]
    const ay = term[1]
    const bx = term[2]
    const by = term[3]
    const mx = -ax - bx
    const my = -ay - by
    const slope = term[4]
    const k = term[5]
    forces[2 * a] -= slope * ax
    forces[2 * a + 1] -= slope * ay
    forces[2 * middle] -= slope * mx
    forces[2 * middle + 1] -= slope * my
    forces[2 * b] -= slope * bx
    forces[2 * b + 1] -= slope * by
    diagonal[3 * a] += k * ax * ax
    diagonal[3 * a + 1] += k * ax * ay
    diagonal[3 * a + 2] += k * ay * ay
    diagonal[3 * middle] += k * mx * mx
    diagonal[3 * middle + 1] += k * mx * my
    diagonal[3 * middle + 2] += k * my * my
    diagonal[3 * b] += k * bx * bx
    diagonal[3 * b + 1] += k * bx * by
    diagonal[3 * b + 2] += k * by * by
    let at = this.link(a, middle)
    blocks[at] = k * ax * mx
    blocks[at + 1] = k * ax * my
    blocks[at + 2] = k * ay * mx
    blocks[at + 3] = k * ay * my
    at = this.link(b, middle)
    blocks[at] = k * bx * mx
    blocks[at + 1] = k * bx * my
    blocks[at + 2] = k * by * mx
    blocks[at + 3] = k * by * my
    at = this.link(a, b)
    blocks[at] = k * ax * bx
    blocks[at + 1] = k * ax * by
    blocks[at + 2] = k * ay * bx
    blocks[at + 3] = k * ay * by
  }

  /**
   * Adds a spring between two nodes. Here `term` is the unit vector from `a` to `b`, the stiffness along it and across
   * it, and the pull.
   */
  addSpring(a: number, b: number): void {
    const { term, forces, diagonal, blocks } = this
    const x = term[0]
    const y = term[1]
    const xx = term[2] * x * x + term[3] * y * y
    const xy = (term[2] - term[3]) * x * y
    const yy = term[2] * y * y + term[3] * x * x
    forces[2 * a] += term[4] * x
    forces[2 * a + 1] += term[4] * y
    forces[2 * b] -= term[4] * x
    forces[2 * b + 1] -= term[4] * y
    diagonal[3 * a] += xx
    diagonal[3 * a + 1] += xy
    diagonal[3 * a + 2] += yy
    diagonal[3 * b] += xx
    diagonal[3 * b + 1] += xy
    diagonal[3 * b + 2] += yy
    const at = this.link(a, b)
    blocks[at] = -xx
    blocks[at + 1] = -xy
    blocks[at + 2] = -xy
    blocks[at + 3] = -yy
  }
}
