import { atLeast } from '../../../numerics/buffers.js'
import { log } from '../../../numerics/elementary.js'
import type { QuadraticModel } from '../../../numerics/quadratic-model.js'
import type { Clearances } from './clearances.js'
import type { Mesh } from './mesh.js'

/** An edge should be this many times as long as the clearance of its faces. */
const SHORTEST = 2
/** The extra tension round a thin face, for each factor of e by which it is less round than the next. */
const PLUMP = 0.3
const ROUND_ENOUGH = 0.4
/** The change of a segment, as a share of its length, that damping aims at. */
const STRAIN = 0.5
/** The factors by which one step may change the damping. */
const MOST_EASING = 0.7
const MOST_TIGHTENING = 4
const FIRST_DAMPING = 0.4
const LEAST_DAMPING = 0.03
const MOST_DAMPING = 30
const MOST_HOLDING = 3000
/** Stretching is safer than shrinking or turning, and this share of its square is not counted as strain. */
const FREE_STRETCH = 0.85
/** No step shortens a segment by more than this share. */
const MOST_SHORTENING = 0.7

/** The sum of the sets' perimeters, with a barrier that keeps an edge from shrinking away. */
export class Tension {
  /** How much each edge resists any change in a step: a trust region of its own, as in Levenberg–Marquardt. */
  private readonly damping: Float64Array

  // Held fixed during a step.
  private readonly tensions: Float64Array
  private readonly faceTensions: Float64Array
  /** The length below which each segment pushes back. */
  private shortest = new Float64Array(0)

  constructor(private readonly mesh: Mesh) {
    this.damping = new Float64Array(mesh.skeleton.edgeCount).fill(FIRST_DAMPING)
    this.tensions = new Float64Array(mesh.skeleton.edgeCount)
    this.faceTensions = new Float64Array(mesh.areas.length)
  }

  calibrate(clearances: Clearances, targets: Float64Array): void {
    const { faceTensions } = this
    const { first, lengths, edgeLengths, areas, perimeters, skeleton, segmentCount } = this.mesh
    for (let face = 1; face < areas.length; face++) {
      // A face that has far to shrink is drawn in from the start, or it would only get thinner.
      const roundness = (4 * Math.PI * Math.min(areas[face], targets[face])) / perimeters[face] ** 2
      faceTensions[face] = roundness < ROUND_ENOUGH ? PLUMP * log(ROUND_ENOUGH / roundness) : 0
    }
    this.shortest = atLeast(this.shortest, segmentCount)
    for (let e = 0; e < skeleton.edgeCount; e++) {
      const left = skeleton.face[2 * e]
      const right = skeleton.face[2 * e + 1]
      this.tensions[e] = skeleton.strands[e] + faceTensions[left] + faceTensions[right]
      const least = SHORTEST * clearances.ofEdge(e)
      for (let s = first[e]; s < first[e + 1]; s++) this.shortest[s] = (least * lengths[s]) / edgeLengths[e]
    }
  }

  /** Gives the energy, and adds its model to `system` if there is one. */
  evaluate(system?: QuadraticModel): number {
    const { shortest, damping, tensions } = this
    const { first, nodes, lengths, units, skeleton } = this.mesh
    let energy = 0
    for (let e = 0; e < skeleton.edgeCount; e++)
      for (let s = first[e]; s < first[e + 1]; s++) {
        const tension = tensions[e]
        const length = lengths[s]
        const squeeze = shortest[s] / length
        energy += tension * (squeeze > 1 ? length * (1 + (squeeze - 1) ** 2) : length)
        if (!system) continue
        const x = units[2 * s]
        const y = units[2 * s + 1]
        const pull = tension * (squeeze > 1 ? 2 - squeeze * squeeze : 1)
        system.relativeSlope(nodes[2 * s + 1], nodes[2 * s], x, y)
        system.term(pull, (tension * (damping[e] + 2 * squeeze * squeeze)) / length)
        // A taut segment also resists being turned.
        system.relativeSlope(nodes[2 * s + 1], nodes[2 * s], -y, x)
        system.term(0, (tension * (damping[e] + 1)) / length)
      }
    return energy
  }

  /** Damps the edges that a step strains much, frees the rest, and gives the share of the step that is safe to try. */
  adapt(motion: Float64Array): number {
    const { first, nodes, lengths, units } = this.mesh
    const { damping } = this
    let share = 1
    for (let e = 0; e < damping.length; e++) {
      let strain = 0
      for (let s = first[e]; s < first[e + 1]; s++) {
        const dx = (motion[2 * nodes[2 * s + 1]] - motion[2 * nodes[2 * s]]) / lengths[s]
        const dy = (motion[2 * nodes[2 * s + 1] + 1] - motion[2 * nodes[2 * s] + 1]) / lengths[s]
        const stretch = dx * units[2 * s] + dy * units[2 * s + 1]
        strain = Math.max(strain, dx * dx + dy * dy - (stretch > 0 ? FREE_STRETCH * stretch * stretch : 0))
        if (share * stretch < -MOST_SHORTENING) share = -MOST_SHORTENING / stretch
      }
      const factor = Math.max(MOST_EASING, Math.min(MOST_TIGHTENING, Math.sqrt(strain) / STRAIN))
      damping[e] = Math.max(LEAST_DAMPING, Math.min(damping[e] * factor, Math.max(MOST_DAMPING, damping[e] / 2)))
    }
    return share
  }

  /** Damps edges that a step has tangled. */
  hold(edges: readonly number[]): void {
    for (const e of edges) this.damping[e] = Math.min(MOST_HOLDING, 2 * this.damping[e])
  }
}
