import { wrapped } from '../../../geometry/ellipse.js'
import { bit } from '../../../sets/zone.js'
import { type Arc, arcsOf, type Curve, encloses } from '../arcs.js'
import type { Scene } from './configuration.js'
import { spring } from './energies.js'
import type { Model } from './model.js'
import type { State } from './topology.js'

const SPACING = 4
const CENTRING = 10
/** A seat in the middle of its curve takes more room than one to the side, which larger drawings cannot spare. */
const MOST_CURVES_TO_CENTRE = 10

/** Two arcs of a curve that part the same two zones, and so might as well be equally long. */
interface Twins {
  host: number
  /** The curves at the start and end of one arc, and then of the other. */
  ends: readonly number[]
  /** The difference in angle between the arcs to begin with. It changes as the `imbalance` does, from `start`. */
  difference: number
  start: number
  stiffness: number
}

export interface Spacing {
  twins: Twins[]
  /** Curves that are links of a chain or hubs of petals, with the seat that belongs in the middle of each. */
  hubs: { host: number; seat: number }[]
}

const END_SIGNS = [-1, 1, 1, -1]

function imbalance(state: State, host: number, ends: readonly number[], model?: Model): number {
  let sum = 0
  for (let i = 0; i < 4; i++) {
    const dx = state[3 * ends[i]] - state[3 * host]
    const dy = state[3 * ends[i] + 1] - state[3 * host + 1]
    const per = END_SIGNS[i] / (dx * dx + dy * dy)
    sum += END_SIGNS[i] * Math.atan2(dy, dx)
    model?.slope(ends[i], -per * dy, per * dx, 0)
    model?.slope(host, per * dy, -per * dx, 0)
  }
  return sum
}

/** Whether every other arc is free, with a lone petal on each one between, and the curve holds no other. */
function isHub(curves: readonly Curve[], host: number, arcs: readonly Arc[], free: Arc): boolean {
  const isEveryOther = 2 * arcs.filter(({ zone }) => zone === free.zone).length === arcs.length
  return isEveryOther && !curves.some((other) => encloses(curves[host], other))
}

export function findSpacing({ curves, seats }: Scene, state: State): Spacing {
  const spacing: Spacing = { twins: [], hubs: [] }
  curves.forEach(({ r, set }, host) => {
    const arcs = arcsOf(curves, host)
    let free: Arc | undefined
    for (const [i, arc] of arcs.entries()) {
      const twin = arcs.find((other, j) => j > i && other.zone === arc.zone)
      if (!twin) continue
      const ends = [arc.first, arc.last, twin.first, twin.last]
      const difference = arc.to - arc.from - (twin.to - twin.from)
      spacing.twins.push({ host, ends, difference, start: imbalance(state, host, ends), stiffness: SPACING * r })
      if (arcs.every(({ zone }) => (zone & arc.zone) === arc.zone)) free = arc
    }
    if (!free || curves.length > MOST_CURVES_TO_CENTRE || !isHub(curves, host, arcs, free)) return
    const own = free.zone | bit(set)
    const seat = seats.findIndex(({ zone }) => zone === own)
    if (seat >= 0) spacing.hubs.push({ host, seat: curves.length + seat })
  })
  return spacing
}

/** Twin arcs become equal, which makes chains straight and spaces petals evenly, with room for a name between them. */
export function spaceEvenly(state: State, { twins, hubs }: Spacing, model?: Model): number {
  let energy = 0
  for (const { host, ends, difference, start, stiffness } of twins)
    energy += spring(difference + wrapped(imbalance(state, host, ends, model) - start), stiffness, model)
  for (const { host, seat } of hubs)
    for (let axis = 0; axis < 2; axis++) {
      model?.slope(seat, 1 - axis, axis, 0)
      model?.slope(host, axis - 1, -axis, 0)
      energy += spring(state[3 * seat + axis] - state[3 * host + axis], CENTRING, model)
    }
  return energy
}
