import type { QuadraticModel } from '../../../numerics/quadratic-model.js'
import { OUTSIDE } from '../../../sets/zone.js'
import { isHairline } from '../../choose/hairline.js'
import type { Curve } from './curve.js'

/** How firmly a step holds the faces to their areas. They give a little, so that one that is stuck stops no other. */
const FIRMNESS = 100
/** A gap between sets may have any area. It resists being smaller than its target so much, and larger by the next. */
const GAP_FIRMNESS = 1
const GAP_SLACK = 0.03
/** The factors by which one step may change an area. */
const MOST_SHRINKING = 0.55
const MOST_GROWTH = 3
/** No face shrinks below this share of the mean area while another has to grow by more than the next factor. */
const FIRST_FLOOR = 0.1
const LAG = 2
/** A step is cut short when less than this share of it is taken, and the pace then falls, down to the next. */
const CUT_SHORT = 0.12
const SLOWEST = 0.02
/** A face is on its way to a hairline only once it is this many times as long as wide. */
const SLENDER = 150

/** The change to first order that multiplies an area by `factor`. Growth is taken to be in both directions at once. */
const changeBy = (factor: number): number => (factor > 1 ? 2 * (Math.sqrt(factor) - 1) : factor - 1)

/**
 * The constraint that each face has its area. In the system a face is one more node, whose x is its pressure, and whose
 * row says by what share the other nodes change its area.
 */
export class Areas {
  /** The area of each polygon at the start of a step, and the share by which the step is to change it. */
  private readonly starts: Float64Array
  private readonly changes: Float64Array
  /** About how much energy a change of the whole area of each face would take. */
  private readonly scales: Float64Array
  private readonly pressures: Float64Array
  private readonly stiffness: Float64Array
  /** The faces whose area matters: all but the outside and the gaps. */
  private readonly bound: number[]
  private floor: number
  /** The share of its changes that a step aims at. It falls when steps are cut short, so that gaps can reopen. */
  private pace: number

  constructor(
    private readonly curve: Curve,
    readonly targets: Float64Array,
  ) {
    this.starts = new Float64Array(targets.length)
    this.changes = new Float64Array(targets.length)
    this.scales = new Float64Array(targets.length)
    this.pressures = new Float64Array(targets.length)
    this.stiffness = new Float64Array(targets.length)
    this.bound = [...targets.keys()].filter((face) => curve.mesh.skeleton.zones[face] !== OUTSIDE)
    this.floor = FIRST_FLOOR / targets.length
    // Set where it is declared, it would be stored as an integer, and the first fraction would recompile every method.
    this.pace = 1
  }

  /** The area inside the curves of a face. */
  of(face: number): number {
    return this.curve.mesh.areas[face] + this.curve.faceBulges[face]
  }

  /** How hard the curves round a face press on it: about ½ for a lone circle, and below 0 if they pull it open. */
  squeezeOf(face: number): number {
    return -this.pressures[face] / this.scales[face]
  }

  /** The largest share by which a face is off. */
  error(): number {
    let worst = 0
    for (const face of this.bound) worst = Math.max(worst, Math.abs(this.of(face) / this.targets[face] - 1))
    return worst
  }

  /** The faces that are on their way to being too thin to see, and to draw. */
  hairlines(): number[] {
    const { areas, perimeters } = this.curve.mesh
    const faces: number[] = []
    for (const face of this.bound)
      if (isHairline(this.targets[face], perimeters[face]) && perimeters[face] ** 2 / 4 > SLENDER * areas[face])
        faces.push(face)
    return faces
  }

  addTo(system: QuadraticModel, firmness = FIRMNESS): void {
    const { targets, starts, changes, scales } = this
    const { mesh } = this.curve
    const { skeleton, nodes, xy } = mesh
    this.plan()
    for (let face = 1; face < targets.length; face++) {
      const row = this.rowOf(face)
      const area = mesh.areas[face]
      starts[face] = area
      scales[face] = mesh.perimeters[face] + 0.1
      const asGap = area < targets[face] ? GAP_FIRMNESS : GAP_SLACK
      this.stiffness[face] = (skeleton.zones[face] === OUTSIDE ? asGap : firmness) * scales[face]
      const give = -1 / this.stiffness[face]
      system.stiffen(row, give, 0, -1)
      system.forces[2 * row] = changes[face] + give * this.pressures[face]
      for (const h of skeleton.sides[face]) {
        let dart = mesh.firstDart(h)
        for (let left = mesh.segmentsIn(h >> 1); left > 0; left--) {
          const after = left > 1 ? dart + (h & 1 ? -2 : 2) : mesh.firstDart(skeleton.next[h])
          const byX = (xy[2 * nodes[after ^ 1] + 1] - xy[2 * nodes[dart] + 1]) / (2 * area)
          const byY = (xy[2 * nodes[dart]] - xy[2 * nodes[after ^ 1]]) / (2 * area)
          system.link(row, nodes[after], byX, byY, 0, 0)
          dart = after
        }
      }
    }
  }

  /** Faces that shrink early would fence in those that have far to grow, so they give up only what those can take. */
  private plan(): void {
    const { targets, changes } = this
    const { mesh, faceBulges } = this.curve
    let growth = 0
    let shrinking = 0
    for (let face = 1; face < targets.length; face++) {
      const area = mesh.areas[face]
      const target = Math.max(targets[face], Math.min(area, this.floor))
      const goal = target - Math.max(-area / 2, Math.min(target / 2, faceBulges[face]))
      changes[face] = this.pace * changeBy(Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, goal / area)))
      if (changes[face] > 0) growth += changes[face] * area
      else shrinking -= changes[face] * area
    }
    if (this.lag() > LAG && shrinking > growth)
      for (let face = 1; face < targets.length; face++) if (changes[face] < 0) changes[face] *= growth / shrinking
  }

  /** The largest factor by which a face has still to grow. */
  private lag(): number {
    let lag = 1
    for (const face of this.bound) lag = Math.max(lag, this.targets[face] / this.curve.mesh.areas[face])
    return lag
  }

  /** Takes in how far the faces gave in a solution, and gives the work that it does against their pressures. */
  expect(solution: Float64Array): number {
    let work = 0
    for (let face = 1; face < this.targets.length; face++) {
      const pressure = solution[2 * this.rowOf(face)]
      this.changes[face] += (pressure - this.pressures[face]) / this.stiffness[face]
      work += pressure * this.changes[face]
    }
    return work
  }

  /** What the areas add to the energy, so that the sum falls along the step that `expect` was given. */
  penalty(solution: Float64Array): number {
    let penalty = 0
    for (let face = 1; face < this.targets.length; face++) {
      const change = changeBy(this.curve.mesh.areas[face] / this.starts[face])
      if (change < -0.9) return Infinity
      penalty += solution[2 * this.rowOf(face)] * change + this.scales[face] * (change - this.changes[face]) ** 2
    }
    return penalty
  }

  /** Ends a step, of which `share` was taken. The next starts from its pressures, as in an augmented Lagrangian. */
  advance(solution: Float64Array, share: number): void {
    // A step of which nothing was taken may not even be finite.
    for (const face of share ? this.bound : [])
      this.pressures[face] += share * (solution[2 * this.rowOf(face)] - this.pressures[face])
    this.pace = share < CUT_SHORT ? Math.max(SLOWEST, this.pace / 3) : Math.min(1, 2 * this.pace)
    this.floor *= this.lag() < LAG ? 0.4 : 0.9
  }

  /** Writes what each face lacks, as a right-hand side for the system that `addTo` was last given. */
  writeErrors(vector: Float64Array): void {
    vector.fill(0, 0, 2 * this.rowOf(this.targets.length))
    for (const face of this.bound)
      vector[2 * this.rowOf(face)] = (this.targets[face] - this.of(face)) / this.starts[face]
  }

  private rowOf(face: number): number {
    return this.curve.mesh.nodeCount + face - 1
  }
}
