import { atLeast } from '../solver/elimination.js'
import { Barrier } from './barrier.js'
import { Bending } from './bending.js'
import { Curve } from './curve.js'
import type { Mesh } from './mesh.js'
import { remesh } from './remesh.js'
import { System } from './system.js'
import { tangledEdges } from './tangles.js'
import { Tension } from './tension.js'

const FIRMNESS = 100
/** The change of a segment, as a share of its length, that damping aims at. */
const STRAIN = 0.35
const LEAST_DAMPING = 0.03
const MOST_DAMPING = 30
/** The factors by which one step may change an area. */
const MOST_SHRINKING = 0.55
const MOST_GROWTH = 1.8
/** What it costs a step to miss the areas that it was to reach. */
const FIRST_FLOOR = 0.1
const CARRY = 0.9
const LAG = 1.5
const MERIT = 1
const SETTLED = 0.0003

/**
 * Moves a mesh toward the least energy at which its faces have their areas, by damped Newton steps, each of which ends
 * in a drawing of the same map. It is the re-routing of area-proportional-2011 §8, for all curves at once.
 */
export class Relaxation {
  readonly curve: Curve
  readonly barrier: Barrier
  readonly bending: Bending
  readonly fineness: Float64Array
  energy = 0
  /** How firmly a step holds the faces to their areas. */
  firmness = FIRMNESS

  private readonly tension: Tension
  private readonly system = new System()
  private saved = new Float64Array(0)
  /** The area of each polygon at the start of a step, and the share by which the step is to change it. */
  private readonly startAreas: Float64Array
  private readonly changes: Float64Array
  private readonly stiffness: Float64Array
  private readonly pressures: Float64Array
  /** No face is made smaller than this yet. Tiny faces would fence in the large ones that have still to grow. */
  private floor: number

  constructor(
    readonly mesh: Mesh,
    readonly targets: Float64Array,
  ) {
    this.curve = new Curve(mesh)
    this.barrier = new Barrier(mesh)
    this.bending = new Bending(mesh)
    this.tension = new Tension(mesh)
    this.fineness = new Float64Array(mesh.skeleton.edgeCount).fill(1)
    this.startAreas = new Float64Array(targets.length)
    this.changes = new Float64Array(targets.length)
    this.stiffness = new Float64Array(targets.length)
    this.pressures = new Float64Array(targets.length)
    this.floor = FIRST_FLOOR / targets.length
    this.restart()
  }

  /** Takes in a mesh that has been given new lines. */
  restart(): void {
    this.bending.connect()
    this.calibrate()
  }

  /** The largest share by which the area inside the curves of a face is off. */
  get error(): number {
    const { mesh, curve, targets } = this
    let worst = 0
    for (let face = 1; face < targets.length; face++)
      worst = Math.max(worst, Math.abs((mesh.areas[face] + curve.faceBulges[face]) / targets[face] - 1))
    return worst
  }

  /** Steps until a step gains less than `enough` of the energy, and says whether that happened within `most` steps. */
  settle(most: number, enough = SETTLED): boolean {
    for (let steps = 0; steps < most; steps++) {
      if (remesh(this.curve, this.barrier.gaps, this.fineness)) this.restart()
      if (this.step() < enough * this.energy && this.error < 0.05) return true
    }
    return false
  }

  /** Makes the areas exact with the least motion, and says whether that worked. */
  polish(): boolean {
    const { mesh, system } = this
    const { firmness } = this
    this.firmness = 1e6
    this.assemble()
    this.firmness = firmness
    this.save()
    for (let round = 0; round < 12 && this.error > 1e-5; round++) {
      system.forces.fill(0)
      for (let face = 1; face < this.targets.length; face++)
        system.forces[2 * (mesh.nodeCount + face - 1)] =
          (this.targets[face] - mesh.areas[face] - this.curve.faceBulges[face]) / this.startAreas[face]
      system.solve(system.forces)
      for (let i = 0; i < 2 * mesh.nodeCount; i++) mesh.xy[i] += system.forces[i]
      mesh.measure()
      this.curve.fit(this.bending.smoothness)
    }
    const exact = this.error < 3e-4 && !tangledEdges(mesh).length
    if (!exact) this.move(0)
    this.bending.measure()
    this.calibrate()
    return exact
  }

  private calibrate(): void {
    this.barrier.calibrate()
    this.bending.calibrate()
    this.tension.calibrate(this.barrier.clearances)
    this.curve.fit(this.bending.smoothness)
    this.energy = this.barrier.search() + this.bending.evaluate() + this.tension.evaluate()
  }

  /** Takes one step, and gives the energy that was there to be gained. */
  private step(): number {
    const { mesh, system, startAreas, changes, stiffness } = this
    this.assemble()
    this.saved = atLeast(this.saved, 2 * mesh.nodeCount)
    this.saved.set(system.forces.subarray(0, 2 * mesh.nodeCount))
    system.solve(system.forces)
    const motion = system.forces
    let gain = 0
    for (let i = 0; i < 2 * mesh.nodeCount; i++) gain += this.saved[i] * motion[i]
    let before = this.energy
    for (let face = 1; face < changes.length; face++) {
      const pressure = motion[2 * (mesh.nodeCount + face - 1)]
      changes[face] += (pressure - this.pressures[face]) / stiffness[face]
      gain -= pressure * changes[face]
      before += MERIT * mesh.perimeters[face] * changes[face] ** 2
    }
    this.save()
    const perimeters = mesh.perimeters.slice()
    let share = this.adaptDamping()
    let tries = 0
    for (; tries < 10; tries++, share /= 2) {
      this.move(share)
      const tangled = tangledEdges(mesh)
      for (const e of new Set(tangled)) this.tension.damping[e] = Math.min(MOST_DAMPING, 2 * this.tension.damping[e])
      if (tangled.length) continue
      this.bending.measure()
      let after = this.barrier.search() + this.bending.evaluate() + this.tension.evaluate()
      for (let face = 1; face < changes.length; face++) {
        const change = mesh.areas[face] / startAreas[face] - 1
        if (change <= -0.9) after = Infinity
        after +=
          motion[2 * (mesh.nodeCount + face - 1)] * change + MERIT * perimeters[face] * (change - changes[face]) ** 2
      }
      if (after < before) break
    }
    let lag = 1
    for (let face = 1; face < changes.length; face++) {
      this.pressures[face] += share * (CARRY * motion[2 * (mesh.nodeCount + face - 1)] - this.pressures[face])
      lag = Math.max(lag, this.targets[face] / mesh.areas[face])
    }
    this.floor *= lag < LAG ? 0.4 : 0.9
    if (tries === 10) {
      this.move(0)
      this.bending.measure()
    }
    this.calibrate()
    return gain
  }

  /** Damps the edges that the step strains much, frees the rest, and gives the share of the step that is safe to try. */
  private adaptDamping(): number {
    const { first, nodes, lengths, units } = this.mesh
    const { damping } = this.tension
    const motion = this.system.forces
    let share = 1
    for (let e = 0; e < damping.length; e++) {
      let strain = 0
      for (let s = first[e]; s < first[e + 1]; s++) {
        const dx = (motion[2 * nodes[2 * s + 1]] - motion[2 * nodes[2 * s]]) / lengths[s]
        const dy = (motion[2 * nodes[2 * s + 1] + 1] - motion[2 * nodes[2 * s] + 1]) / lengths[s]
        const stretch = dx * units[2 * s] + dy * units[2 * s + 1]
        strain = Math.max(strain, dx * dx + dy * dy)
        if (share * stretch < -0.7) share = -0.7 / stretch
      }
      const factor = Math.max(0.5, Math.min(4, Math.sqrt(strain) / STRAIN))
      damping[e] = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping[e] * factor))
    }
    return share
  }

  private assemble(): void {
    const { mesh, system, targets, startAreas, changes, stiffness } = this
    const { nodeCount, segmentCount, skeleton, first, nodes, xy } = mesh
    const links = 9 * segmentCount + 3 * (this.barrier.count + skeleton.passes.length)
    system.clear(nodeCount + targets.length - 1, links)
    this.tension.evaluate(system)
    this.bending.evaluate(system)
    this.barrier.addTo(system)
    const { diagonal, forces, blocks } = system
    // Nothing else holds a part in place.
    for (let node = 0; node < nodeCount; node++) {
      diagonal[3 * node] += 1 / nodeCount
      diagonal[3 * node + 2] += 1 / nodeCount
    }
    // Each face is one more node, whose x is its pressure, and whose row says how the nodes change its area.
    for (let face = 1; face < targets.length; face++) {
      const row = nodeCount + face - 1
      const area = mesh.areas[face]
      const target = Math.max(targets[face], Math.min(area, this.floor))
      const goal = target - Math.max(-area / 2, Math.min(target / 2, this.curve.faceBulges[face]))
      startAreas[face] = area
      changes[face] = Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, goal / area)) - 1
      stiffness[face] = this.firmness * (mesh.perimeters[face] + 0.1)
      diagonal[3 * row] = -1 / stiffness[face]
      diagonal[3 * row + 2] = -1
      forces[2 * row] = changes[face] - this.pressures[face] / stiffness[face]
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
    system.factor()
  }

  private save(): void {
    const { xy, nodeCount } = this.mesh
    this.saved = atLeast(this.saved, 2 * nodeCount)
    for (let i = 0; i < 2 * nodeCount; i++) this.saved[i] = xy[i]
  }

  /** Puts the nodes a share of the way along the step from where they were saved. */
  private move(share: number): void {
    const { mesh, saved } = this
    const motion = this.system.forces
    for (let i = 0; i < 2 * mesh.nodeCount; i++) mesh.xy[i] = share ? saved[i] + share * motion[i] : saved[i]
    mesh.measure()
  }
}
