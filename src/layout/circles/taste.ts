// What makes a drawing look designed. Each term adds its gradient and returns its energy; states are as in gaps.ts.
import { arcsOf, type Curve, wrapped } from './arcs.js'

/** Beyond this cosine a crossing looks like a touch. */
const SHARPEST = 0.6
const OPENING = 30
const SPACING = 4
const LIKENESS = 40

/** Curves shrink until their seats and margins stop them. */
export function shrink(state: Float64Array, curves: number, gradient: Float64Array): number {
  let energy = 0
  for (let a = 0; a < 3 * curves; a += 3) {
    energy += state[a + 2]
    gradient[a + 2] += 1
  }
  return energy
}

/** Curves keep within `radius` of the origin. */
export function gather(state: Float64Array, curves: number, radius: number, weight: number, gradient: Float64Array) {
  let energy = 0
  for (let a = 0; a < 3 * curves; a += 3) {
    const d = Math.sqrt(state[a] ** 2 + state[a + 1] ** 2 + 0.1 * state[a + 2] ** 2)
    const excess = d + state[a + 2] - radius
    if (excess <= 0) continue
    energy += 0.5 * weight * excess * excess
    gradient[a] += (weight * excess * state[a]) / d
    gradient[a + 1] += (weight * excess * state[a + 1]) / d
    gradient[a + 2] += weight * excess * (1 + (0.1 * state[a + 2]) / d)
  }
  return energy
}

/** Curves cross at an open angle. */
export function openCrossings(state: Float64Array, crossings: readonly number[], gradient: Float64Array): number {
  let energy = 0
  for (let i = 0; i < crossings.length; i += 2) {
    const a = crossings[i]
    const b = crossings[i + 1]
    const dx = state[a] - state[b]
    const dy = state[a + 1] - state[b + 1]
    const ra = state[a + 2]
    const rb = state[b + 2]
    const cosine = (ra * ra + rb * rb - dx * dx - dy * dy) / (2 * ra * rb)
    const excess = Math.abs(cosine) - SHARPEST
    if (excess <= 0) continue
    energy += OPENING * excess * excess
    const force = (2 * OPENING * excess * Math.sign(cosine)) / (ra * rb)
    gradient[a] -= force * dx
    gradient[a + 1] -= force * dy
    gradient[a + 2] += force * (ra - cosine * rb)
    gradient[b] += force * dx
    gradient[b + 1] += force * dy
    gradient[b + 2] += force * (rb - cosine * ra)
  }
  return energy
}

/** Two arcs of a curve that part the same two zones, and so might as well be equally long. */
export interface Twins {
  host: number
  /** The curves at the start and end of one arc, and then of the other. */
  ends: readonly number[]
  /** The difference in angle between the arcs, less what the directions to those curves account for. */
  offset: number
  weight: number
}

const END_SIGNS = [-1, 1, 1, -1]

function imbalance(state: Float64Array, host: number, ends: readonly number[]): number {
  let sum = 0
  for (let i = 0; i < 4; i++)
    sum += END_SIGNS[i] * Math.atan2(state[ends[i] + 1] - state[host + 1], state[ends[i]] - state[host])
  return sum
}

export function findTwins(curves: readonly Curve[], state: Float64Array): Twins[] {
  const twins: Twins[] = []
  curves.forEach(({ r }, index) => {
    const arcs = arcsOf(curves, index)
    const host = 3 * index
    arcs.forEach((arc, i) => {
      const twin = arcs.find((other, j) => j > i && other.zone === arc.zone)
      if (!twin) return
      const ends = [arc.first, arc.last, twin.first, twin.last].map((curve) => 3 * curve)
      const difference = arc.to - arc.from - (twin.to - twin.from)
      twins.push({ host, ends, offset: difference - imbalance(state, host, ends), weight: SPACING * r })
    })
  })
  return twins
}

/** Twin arcs become equal, which makes chains straight and spaces petals evenly. */
export function spaceEvenly(state: Float64Array, twins: readonly Twins[], gradient: Float64Array): number {
  let energy = 0
  for (const { host, ends, offset, weight } of twins) {
    const difference = wrapped(imbalance(state, host, ends) + offset)
    energy += 0.5 * weight * difference * difference
    for (let i = 0; i < 4; i++) {
      const end = ends[i]
      const dx = state[end] - state[host]
      const dy = state[end + 1] - state[host + 1]
      const force = (END_SIGNS[i] * weight * difference) / (dx * dx + dy * dy)
      gradient[end] -= force * dy
      gradient[end + 1] += force * dx
      gradient[host] += force * dy
      gradient[host + 1] -= force * dx
    }
  }
  return energy
}

/** The curves of each group, given by index, approach one radius. */
export function matchRadii(state: Float64Array, groups: readonly number[][], gradient: Float64Array): number {
  let energy = 0
  for (const group of groups) {
    let mean = 0
    for (const curve of group) mean += state[3 * curve + 2] / group.length
    for (const curve of group) {
      const excess = state[3 * curve + 2] - mean
      energy += 0.5 * LIKENESS * excess * excess
      gradient[3 * curve + 2] += LIKENESS * excess
    }
  }
  return energy
}
