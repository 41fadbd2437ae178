import type { Residuals } from '../../../numerics/least-squares.js'
import { distance } from '../../../numerics/vector.js'
import type { MovingDisc } from './moving-disc.js'
import { type Corner, crossingOf, type Pair, type Relation, type Topology } from './topology.js'

// The margins: between curves that are apart or nested, across a lens or a crescent, from a crossing to a third curve.
const APART_MARGIN = 1.2
const NESTED_MARGIN = 0.7
const OVERLAP_MARGIN = 1.2
const CORNER_MARGIN = 1
const LEAST_RADIUS = 1

/** Within this share of the way out from a circle's centre, the cone of the distance is rounded off. */
const TIP = 0.1
/** A gap within this much of its margin is soon to close, so the model gets to know of it. Corners are dearer. */
const FORESIGHT = 1.5
const CORNER_FORESIGHT = 0.5
/** Such a gap pushes with no force. It resists change by the first of these, over its slack plus the second. */
const CAUTION = 0.5
const LEAST_SLACK = 0.1

/** The gap `sign * d + ofA * a.r + ofB * b.r` of two discs whose centres are `d` apart. */
interface Gap {
  sign: number
  ofA: number
  ofB: number
  /** Without one, it is the radius of the room `b`. */
  margin?: number
}

const CURVE_GAPS: Record<Relation, readonly Gap[]> = {
  apart: [{ sign: 1, ofA: -1, ofB: -1, margin: APART_MARGIN }],
  inside: [{ sign: -1, ofA: 1, ofB: -1, margin: NESTED_MARGIN }],
  around: [{ sign: -1, ofA: -1, ofB: 1, margin: NESTED_MARGIN }],
  crossing: [
    { sign: -1, ofA: 1, ofB: 1, margin: OVERLAP_MARGIN },
    { sign: 1, ofA: 1, ofB: -1, margin: OVERLAP_MARGIN },
    { sign: 1, ofA: -1, ofB: 1, margin: OVERLAP_MARGIN },
  ],
}
const ROOM_OUTSIDE: Gap = { sign: 1, ofA: -1, ofB: 0, margin: undefined }
const ROOM_INSIDE: Gap = { sign: -1, ofA: 1, ofB: 0, margin: undefined }

/** A cost that is zero while each gap of a topology has its margin, and grows without bound as one closes. */
export class Barrier {
  constructor(
    private readonly curves: readonly MovingDisc[],
    private readonly topology: Topology,
    private readonly firmness: number,
  ) {}

  addTo(sum: Residuals): void {
    const { curvePairs, roomPairs, corners } = this.topology
    for (const curve of this.curves) {
      curve.slopes(sum, 0, 0, 1)
      this.press(sum, curve.r, LEAST_RADIUS)
    }
    for (const pair of curvePairs) for (const gap of CURVE_GAPS[pair.relation]) this.pressPair(sum, pair, gap)
    for (const pair of roomPairs) this.pressPair(sum, pair, pair.relation === 'apart' ? ROOM_OUTSIDE : ROOM_INSIDE)
    // Curves that have come apart have no crossings to measure.
    if (sum.cost < Infinity) for (const corner of corners) this.pressCorner(sum, corner)
  }

  /** Counts a gap, whose slopes `sum` has just been told. Gives the force that holds it open. */
  private press(sum: Residuals, gap: number, margin: number): number {
    if (gap >= margin) {
      sum.term(0, CAUTION / (gap - margin + LEAST_SLACK))
      return 0
    }
    // √ratio + 1/√ratio - 2 starts flat at the margin, and has no bound at a gap of zero.
    const ratio = margin / gap
    const root = Math.sqrt(ratio)
    const force = 0.5 * this.firmness * root * (ratio - 1)
    sum.cost += gap > 0 ? 2 * this.firmness * margin * (root + 1 / root - 2) : Infinity
    sum.term(-force, (0.25 * this.firmness * root * (3 * ratio - 1)) / gap)
    return force
  }

  private pressPair(sum: Residuals, { a, b }: Pair, { sign, ofA, ofB, margin = b.r }: Gap): void {
    const d = distance(a, b)
    const radii = ofA * a.r + ofB * b.r
    const tip = sign < 0 ? TIP * radii : 0
    const isRounded = d < tip
    const gap = radii + sign * (isRounded ? (d * d + tip * tip) / (2 * tip) : d)
    if (gap >= margin + FORESIGHT) return
    const span = isRounded ? tip : d
    const ux = (sign * (a.x - b.x)) / span
    const uy = (sign * (a.y - b.y)) / span
    const outward = isRounded ? 1 - 0.5 * TIP * (1 - (d / tip) ** 2) : 1
    a.slopes(sum, ux, uy, outward * ofA)
    b.slopes(sum, -ux, -uy, outward * ofB)
    const force = this.press(sum, gap, margin)
    if (sign > 0 || !force) return
    // A disc that is held inside a curve is also held sideways, by the bend of the curve.
    for (let axis = isRounded ? 0 : 1; axis < 2; axis++) {
      const tx = isRounded ? axis : -uy
      const ty = isRounded ? 1 - axis : ux
      a.slopes(sum, tx, ty, 0)
      b.slopes(sum, -tx, -ty, 0)
      sum.term(0, force / span)
    }
  }

  private pressCorner(sum: Residuals, { a, b, side, third, sign }: Corner): void {
    const crossing = crossingOf(a, b, side)
    const d = distance(crossing, third)
    const gap = sign * (d - third.r)
    if (gap >= CORNER_MARGIN + CORNER_FORESIGHT) return
    // The crossing follows each of its circles along that circle's normal.
    const ax = crossing.x - a.x
    const ay = crossing.y - a.y
    const bx = crossing.x - b.x
    const by = crossing.y - b.y
    const cx = (sign * (crossing.x - third.x)) / (d || 1)
    const cy = (sign * (crossing.y - third.y)) / (d || 1)
    const byA = (cx * by - cy * bx) / (ax * by - ay * bx)
    const byB = (ax * cy - ay * cx) / (ax * by - ay * bx)
    a.slopes(sum, byA * ax, byA * ay, byA * a.r)
    b.slopes(sum, byB * bx, byB * by, byB * b.r)
    third.slopes(sum, -cx, -cy, -sign)
    this.press(sum, gap, CORNER_MARGIN)
  }
}
