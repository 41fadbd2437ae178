import type { Curve } from './curve.js'
import type { System } from './system.js'

/** How firmly a step holds the faces to their areas. They give a little, so that one that is stuck stops no other. */
const FIRMNESS = 100
/** The factors by which one step may change an area. */
const MOST_SHRINKING = 0.55
const MOST_GROWTH = 1.8
/** The share of its pressure with which a face starts the next step, as in an augmented Lagrangian. */
const CARRY = 0.9
/** No face shrinks below this share of the mean area while another has to grow by more than the next factor. */
const FIRST_FLOOR = 0.1
const LAG = 1.5
/** A face is a hairline if it would be this many times as long as wide, and is already the next. */
const HAIRLINE = 4000
const SLENDER = 150

/**
 * The constraint that each face has its area. In the system a face is one more node, whose x is its pressure, and whose
 * row says by what share the other nodes change its area.
 */
export class Areas {
  /** The area of each polygon at the start of a step, and the share by which the step is to change it. */
  private readonly starts: Float64Array
  private readonly changes: Float64Array
  private readonly scales: Float64Array
  private readonly pressures: Float64Array
  /** Faces that shrink too early fence in the large ones that have still to grow. */
  private floor: number

  constructor(
    private readonly curve: Curve,
    readonly targets: Float64Array,
  ) {
    this.starts = new Float64Array(targets.length)
    this.changes = new Float64Array(targets.length)
    this.scales = new Float64Array(targets.length)
    this.pressures = new Float64Array(targets.length)
    this.floor = FIRST_FLOOR / targets.length
  }

  /** The area inside the curves of a face. */
  of(face: number): number {
    return this.curve.mesh.areas[face] + this.curve.faceBulges[face]
  }

  /** The largest share by which a face is off. */
  error(): number {
    let worst = 0
    for (let face = 1; face < this.targets.length; face++)
      worst = Math.max(worst, Math.abs(this.of(face) / this.targets[face] - 1))
    return worst
  }

  /** The faces that are on their way to being too thin to see, and to draw. */
  hairlines(): number[] {
    const { areas, perimeters } = this.curve.mesh
    const faces: number[] = []
    for (let face = 1; face < areas.length; face++) {
      const square = perimeters[face] ** 2 / 4
      if (square > HAIRLINE * this.targets[face] && square > SLENDER * areas[face]) faces.push(face)
    }
    return faces
  }

  addTo(system: System, firmness = FIRMNESS): void {
    const { targets, starts, changes, scales } = this
    const { mesh, faceBulges } = this.curve
    const { skeleton, first, nodes, xy } = mesh
    const { diagonal, forces, blocks } = system
    for (let face = 1; face < targets.length; face++) {
      const row = this.rowOf(face)
      const area = mesh.areas[face]
      const target = Math.max(targets[face], Math.min(area, this.floor))
      const goal = target - Math.max(-area / 2, Math.min(target / 2, faceBulges[face]))
      starts[face] = area
      changes[face] = Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, goal / area)) - 1
      scales[face] = mesh.perimeters[face] + 0.1
      diagonal[3 * row] = -1 / (firmness * scales[face])
      diagonal[3 * row + 2] = -1
      forces[2 * row] = changes[face] + diagonal[3 * row] * this.pressures[face]
      for (const h of skeleton.sides[face]) {
        let dart = mesh.firstDart(h)
        for (let left = first[(h >> 1) + 1] - first[h >> 1]; left > 0; left--) {
          const after = left > 1 ? dart + (h & 1 ? -2 : 2) : mesh.firstDart(skeleton.next[h])
          const at = system.link(row, nodes[after])
          blocks[at] = (xy[2 * nodes[after ^ 1] + 1] - xy[2 * nodes[dart] + 1]) / (2 * area)
          blocks[at + 1] = (xy[2 * nodes[dart]] - xy[2 * nodes[after ^ 1]]) / (2 * area)
          blocks[at + 2] = 0
          blocks[at + 3] = 0
          dart = after
        }
      }
    }
  }

  /** Takes in how far the faces gave in a solution, and gives the work that it does against their pressures. */
  expect(solution: Float64Array): number {
    let work = 0
    for (let face = 1; face < this.targets.length; face++) {
      const pressure = solution[2 * this.rowOf(face)]
      this.changes[face] += (pressure - this.pressures[face]) / (FIRMNESS * this.scales[face])
      work += pressure * this.changes[face]
    }
    return work
  }

  /** What the areas add to the energy, so that the sum falls along the step that `expect` was given. */
  penalty(solution: Float64Array): number {
    let penalty = 0
    for (let face = 1; face < this.targets.length; face++) {
      const change = this.curve.mesh.areas[face] / this.starts[face] - 1
      if (change < -0.9) return Infinity
      penalty += solution[2 * this.rowOf(face)] * change + this.scales[face] * (change - this.changes[face]) ** 2
    }
    return penalty
  }

  /** Ends a step, of which `share` was taken. */
  advance(solution: Float64Array, share: number): void {
    let lag = 1
    for (let face = 1; face < this.targets.length; face++) {
      this.pressures[face] += share * (CARRY * solution[2 * this.rowOf(face)] - this.pressures[face])
      lag = Math.max(lag, this.targets[face] / this.curve.mesh.areas[face])
    }
    this.floor *= lag < LAG ? 0.4 : 0.9
  }

  /** Writes what each face lacks, as a right-hand side for the system that `addTo` was last given. */
  writeErrors(vector: Float64Array): void {
    vector.fill(0)
    for (let face = 1; face < this.targets.length; face++)
      vector[2 * this.rowOf(face)] = (this.targets[face] - this.of(face)) / this.starts[face]
  }

  private rowOf(face: number): number {
    return this.curve.mesh.nodeCount + face - 1
  }
}
