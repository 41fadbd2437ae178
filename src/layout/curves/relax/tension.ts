import { atLeast } from '../solver/elimination.js'
import type { Mesh } from './mesh.js'
import type { System } from './system.js'

const FIRST_DAMPING = 1
/** An edge should be this many times as long as the clearance of its faces. */
const SHORTEST = 2

/** The sum of the sets' perimeters, with a barrier that keeps an edge from shrinking away. */
export class Tension {
  /** The length below which each segment pushes back. It is held fixed during a step. */
  private shortest = new Float64Array(0)
  /** How much each edge resists any change in a step: a trust region of its own, as in Levenberg–Marquardt. */
  readonly damping: Float64Array
  readonly tensions: Float64Array

  constructor(private readonly mesh: Mesh) {
    this.damping = new Float64Array(mesh.skeleton.edgeCount).fill(FIRST_DAMPING)
    this.tensions = Float64Array.from(mesh.skeleton.strands)
  }

  calibrate(clearances: Float64Array): void {
    const { first, lengths, edgeLengths, skeleton, segmentCount } = this.mesh
    this.shortest = atLeast(this.shortest, segmentCount)
    for (let e = 0; e < skeleton.edgeCount; e++) {
      const least = SHORTEST * Math.min(clearances[skeleton.face[2 * e]], clearances[skeleton.face[2 * e + 1]])
      for (let s = first[e]; s < first[e + 1]; s++) this.shortest[s] = (least * lengths[s]) / edgeLengths[e]
    }
  }

  /** Gives the energy, and adds its model to `system` if there is one. */
  evaluate(system?: System): number {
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
        const { term } = system
        const pull = squeeze > 1 ? 2 - squeeze * squeeze : 1
        term[0] = units[2 * s]
        term[1] = units[2 * s + 1]
        term[2] = (tension * (damping[e] + 2 * squeeze * squeeze)) / length
        term[3] = (tension * (damping[e] + 1)) / length
        term[4] = tension * pull
        system.addSpring(nodes[2 * s], nodes[2 * s + 1])
      }
    return energy
  }
}
