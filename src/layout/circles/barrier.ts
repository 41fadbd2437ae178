import { CORNER, crossingPoint, type Gaps } from './gaps.js'

/** Within this share of the way out from a circle's centre, the cone of the distance is rounded off. */
const TIP = 0.1
/** The least radius of a curve. */
const RADIUS = 1

/** An energy that is zero while every gap has its margin, and grows without bound as one closes. */
export class Barrier {
  /** Roughly the second derivative for each disc, at the disc's offset, as of the last `evaluate`. */
  readonly stiffness: Float64Array
  private readonly point = new Float64Array(2)
  private energy = 0.5

  constructor(
    size: number,
    private readonly curves: number,
    private readonly firmness: number,
  ) {
    this.stiffness = new Float64Array(size)
  }

  evaluate(state: Float64Array, gaps: Gaps, gradient: Float64Array): number {
    this.energy = 0
    this.stiffness.fill(0)
    for (let a = 0; a < 3 * this.curves; a += 3)
      if (state[a + 2] < RADIUS) gradient[a + 2] += this.press(state[a + 2], RADIUS, a, a)
    this.pressPairs(state, gaps.pairs, gradient)
    if (this.energy < Infinity) this.pressCorners(state, gaps.corners, gradient)
    return this.energy
  }

  /** Counts a gap between two discs that is under its margin, and gives the derivative by the gap. */
  private press(gap: number, margin: number, a: number, b: number): number {
    if (!(gap > 0)) {
      this.energy = Infinity
      return 0
    }
    const ratio = margin / gap
    const root = Math.sqrt(ratio)
    this.energy += this.firmness * margin * (root + 1 / root - 2)
    const stiffness = (this.firmness * root * ratio) / gap
    this.stiffness[a] += stiffness
    this.stiffness[b] += stiffness
    return 0.5 * this.firmness * root * (1 - ratio)
  }

  private pressPairs(state: Float64Array, pairs: readonly number[], gradient: Float64Array): void {
    for (let i = 0; i < pairs.length; i += 6) {
      const a = pairs[i] | 0
      const b = pairs[i + 1] | 0
      const sign = pairs[i + 2]
      const margin = pairs[i + 5]
      const dx = state[a] - state[b]
      const dy = state[a + 1] - state[b + 1]
      const radii = pairs[i + 3] * state[a + 2] + pairs[i + 4] * state[b + 2]
      const d = Math.sqrt(dx * dx + dy * dy)
      const tip = sign < 0 ? TIP * radii : 0
      const isRounded = d < tip
      const gap = radii + sign * (isRounded ? (d * d + tip * tip) / (2 * tip) : d)
      if (gap >= margin) continue
      const force = this.press(gap, margin, a, b)
      const along = (force * sign) / (isRounded ? tip : d)
      const outward = isRounded ? force * (1 - 0.5 * TIP * (1 - (d / tip) ** 2)) : force
      gradient[a] += along * dx
      gradient[a + 1] += along * dy
      gradient[a + 2] += outward * pairs[i + 3]
      gradient[b] -= along * dx
      gradient[b + 1] -= along * dy
      gradient[b + 2] += outward * pairs[i + 4]
    }
  }

  private pressCorners(state: Float64Array, corners: readonly number[], gradient: Float64Array): void {
    const { point } = this
    for (let i = 0; i < corners.length; i += 5) {
      const a = corners[i] | 0
      const b = corners[i + 1] | 0
      const c = corners[i + 3] | 0
      crossingPoint(state, a, b, corners[i + 2], point)
      const cx = point[0] - state[c]
      const cy = point[1] - state[c + 1]
      const d = Math.sqrt(cx * cx + cy * cy)
      const gap = corners[i + 4] * (d - state[c + 2])
      if (gap >= CORNER) continue
      const force = corners[i + 4] * this.press(gap, CORNER, a, b)
      // The crossing follows each of its circles along that circle's normal, so the force is shared between the normals.
      const ax = point[0] - state[a]
      const ay = point[1] - state[a + 1]
      const bx = point[0] - state[b]
      const by = point[1] - state[b + 1]
      const onC = force / (d || 1)
      const onA = (onC * (cx * by - cy * bx)) / (ax * by - ay * bx)
      const onB = (onC * (ax * cy - ay * cx)) / (ax * by - ay * bx)
      gradient[a] += onA * ax
      gradient[a + 1] += onA * ay
      gradient[a + 2] += onA * state[a + 2]
      gradient[b] += onB * bx
      gradient[b + 1] += onB * by
      gradient[b + 2] += onB * state[b + 2]
      gradient[c] -= onC * cx
      gradient[c + 1] -= onC * cy
      gradient[c + 2] -= force
      this.stiffness[c] += Math.abs(force) / gap
    }
  }
}
