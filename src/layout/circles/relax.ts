import type { Curve, Disc } from './arcs.js'
import { Barrier } from './barrier.js'
import { findGaps, type Gaps } from './gaps.js'
import { minimise, type Objective } from './minimise.js'
import type { Seat } from './seats.js'
import { findTwins, gather, matchRadii, openCrossings, shrink, spaceEvenly, type Twins } from './taste.js'

export interface Scene {
  curves: Curve[]
  seats: Seat[]
}

export interface Stage {
  /** How hard gaps push back. Soft gaps let things slide into place, and firm ones get nearly all of their margin. */
  firmness: number
  steps: number
  /** Whether the drawing is in several pieces, which only a pull toward the middle holds together. */
  isLoose?: boolean
  /** Groups of curves that should be of one size. */
  peers?: readonly number[][]
  /** A linear projection of states, onto those to which the drawing is to be kept. */
  project?: (state: Float64Array) => void
}

/** How far a drawing may reach from its middle, over the radius of a disc with its curves' area: seven in a row. */
const SPRAWL = 2

export function stateOf(discs: readonly Disc[]): Float64Array {
  const state = new Float64Array(3 * discs.length)
  discs.forEach(({ x, y, r }, i) => {
    state[3 * i] = x
    state[3 * i + 1] = y
    state[3 * i + 2] = r
  })
  return state
}

export const curvesAt = (curves: readonly Curve[], state: Float64Array): Curve[] =>
  curves.map(({ set }, i) => ({ x: state[3 * i], y: state[3 * i + 1], r: state[3 * i + 2], set }))

class Energy implements Objective {
  private readonly count: number
  private readonly barrier: Barrier
  private readonly twins: Twins[]
  private readonly size: number
  /** Gaps this much wider than their margin go unwatched, until some disc has moved a quarter as far. */
  private readonly slack: number
  private readonly surveyed: Float64Array
  private gaps: Gaps

  constructor(
    curves: readonly Curve[],
    state: Float64Array,
    private readonly stage: Stage,
  ) {
    this.count = curves.length
    this.barrier = new Barrier(state.length, this.count, stage.firmness)
    this.twins = findTwins(curves, state)
    this.size = Math.sqrt(curves.reduce((sum, { r }) => sum + r * r, 0))
    this.slack = Math.max(6, this.size / 4)
    this.surveyed = state.slice()
    this.gaps = findGaps(state, this.count, this.slack)
  }

  evaluate(state: Float64Array, gradient: Float64Array): number {
    const { count, gaps, size, stage } = this
    const walls = this.barrier.evaluate(state, gaps, gradient)
    if (walls === Infinity) return walls
    return (
      walls +
      shrink(state, count, gradient) +
      gather(state, count, stage.isLoose ? 0 : SPRAWL * size, (stage.isLoose ? 0.3 : 3) / size, gradient) +
      openCrossings(state, gaps.crossings, gradient) +
      spaceEvenly(state, this.twins, gradient) +
      (stage.peers ? matchRadii(state, stage.peers, gradient) : 0)
    )
  }

  precondition(vector: Float64Array): void {
    const { project, firmness } = this.stage
    project?.(vector)
    for (let a = 0; a < vector.length; a += 3) {
      const ease = 1 / (firmness + this.barrier.stiffness[a])
      vector[a] *= ease
      vector[a + 1] *= ease
      vector[a + 2] *= ease
    }
    project?.(vector)
  }

  arrive(state: Float64Array): number {
    let drift = 0
    for (let i = 0; i < state.length; i++) drift = Math.max(drift, Math.abs(state[i] - this.surveyed[i]))
    // A gap closes by less than five times the furthest that any coordinate moves.
    const allowed = this.slack / 5
    if (drift < allowed / 2) return allowed - drift
    this.surveyed.set(state)
    this.gaps = findGaps(state, this.count, this.slack)
    return allowed
  }
}

/** Moves and resizes the curves toward the smallest good-looking drawing in which all seats fit. No region comes or goes. */
export function relax({ curves, seats }: Scene, stage: Stage): Scene {
  const state = stateOf([...curves, ...seats])
  minimise(new Energy(curves, state, stage), state, stage.steps, 1e-4 * curves.length)
  const first = 3 * curves.length
  return {
    curves: curvesAt(curves, state),
    seats: seats.map(({ r, zone }, i) => ({ x: state[first + 3 * i], y: state[first + 3 * i + 1], r, zone })),
  }
}

/** Moves the mean of the curves' centres to the origin, and scales about it. */
export function centred({ curves, seats }: Scene, scale = 1): Scene {
  const mx = curves.reduce((sum, { x }) => sum + x, 0) / curves.length
  const my = curves.reduce((sum, { y }) => sum + y, 0) / curves.length
  return {
    curves: curves.map(({ x, y, r, set }) => ({ x: scale * (x - mx), y: scale * (y - my), r: scale * r, set })),
    seats: seats.map(({ x, y, r, zone }) => ({ x: scale * (x - mx), y: scale * (y - my), r, zone })),
  }
}
