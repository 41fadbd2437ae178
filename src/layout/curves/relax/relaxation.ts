import { atLeast } from '../../../numerics/buffers.js'
import { log } from '../../../numerics/elementary.js'
import { Elimination } from '../../../numerics/elimination.js'
import { QuadraticModel } from '../../../numerics/quadratic-model.js'
import type { Budget } from '../../budget.js'
import { Areas } from './areas.js'
import { Barrier } from './barrier.js'
import { Bending } from './bending.js'
import { Clearances } from './clearances.js'
import { Curve } from './curve.js'
import type { Mesh } from './mesh.js'
import { remesh } from './remesh.js'
import { tangledEdges } from './tangles.js'
import { Tension } from './tension.js'

/** A mesh has settled when a step has less than this share of the energy to gain, and no area is off by the next. */
const SETTLED = 0.0015
const ROUGH_ERROR = 0.05
/** The error in the area of a face that polishing aims at, and the one that it accepts. */
const FINE_ERROR = 2e-5
const FAIR_ERROR = 3e-4
/** Closed gaps open slowly, so below this share of its clearance a step closes a gap by no more than the next factor. */
const TIGHT = 0.1
const MOST_CLOSING = 0.5
const MOST_HALVINGS = 8
/** A mesh that could not take so many steps in a row is given up. */
const MOST_REFUSALS = 6
/** While polishing, faces all but cannot give. */
const RIGID = 1e6
/** A large mesh takes about so many steps, counted at its present size, for each factor of e by which a face is off. */
const STEPS_PER_FACTOR = 24
const MANY_FACES = 100

// Relaxations are many, and none needs its model from one step to the next, so they share its memory.
const elimination = new Elimination()
const system = new QuadraticModel(elimination)

/**
 * Moves a mesh toward the least energy at which its faces have their areas, by damped Newton steps, each of which ends
 * in a drawing of the same map. It is the re-routing of area-proportional-2011 §8, for all curves at once.
 */
export class Relaxation {
  readonly curve: Curve
  readonly areas: Areas
  readonly clearances: Clearances
  readonly barrier: Barrier
  readonly bending: Bending
  /** How many times the usual number of nodes each edge gets. */
  readonly fineness: Float64Array
  energy = 0

  private readonly tension: Tension
  /** Whether the nodes have moved since `calibrate`. */
  private stale = false
  private refusals = 0
  /** What the last step took from the budget. */
  private stepWork = 0
  private saved = new Float64Array(0)

  constructor(
    readonly mesh: Mesh,
    targets: Float64Array,
    private readonly budget?: Budget,
  ) {
    // A plan left by another figure would change the rounding.
    elimination.discard()
    this.curve = new Curve(mesh)
    this.areas = new Areas(this.curve, targets)
    this.clearances = new Clearances(mesh)
    this.barrier = new Barrier(mesh, this.clearances)
    this.bending = new Bending(mesh)
    this.tension = new Tension(mesh)
    this.fineness = new Float64Array(mesh.skeleton.edgeCount).fill(1)
    this.restart()
  }

  /** Takes in a mesh that has been given new lines. */
  restart(): void {
    this.bending.connect()
    this.curve.fit()
    this.calibrate()
  }

  /**
   * Takes up to `most` steps, and says whether the mesh has settled, by a test that is `haste` times as lenient. If
   * `wary`, it stops early at a hairline.
   */
  settle(most: number, haste = 1, wary = false): boolean {
    let last = Infinity
    for (let steps = 0; steps < most && this.refusals < MOST_REFUSALS && !this.budget?.isSpent; steps++) {
      if (remesh(this)) this.restart()
      else if (this.stale) this.calibrate()
      const gain = this.step()
      const error = this.areas.error()
      // New nodes and new clearances can give back all that the steps gain.
      const stalled = steps % 4 === 3 && last - this.energy < 4 * haste * SETTLED * this.energy
      if (steps % 4 === 3) last = error < ROUGH_ERROR ? this.energy : Infinity
      if ((stalled || gain < haste * SETTLED * this.energy) && error < ROUGH_ERROR) return true
      if (wary && error > ROUGH_ERROR && this.areas.hairlines().length) break
    }
    return false
  }

  /** Whether the budget would run out long before the faces had their areas. */
  get isBeyondBudget(): boolean {
    const { areas, budget, stepWork } = this
    const work = STEPS_PER_FACTOR * log(1 + areas.error()) * stepWork
    return areas.targets.length > MANY_FACES && budget?.affords(work) === false
  }

  /** Makes the areas exact with the least motion, and says whether that worked. If not, nothing has moved. */
  polish(): boolean {
    const { mesh, areas } = this
    this.assemble(RIGID)
    this.save(mesh.xy)
    for (let round = 0; round < 12 && areas.error() > FINE_ERROR; round++) {
      areas.writeErrors(system.forces)
      system.solve(system.forces)
      for (let i = 0; i < 2 * mesh.nodeCount; i++) mesh.xy[i] += system.forces[i]
      mesh.measure()
      this.curve.fit()
    }
    const exact = areas.error() < FAIR_ERROR && !tangledEdges(mesh).length
    if (!exact) this.move(0)
    this.bending.measure()
    this.curve.fit()
    this.energy = this.evaluate()
    this.stale = true
    return exact
  }

  /** Sets all that is held fixed during a step. */
  private calibrate(): void {
    this.clearances.calibrate()
    this.bending.calibrate()
    this.tension.calibrate(this.clearances, this.areas.targets)
    this.stale = false
    this.energy = this.evaluate()
  }

  private evaluate(): number {
    return this.barrier.search() + this.bending.evaluate() + this.tension.evaluate()
  }

  /** Takes one step, halved until it is untangled and downhill, and gives the energy that was there to be gained. */
  private step(): number {
    const { mesh, areas, tension } = this
    this.assemble()
    const motion = system.forces
    this.save(system.forces)
    system.solve(motion)
    let gain = -areas.expect(motion)
    for (let i = 0; i < 2 * mesh.nodeCount; i++) gain += this.saved[i] * motion[i]
    const before = this.energy + areas.penalty(motion)
    const tightest = Math.min(TIGHT, MOST_CLOSING * this.barrier.tightest)
    this.save(mesh.xy)
    let share = tension.adapt(motion)
    for (let halvings = 0; ; share = halvings++ < MOST_HALVINGS ? share / 2 : 0) {
      this.move(share)
      const tangled = share ? tangledEdges(mesh) : []
      tension.hold(tangled)
      if (tangled.length) continue
      this.bending.measure()
      this.energy = this.evaluate()
      if (!share || (this.energy + areas.penalty(motion) < before && this.barrier.tightest > tightest)) break
    }
    areas.advance(motion, share)
    this.refusals = share ? 0 : this.refusals + 1
    this.curve.fit()
    this.stale = true
    return gain
  }

  private assemble(firmness?: number): void {
    const { nodeCount, skeleton } = this.mesh
    system.clear(nodeCount + skeleton.zones.length - 1)
    this.tension.evaluate(system)
    this.bending.evaluate(system)
    this.barrier.addTo(system)
    this.areas.addTo(system, firmness)
    // Nothing else holds an island in place.
    for (let node = 0; node < nodeCount; node++) system.stiffen(node, 1 / nodeCount, 0, 1 / nodeCount)
    system.factor()
    this.stepWork = system.entryCount
    this.budget?.spend(this.stepWork)
  }

  /** Copies two numbers for each node. */
  private save(values: Float64Array): void {
    this.saved = atLeast(this.saved, 2 * this.mesh.nodeCount)
    for (let i = 0; i < 2 * this.mesh.nodeCount; i++) this.saved[i] = values[i]
  }

  /** Puts the nodes a share of the way along the step from where they were saved. */
  private move(share: number): void {
    const { mesh, saved } = this
    const motion = system.forces
    for (let i = 0; i < 2 * mesh.nodeCount; i++) mesh.xy[i] = share ? saved[i] + share * motion[i] : saved[i]
    mesh.measure()
  }
}
