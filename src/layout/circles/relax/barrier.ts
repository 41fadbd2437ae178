import type { Model } from './model.js'
import { APART, AROUND, crossing, findCrossing, INSIDE, type State, type Topology } from './topology.js'

// The margins: between curves that are apart or nested, across a lens or a crescent, from a crossing to a third curve.
const APART_MARGIN = 1.2
const NESTED_MARGIN = 0.7
const OVERLAP_MARGIN = 1.2
const CORNER_MARGIN = 1
const LEAST_RADIUS = 1

/** Within this share of the way out from a circle's centre, the cone of the distance is rounded off. */
const TIP = 0.1
/** A gap within this much of its margin is soon to close, so the model gets to know of it. */
const FORESIGHT = 1.5

/** An energy that is zero while each gap of a topology has its margin, and grows without bound as one closes. */
export class Barrier {
  /** How much the model shies from gaps that are soon to close. */
  caution = 0.5
  private energy = 0

  constructor(
    private readonly topology: Topology,
    private readonly firmness: number,
  ) {}

  /** The energy of a state, whose terms are also added to `model`. */
  evaluate(state: State, model?: Model): number {
    const { curves, pairs } = this.topology
    this.energy = 0
    for (let a = 0; a < curves; a++) {
      model?.slope(a, 0, 0, 1)
      this.press(state[3 * a + 2], LEAST_RADIUS, model)
    }
    for (let i = 0; i < pairs.length; i += 3) {
      const a = pairs[i]
      const b = pairs[i + 1]
      const relation = pairs[i + 2]
      const rb = state[3 * b + 2]
      const square = (state[3 * a] - state[3 * b]) ** 2 + (state[3 * a + 1] - state[3 * b + 1]) ** 2
      if (relation === APART && square > (state[3 * a + 2] + rb + APART_MARGIN + FORESIGHT) ** 2) continue
      const d = Math.sqrt(square)
      const sign = relation === APART ? 1 : -1
      if (b >= curves) this.pressPair(state, a, b, d, sign, -sign, 0, rb, model)
      else if (relation === APART) this.pressPair(state, a, b, d, 1, -1, -1, APART_MARGIN, model)
      else if (relation === INSIDE) this.pressPair(state, a, b, d, -1, 1, -1, NESTED_MARGIN, model)
      else if (relation === AROUND) this.pressPair(state, a, b, d, -1, -1, 1, NESTED_MARGIN, model)
      else {
        this.pressPair(state, a, b, d, -1, 1, 1, OVERLAP_MARGIN, model)
        this.pressPair(state, a, b, d, 1, 1, -1, OVERLAP_MARGIN, model)
        this.pressPair(state, a, b, d, 1, -1, 1, OVERLAP_MARGIN, model)
      }
    }
    if (this.energy < Infinity) this.pressCorners(state, model)
    return this.energy
  }

  /** Counts a gap, whose slopes the model has just been told. Gives the force that holds it open. */
  private press(gap: number, margin: number, model?: Model): number {
    if (gap >= margin) {
      model?.term(0, this.caution / (gap - margin + 0.1))
      return 0
    }
    // √ratio + 1/√ratio - 2 starts flat at the margin, and has no bound at a gap of zero.
    const ratio = margin / gap
    const root = Math.sqrt(ratio)
    this.energy += gap > 0 ? this.firmness * margin * (root + 1 / root - 2) : Infinity
    const force = 0.5 * this.firmness * root * (ratio - 1)
    model?.term(-force, (0.25 * this.firmness * root * (3 * ratio - 1)) / gap)
    return force
  }

  /** Counts the gap `sign * d + ofA * a.r + ofB * b.r`, for discs whose centres are `d` apart. */
  private pressPair(
    state: State,
    a: number,
    b: number,
    d: number,
    sign: number,
    ofA: number,
    ofB: number,
    margin: number,
    model?: Model,
  ): void {
    const radii = ofA * state[3 * a + 2] + ofB * state[3 * b + 2]
    const tip = sign < 0 ? TIP * radii : 0
    const isRounded = d < tip
    const gap = radii + sign * (isRounded ? (d * d + tip * tip) / (2 * tip) : d)
    if (gap >= margin + (model ? FORESIGHT : 0)) return
    if (!model) {
      this.press(gap, margin)
      return
    }
    const span = isRounded ? tip : d
    const ux = (sign * (state[3 * a] - state[3 * b])) / span
    const uy = (sign * (state[3 * a + 1] - state[3 * b + 1])) / span
    const outward = isRounded ? 1 - 0.5 * TIP * (1 - (d / tip) ** 2) : 1
    model.slope(a, ux, uy, outward * ofA)
    model.slope(b, -ux, -uy, outward * ofB)
    const force = this.press(gap, margin, model)
    if (sign > 0 || !force) return
    // A disc that is held inside a curve is also held sideways, by the bend of the curve.
    for (let axis = isRounded ? 0 : 1; axis < 2; axis++) {
      const tx = isRounded ? axis : -uy
      const ty = isRounded ? 1 - axis : ux
      model.slope(a, tx, ty, 0)
      model.slope(b, -tx, -ty, 0)
      model.term(0, force / span)
    }
  }

  private pressCorners(state: State, model?: Model): void {
    const { corners } = this.topology
    for (let i = 0; i < corners.length; i += 5) {
      const a = corners[i]
      const b = corners[i + 1]
      const c = corners[i + 3]
      const sign = corners[i + 4]
      findCrossing(state, a, b, corners[i + 2])
      const cx = crossing[0] - state[3 * c]
      const cy = crossing[1] - state[3 * c + 1]
      const d = Math.sqrt(cx * cx + cy * cy)
      const gap = sign * (d - state[3 * c + 2])
      if (gap >= CORNER_MARGIN + (model ? FORESIGHT / 3 : 0)) continue
      if (model) {
        // The crossing follows each of its circles along that circle's normal.
        const ax = crossing[0] - state[3 * a]
        const ay = crossing[1] - state[3 * a + 1]
        const bx = crossing[0] - state[3 * b]
        const by = crossing[1] - state[3 * b + 1]
        const byC = sign / (d || 1)
        const byA = (byC * (cx * by - cy * bx)) / (ax * by - ay * bx)
        const byB = (byC * (ax * cy - ay * cx)) / (ax * by - ay * bx)
        model.slope(a, byA * ax, byA * ay, byA * state[3 * a + 2])
        model.slope(b, byB * bx, byB * by, byB * state[3 * b + 2])
        model.slope(c, -byC * cx, -byC * cy, -sign)
      }
      this.press(gap, CORNER_MARGIN, model)
    }
  }
}
