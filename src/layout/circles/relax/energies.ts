// What makes a drawing look designed. Each function gives an energy, and adds its terms to the model if there is one.
import type { Model } from './model.js'
import type { Peers } from './peers.js'
import type { Symmetry } from './symmetry.js'
import type { State } from './topology.js'

/** Beyond this cosine a crossing looks like a touch. */
const SHARPEST = 0.6
const OPENING = 60

/** A spring on the quantity whose slopes the model has just been told. */
export function spring(stretch: number, stiffness: number, model?: Model): number {
  model?.term(stiffness * stretch, stiffness)
  return 0.5 * stiffness * stretch * stretch
}

/** Curves shrink until their seats and margins stop them. */
export function shrink(state: State, curves: number, model?: Model): number {
  let energy = 0
  for (let a = 0; a < curves; a++) {
    energy += state[3 * a + 2]
    if (model) model.gradient[3 * a + 2] += 1
  }
  return energy
}

/** Curves keep within `radius` of the origin. */
export function gather(state: State, curves: number, radius: number, stiffness: number, model?: Model): number {
  let energy = 0
  for (let a = 0; a < curves; a++) {
    const x = state[3 * a]
    const y = state[3 * a + 1]
    const r = state[3 * a + 2]
    // A share of the radius rounds off the distance at the origin.
    const d = Math.sqrt(x * x + y * y + 0.1 * r * r)
    if (d + r <= radius) continue
    model?.slope(a, x / d, y / d, 1 + (0.1 * r) / d)
    energy += spring(d + r - radius, stiffness, model)
    model?.damp(a, (stiffness * (d + r - radius)) / d, 0)
  }
  return energy
}

/** Curves cross at an open angle. */
export function openCrossings(state: State, crossings: readonly number[], model?: Model): number {
  let energy = 0
  for (let i = 0; i < crossings.length; i += 2) {
    const a = crossings[i]
    const b = crossings[i + 1]
    const dx = state[3 * a] - state[3 * b]
    const dy = state[3 * a + 1] - state[3 * b + 1]
    const ra = state[3 * a + 2]
    const rb = state[3 * b + 2]
    const per = 1 / (ra * rb)
    const cosine = 0.5 * per * (ra * ra + rb * rb - dx * dx - dy * dy)
    if (Math.abs(cosine) <= SHARPEST) continue
    model?.slope(a, -per * dx, -per * dy, per * (ra - cosine * rb))
    model?.slope(b, per * dx, per * dy, per * (rb - cosine * ra))
    energy += spring(cosine - Math.sign(cosine) * SHARPEST, OPENING, model)
  }
  return energy
}

/** The curves of each group approach one radius. */
export function matchRadii(state: State, groups: readonly Peers[], stiffness: number, model?: Model): number {
  let energy = 0
  for (const group of groups)
    for (let i = 1; i < group.length; i++) {
      model?.slope(group[i], 0, 0, 1)
      model?.slope(group[0], 0, 0, -1)
      energy += spring(state[3 * group[i] + 2] - state[3 * group[0] + 2], stiffness, model)
    }
  return energy
}

/** Each curve approaches the place where a symmetry puts its counterpart. */
export function matchImages(state: State, symmetries: readonly Symmetry[], stiffness: number, model?: Model): number {
  let energy = 0
  for (const { matrix, image } of symmetries)
    for (let a = 0; a < image.length; a++)
      for (let k = 0; k < 3; k++) {
        const byX = matrix[3 * k]
        const byY = matrix[3 * k + 1]
        const byR = matrix[3 * k + 2]
        model?.slope(a, byX, byY, byR)
        model?.slope(image[a], k === 0 ? -1 : 0, k === 1 ? -1 : 0, k === 2 ? -1 : 0)
        const moved = byX * state[3 * a] + byY * state[3 * a + 1] + byR * state[3 * a + 2]
        energy += spring(moved - state[3 * image[a] + k], stiffness, model)
      }
  return energy
}
