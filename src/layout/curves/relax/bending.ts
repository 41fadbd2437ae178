import { TURN } from '../../../geometry/ellipse.js'
import { atLeast } from '../../../numerics/buffers.js'
import { atan2 } from '../../../numerics/elementary.js'
import type { QuadraticModel } from '../../../numerics/quadratic-model.js'
import type { Stroke } from './junctions.js'
import type { Mesh } from './mesh.js'

/** B is the square of a contour's radius, but at most of this length, and of the next over the root of the faces. */
const LONGEST_BEND = 0.17
const CROWDED_BEND = 0.35
/** How much stiffer a contour is when it is held to a circle. */
const RIGID = 10000
/** How an inner node resists sliding, against tension and against bending. */
const SPACING = 30
const SPACING_IN_BENDS = 10
/** B is at most this many times the length of a segment, or a large curve could never turn round a tiny face. */
const STIFFEST = 3

/** The angle between a chord and its arc, from half the chord over the radius. */
const arcsine = (x: number): number => x * (1 + x * x * (1 / 6 + x * x * (3 / 40 + (x * x * 5) / 112)))

/**
 * ½·B·∫(κ − mean κ)² along each stroke, through its crossings, which is zero for a circle. It is summed over joints:
 * first the passes, and then the inner nodes of each edge.
 */
export class Bending {
  /** For each contour, the signed curvature of the circle that it is held to, or 0. */
  readonly circles: Float64Array
  private count = 0
  /** The two darts that leave each joint, backward and forward. */
  private darts = new Int32Array(0)
  private turns = new Float64Array(0)

  // Held fixed during a step.
  private stiffness = new Float64Array(0)
  private curvatures = new Float64Array(0)
  /** For each pass and then each edge, the stiffness of its strokes, and that times their curvature. */
  private readonly sums: Float64Array

  constructor(private readonly mesh: Mesh) {
    const { contours, passes, edgeCount } = mesh.skeleton
    this.circles = new Float64Array(contours.length)
    this.sums = new Float64Array(2 * (passes.length + edgeCount))
  }

  /** Lists the joints of a new mesh. */
  connect(): void {
    const { mesh } = this
    const { passes, edgeCount } = mesh.skeleton
    this.count = passes.length + mesh.segmentCount - edgeCount
    this.darts = atLeast(this.darts, 2 * this.count)
    this.turns = atLeast(this.turns, this.count)
    this.stiffness = atLeast(this.stiffness, this.count)
    this.curvatures = atLeast(this.curvatures, this.count)
    let at = 0
    for (const { back, ahead } of passes) {
      this.darts[at++] = mesh.firstDart(back)
      this.darts[at++] = mesh.firstDart(ahead)
    }
    for (let e = 0; e < edgeCount; e++)
      for (let s = mesh.first[e] + 1; s < mesh.first[e + 1]; s++) {
        this.darts[at++] = 2 * s - 1
        this.darts[at++] = 2 * s
      }
    this.measure()
  }

  /** Finds the turn at each joint, after the nodes have moved. */
  measure(): void {
    const { darts, turns } = this
    const { units } = this.mesh
    for (let joint = 0; joint < this.count; joint++) {
      const a = darts[2 * joint] & ~1
      const b = darts[2 * joint + 1] & ~1
      const sign = (darts[2 * joint] ^ darts[2 * joint + 1]) & 1 ? 1 : -1
      const sine = units[a] * units[b + 1] - units[a + 1] * units[b]
      turns[joint] = atan2(sign * sine, sign * (units[a] * units[b] + units[a + 1] * units[b + 1]))
    }
  }

  calibrate(): void {
    const { mesh, darts, sums, stiffness, curvatures } = this
    const { passes, strokes, edgeCount } = mesh.skeleton
    sums.fill(0)
    for (const stroke of strokes) this.addStroke(stroke)
    for (let at = 0, joint = 0; at < passes.length + edgeCount; at++)
      for (let left = at < passes.length ? 1 : mesh.segmentsIn(at - passes.length) - 1; left > 0; left--, joint++) {
        const longer = Math.max(mesh.lengths[darts[2 * joint] >> 1], mesh.lengths[darts[2 * joint + 1] >> 1])
        const curvature = sums[2 * at + 1] / sums[2 * at]
        const rigid = sums[2 * at] * curvature * curvature > RIGID / 2
        curvatures[joint] = Math.max(-1 / longer, Math.min(1 / longer, curvature))
        stiffness[joint] = Math.min(sums[2 * at], (rigid ? RIGID : STIFFEST) * longer)
      }
  }

  private addStroke({ contour, halfEdges, passes }: Stroke): void {
    const { mesh, turns, sums } = this
    const { first, lengths, edgeLengths, skeleton } = mesh
    const passCount = skeleton.passes.length
    let turn = 0
    let length = 0
    for (const pass of passes) turn += pass & 1 ? -turns[pass >> 1] : turns[pass >> 1]
    for (const h of halfEdges) {
      const e = h >> 1
      length += edgeLengths[e]
      for (let s = first[e] + 1; s < first[e + 1]; s++) turn += (h & 1 ? -1 : 1) * turns[passCount + s - e - 1]
    }
    // The half segments next to a corner belong to no joint.
    if (passes.length < halfEdges.length)
      length -= (lengths[mesh.firstDart(halfEdges[0]) >> 1] + lengths[mesh.firstDart(halfEdges.at(-1)! ^ 1) >> 1]) / 2
    let radius = 0
    for (const h of skeleton.contours[contour].halfEdges) radius += edgeLengths[h >> 1] / TURN
    const bend = Math.min(radius, LONGEST_BEND, CROWDED_BEND / Math.sqrt(mesh.areas.length))
    const stiffness = this.circles[contour] ? RIGID * radius * radius : bend * bend
    const moment = stiffness * (this.circles[contour] || turn / length)
    for (const pass of passes) {
      sums[pass & ~1] += stiffness
      sums[pass | 1] += pass & 1 ? -moment : moment
    }
    for (const h of halfEdges) {
      sums[2 * passCount + (h & ~1)] += stiffness
      sums[2 * passCount + (h | 1)] += h & 1 ? -moment : moment
    }
  }

  /** Gives the energy, and adds its Gauss–Newton model to `system` if there is one. */
  evaluate(system?: QuadraticModel): number {
    const { darts, turns, stiffness, curvatures } = this
    const { nodes, lengths, units } = this.mesh
    const passCount = this.mesh.skeleton.passes.length
    let energy = 0
    for (let joint = 0; joint < this.count; joint++) {
      const back = darts[2 * joint]
      const ahead = darts[2 * joint + 1]
      const before = lengths[back >> 1]
      const after = lengths[ahead >> 1]
      const span = (before + after) / 2
      const half = curvatures[joint] / 2
      const excess = turns[joint] - arcsine(half * before) - arcsine(half * after)
      energy += (stiffness[joint] * excess * excess) / (2 * span)
      if (!system) continue
      const ax = back & 1 ? -units[back - 1] : units[back]
      const ay = back & 1 ? -units[back] : units[back + 1]
      const bx = ahead & 1 ? -units[ahead - 1] : units[ahead]
      const by = ahead & 1 ? -units[ahead] : units[ahead + 1]
      const byBefore = -half * (1 + (half * before) ** 2 / 2) - excess / (4 * span)
      const byAfter = -half * (1 + (half * after) ** 2 / 2) - excess / (4 * span)
      const node = nodes[back]
      system.relativeSlope(nodes[back ^ 1], node, ay / before + byBefore * ax, -ax / before + byBefore * ay)
      system.relativeSlope(nodes[ahead ^ 1], node, -by / after + byAfter * bx, bx / after + byAfter * by)
      system.term((stiffness[joint] * excess) / span, stiffness[joint] / span)
      if (joint < passCount) continue
      // Nothing else stops an inner node from sliding along its edge, so the ratio of its two segments is damped.
      system.relativeSlope(nodes[back ^ 1], node, ax / before, ay / before)
      system.relativeSlope(nodes[ahead ^ 1], node, -bx / after, -by / after)
      system.term(0, SPACING * span + SPACING_IN_BENDS * (stiffness[joint] / span) * (turns[joint] ** 2 + 0.01))
    }
    return energy
  }
}
