import { minimise, type Residuals } from '../../geometry/least-squares.js'
import type { Random } from '../../geometry/random.js'
import { pairRoom } from './clearance.js'
import { lensDistance } from './lens.js'
import { APART, CROSSING, INSIDE, type Target } from './target.js'

/** The gap at which curves that need not meet push each other half as hard as when they touch. */
const ELBOW_ROOM = 0.2

/** Circles of the right sizes, placed so that each pair alone overlaps as it should. */
export class PairwiseStart {
  private readonly target: Target
  private readonly radii: number[]
  /** Between centres, at `i * setCount + j`: right for sets that cross, and the limit for those that do not. */
  private readonly distances: number[]
  /** The same by the shortest way through sets that overlap, which is infinite if there is none. */
  private readonly ways: number[]

  constructor(target: Target, gap: number) {
    const n = target.setCount
    this.target = target
    this.radii = target.setKeys.map((_, set) => target.radiusOf(set))
    this.distances = new Array<number>(n * n).fill(0)
    this.ways = new Array<number>(n * n).fill(0)
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) {
        const relation = target.relations[i * n + j]
        const small = Math.min(this.radii[i], this.radii[j])
        const large = Math.max(this.radii[i], this.radii[j])
        const clearance = gap * pairRoom(small, large, relation !== APART)
        let distance = relation === APART ? large + small + clearance : large - small - clearance
        if (relation === CROSSING) distance = lensDistance(small, large, target.overlaps[i * n + j])
        this.distances[i * n + j] = this.distances[j * n + i] = distance
        this.ways[i * n + j] = this.ways[j * n + i] = relation === APART ? Infinity : distance
      }
    for (let k = 0; k < n; k++)
      for (let i = 0; i < n; i++)
        for (let j = 0; j < n; j++)
          this.ways[i * n + j] = Math.min(this.ways[i * n + j], this.ways[i * n + k] + this.ways[k * n + j])
  }

  /** The variables of the circles. `shake` is how far they are thrown from the likeliest places before they settle. */
  circles(random: Random, shake: number): number[] {
    const centres = this.scaled(random)
    if (shake) for (let i = 0; i < centres.length; i++) centres[i] += shake * (2 * random() - 1)
    const inertia = new Array<number>(centres.length).fill(1)
    // First the curves spread out as far as they are free to, and then they get the distances exactly.
    if (this.target.relations.some((relation, at) => relation !== CROSSING && at % (this.radii.length + 1)))
      minimise(centres, (sum) => this.addTo(sum, centres, 0.003), { steps: 40, stall: 1e-5, enough: 0, inertia })
    minimise(centres, (sum) => this.addTo(sum, centres, 0), { steps: 20, stall: 0.01, enough: 1e-16, inertia })
    const variables: number[] = []
    this.radii.forEach((radius, set) => {
      variables.push(centres[2 * set], centres[2 * set + 1], Math.log(radius), 0, 0)
    })
    return variables
  }

  /** Classical multidimensional scaling (Torgerson, 1952) of the ways, which lays a chain out straight. */
  private scaled(random: Random): Float64Array {
    const n = this.radii.length
    const squares = this.ways.map((way, at) => (way < Infinity ? way : this.distances[at]) ** 2)
    const centres = new Float64Array(2 * n)
    let first: number[] = []
    for (let axis = 0; axis < 2; axis++) {
      let vector = this.radii.map(() => random() - 0.5)
      let next = vector.slice()
      let value = 0
      for (let step = 0; step < 12; step++) {
        let mean = 0
        let along = 0
        let norm = 0
        for (let i = 0; i < n; i++) {
          mean += vector[i] / n
          if (axis) along += vector[i] * first[i]
        }
        for (let i = 0; i < n; i++) {
          vector[i] -= mean + (axis ? along * first[i] : 0)
          norm += vector[i] * vector[i]
        }
        for (let i = 0; i < n; i++) vector[i] /= Math.sqrt(norm) || 1
        value = 0
        for (let i = 0; i < n; i++) {
          next[i] = 0
          for (let j = 0; j < n; j++) next[i] -= (squares[i * n + j] * vector[j]) / 2
          value += next[i] * vector[i]
        }
        ;[vector, next] = [next, vector]
      }
      first = next
      // The slight disorder parts twins, and lets a line fold where it has to.
      for (let i = 0; i < n; i++) centres[2 * i + axis] = Math.sqrt(Math.max(0, value)) * first[i] + 1e-4 * random()
    }
    return centres
  }

  private addTo(sum: Residuals, centres: Float64Array, spread: number): void {
    const n = this.radii.length
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) {
        const relation = this.target.relations[i * n + j]
        const dx = centres[2 * i] - centres[2 * j]
        const dy = centres[2 * i + 1] - centres[2 * j + 1]
        const distance = Math.sqrt(dx * dx + dy * dy) || 1e-12
        const excess = distance - this.distances[i * n + j]
        const slack = relation === APART ? excess : -excess
        if (relation === CROSSING || slack < 0) addPair(sum, i, j, dx / distance, dy / distance, excess, 1)
        if (relation === CROSSING || !spread) continue
        if (this.ways[i * n + j] === Infinity || relation >= INSIDE) {
          // Unrelated curves gather, and an inner one makes for the middle.
          addPair(sum, i, j, 1, 0, dx, spread)
          addPair(sum, i, j, 0, 1, dy, spread)
          continue
        }
        const nearness = ELBOW_ROOM / (ELBOW_ROOM + Math.max(0, slack))
        const rate = (-nearness * nearness) / distance
        addPair(sum, i, j, rate * dx, rate * dy, ELBOW_ROOM * nearness - Math.min(0, slack), 4 * spread)
      }
  }
}

/** Adds a residual that depends on the offset of centre `i` from centre `j`. */
function addPair(
  sum: Residuals,
  i: number,
  j: number,
  byX: number,
  byY: number,
  residual: number,
  weight: number,
): void {
  sum.slope(2 * i, byX)
  sum.slope(2 * i + 1, byY)
  sum.slope(2 * j, -byX)
  sum.slope(2 * j + 1, -byY)
  sum.add(residual, weight)
}
