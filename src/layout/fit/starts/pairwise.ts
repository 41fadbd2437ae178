import { classicalScaling } from '../../../numerics/classical-scaling.js'
import { hypot, log } from '../../../numerics/elementary.js'
import { minimise, type Residuals } from '../../../numerics/least-squares.js'
import type { Random } from '../../../numerics/random.js'
import { STRIDE, X, Y } from '../model/conic.js'
import { APART, CROSSING, type Target } from '../model/target.js'
import { GAP, pairGapShare } from '../residuals/pair-gaps.js'
import { lensDistance } from './lens.js'

/** The gap at which curves that need not meet push each other half as hard as when they touch. */
const HALF_PUSH = 0.2
/** The weight of spreading out, against that of a right distance. */
const SPREAD = 0.003
/** A step of spreading links every pair, so many sets share a number of them. */
const SPREADING = { steps: 40, forAllSets: 1200 }
/** The inertia of a centre that must not move. */
const PINNED = 1e12
/** A distance is right if it is off by less than this share of the way to where the two circles would touch. */
const NEAR_ENOUGH = 1e-4

/** Circles of the right sizes, placed so that each pair alone overlaps as it should. */
export class PairwiseStart {
  readonly target: Target
  /** Between centres, at `i * setCount + j`: right for sets that cross, and the limit for those that do not. */
  private readonly distances: Float64Array
  /** The same by the shortest way through sets that overlap, which is infinite if there is none. */
  private readonly ways: Float64Array

  constructor(target: Target) {
    const { setCount: n, radii, relations, overlaps } = target
    const distances = new Float64Array(n * n)
    const ways = new Float64Array(n * n)
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) {
        const relation = relations[i * n + j]
        const small = Math.min(radii[i], radii[j])
        const large = Math.max(radii[i], radii[j])
        const reach = small + GAP * pairGapShare(small, large, relation !== APART)
        let distance = relation === APART ? large + reach : large - reach
        if (relation === CROSSING) distance = lensDistance(small, large, overlaps[i * n + j])
        distances[i * n + j] = distances[j * n + i] = distance
        ways[i * n + j] = ways[j * n + i] = relation === APART ? Infinity : distance
      }
    // Floyd and Warshall's shortest paths.
    for (let k = 0; k < n; k++)
      for (let i = 0; i < n; i++)
        for (let j = 0; j < n; j++) ways[i * n + j] = Math.min(ways[i * n + j], ways[i * n + k] + ways[k * n + j])
    this.target = target
    this.distances = distances
    this.ways = ways
  }

  /** The variables of the circles. `shake` is how far they are thrown from the likeliest places before they settle. */
  circles(random: Random, shake: number): number[] {
    const lengths = this.ways.map((way, at) => (way < Infinity ? way : this.distances[at]))
    const centres = classicalScaling(lengths, this.target.setCount, random)
    // Even the slightest disorder parts twins, and lets a line fold where it has to.
    for (let i = 0; i < centres.length; i++) centres[i] += (shake + 1e-4) * (2 * random() - 1)
    return this.settle(centres, [])
  }

  /** The variables of the `given` curves, and of circles for the other sets. */
  around(given: readonly (number[] | undefined)[], random: Random): number[] {
    if (given.every(Boolean)) return given.flatMap((variables) => variables!)
    const first = given.find(Boolean)!
    const places = given.flatMap((own) => [X, Y].map((axis) => own?.[axis] ?? first[axis] + random() - 0.5))
    return this.settle(Float64Array.from(places), given)
  }

  /** Whether some variables are of circles at which each pair overlaps just as it should, or else keeps its gap. */
  suitsEachPair(variables: readonly number[]): boolean {
    const { setCount: n, relations, radii } = this.target
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) {
        const [a, b] = [STRIDE * i, STRIDE * j]
        const wanted = this.distances[i * n + j]
        const excess = hypot(variables[a + X] - variables[b + X], variables[a + Y] - variables[b + Y]) - wanted
        const relation = relations[i * n + j]
        const error = relation === CROSSING ? Math.abs(excess) : relation === APART ? -excess : excess
        const fromTouching = Math.min(
          Math.abs(radii[i] + radii[j] - wanted),
          Math.abs(Math.abs(radii[i] - radii[j]) - wanted),
        )
        if (!(error < NEAR_ENOUGH * fromTouching)) return false
      }
    return true
  }

  /** First the circles spread out as far as they are free to, and then they get the distances exactly. */
  private settle(centres: Float64Array, given: readonly (number[] | undefined)[]): number[] {
    const { setCount, radii, crossingPairs } = this.target
    const inertia = centres.map((_, at) => (given[at >> 1] ? PINNED : 1))
    const steps = Math.min(SPREADING.steps, SPREADING.forAllSets / setCount)
    if (2 * crossingPairs < setCount * (setCount - 1))
      minimise(centres, (sum) => this.addTo(sum, centres, SPREAD), { steps, stall: 1e-5, inertia })
    minimise(centres, (sum) => this.addTo(sum, centres, 0), { steps: 20, stall: 0.01, enough: 1e-16, inertia })
    const variables: number[] = []
    for (let set = 0; set < setCount; set++)
      variables.push(...(given[set] ?? [centres[2 * set], centres[2 * set + 1], log(radii[set]), 0, 0]))
    return variables
  }

  private addTo(sum: Residuals, centres: Float64Array, spread: number): void {
    const { setCount: n, relations } = this.target
    for (let i = 0; i < n; i++)
      for (let j = 0; j < i; j++) {
        const relation = relations[i * n + j]
        const dx = centres[2 * i] - centres[2 * j]
        const dy = centres[2 * i + 1] - centres[2 * j + 1]
        const distance = Math.sqrt(dx * dx + dy * dy) || 1e-12
        const excess = distance - this.distances[i * n + j]
        const slack = relation === APART ? excess : -excess
        if (relation === CROSSING || slack < 0) {
          sum.relativeSlope(i, j, dx / distance, dy / distance)
          sum.add(excess, 1)
        }
        if (relation === CROSSING || !spread) continue
        if (relation === APART && this.ways[i * n + j] < Infinity) {
          const nearness = HALF_PUSH / (HALF_PUSH + Math.max(0, slack))
          const rate = (-nearness * nearness) / distance
          sum.relativeSlope(i, j, rate * dx, rate * dy)
          sum.add(HALF_PUSH * nearness - Math.min(0, slack), 4 * spread)
        } else {
          // An inner curve makes for the middle, and unrelated ones gather.
          sum.relativeSlope(i, j, 1, 0)
          sum.add(dx, spread)
          sum.relativeSlope(i, j, 0, 1)
          sum.add(dy, spread)
        }
      }
  }
}
