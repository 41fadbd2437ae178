import type { Disc } from '../arcs.js'
import { Barrier } from './barrier.js'
import type { Scene } from './configuration.js'
import { gather, matchImages, matchRadii, openCrossings, shrink } from './energies.js'
import { Model } from './model.js'
import type { Peers } from './peers.js'
import { findSpacing, spaceEvenly } from './spacing.js'
import type { Symmetry } from './symmetry.js'
import { type State, topologyOf } from './topology.js'

export interface Stage {
  /** How hard gaps push back. Soft gaps let things slide into place, and firm ones get nearly all of their margin. */
  firmness: number
  steps: number
  /** Whether the drawing is in several pieces, which only a pull toward the middle holds together. */
  isLoose?: boolean
  /** Groups of curves that should be of one size. */
  peers?: readonly Peers[]
  symmetries?: readonly Symmetry[]
  /** How hard peers and symmetries are insisted on. */
  strictness?: number
}

/** How far a drawing may reach from its middle, over the radius of a disc with its curves' area: ten in a row. */
const SPRAWL = 2
/** It is done when a whole step gains less than this for each curve. */
const ENOUGH = 2e-3

function stateOf(discs: readonly Disc[]): State {
  const state: State = []
  for (const { x, y, r } of discs) state.push(x, y, r)
  return state
}

/**
 * Moves and resizes the curves toward the smallest good-looking drawing in which all seats fit, by damped Newton steps.
 * No region comes or goes. Curves that touch or coincide have infinite energy, and are left as they are.
 */
export function relax({ curves, seats }: Scene, stage: Stage): Scene & { energy: number } {
  const { isLoose, peers = [], symmetries = [], strictness = 0 } = stage
  const count = curves.length
  const discs = count + seats.length
  let state = stateOf([...curves, ...seats])
  let trial = state.slice()
  const topology = topologyOf(state, count)
  const barrier = new Barrier(topology, stage.firmness)
  const spacing = findSpacing({ curves, seats }, state)
  const size = Math.sqrt(curves.reduce((sum, { r }) => sum + r * r, 0))
  const model = new Model()

  function energyOf(at: State, into?: Model): number {
    const walls = barrier.evaluate(at, into)
    if (walls === Infinity) return walls
    return (
      walls +
      shrink(at, count, into) +
      gather(at, count, isLoose ? 0 : SPRAWL * size, (isLoose ? 0.3 : 3) / size, into) +
      openCrossings(at, topology.crossings, into) +
      spaceEvenly(at, spacing, into) +
      matchRadii(at, peers, strictness, into) +
      matchImages(at, symmetries, strictness, into)
    )
  }

  let energy = energyOf(state)
  for (let steps = stage.steps; steps > 0 && energy < Infinity; steps--) {
    model.reset(discs)
    energyOf(state, model)
    for (let disc = 0; disc < discs; disc++) model.damp(disc, (0.3 * barrier.caution) / (size * size), 0.01)
    const step = model.solve()
    let length = 1
    let reached = Infinity
    for (; length > 1e-6; length /= 2.5) {
      for (let i = 0; i < state.length; i++) trial[i] = state[i] - length * step[i]
      reached = energyOf(trial)
      if (reached < energy) break
    }
    if (!(reached < energy)) break
    const gain = energy - reached
    energy = reached
    ;[state, trial] = [trial, state]
    if (length === 1 && gain < ENOUGH * count) break
    barrier.caution = length === 1 ? Math.max(0.02, barrier.caution / 2) : Math.min(100, barrier.caution * 3)
  }

  return {
    curves: curves.map(({ set }, i) => ({ x: state[3 * i], y: state[3 * i + 1], r: state[3 * i + 2], set })),
    seats: seats.map(({ r, zone }, i) => ({ x: state[3 * (count + i)], y: state[3 * (count + i) + 1], r, zone })),
    energy,
  }
}
