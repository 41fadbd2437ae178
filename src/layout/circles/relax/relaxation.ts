import { minimise, type Residuals } from '../../../numerics/least-squares.js'
import { Barrier } from './barrier.js'
import type { Configuration } from './configuration.js'
import { gather, openCrossings, shrink } from './energies.js'
import { findSpacing, spaceEvenly } from './gaps.js'
import { MovingDisc, STRIDE } from './moving-disc.js'
import { matchRadii, type Peers } from './peers.js'
import { matchImages, type Symmetry } from './symmetry.js'
import { topologyOf } from './topology.js'

export interface Stage {
  /** How hard gaps push back. Soft gaps let things slide into place, and firm ones get nearly all of their margin. */
  firmness: number
  /** With none, the cost is only measured. */
  steps: number
  /** Whether the drawing is in several pieces, which only a pull toward the middle holds together. */
  isLoose?: boolean
  /** Groups of curves that should be of one size. */
  peers?: readonly Peers[]
  symmetries?: readonly Symmetry[]
  /** How hard peers and symmetries are insisted on. */
  strictness?: number
}

/**
 * A round wall holds the curves in. Its radius and stiffness are in units of a disc with their area. A loose drawing is
 * pulled gently all the way to the middle, and a connected one only when it is longer than ten circles in a row.
 */
const LOOSE_WALL = { radius: 0, stiffness: 0.3 }
const FAR_WALL = { radius: 2, stiffness: 3 }
/** The inertia of a centre, over the square of the drawing's size, and that of a radius. */
const MOVING = 0.15
const RESIZING = 0.01
/** A step that gains this share of the cost changes the radii by less than can be seen. */
const STALL = 5e-4

/**
 * Moves and resizes the curves toward the smallest good-looking drawing in which all rooms fit. No region comes or goes.
 * Curves that touch or coincide have infinite cost, and are left as they are.
 */
export function relax(start: Configuration, stage: Stage): Configuration & { cost: number } {
  const { firmness, steps, isLoose, peers = [], symmetries = [], strictness = 0 } = stage
  const discs = [...start.curves, ...start.rooms].map((disc, i) => new MovingDisc(disc, i))
  const curves = discs.slice(0, start.curves.length)
  const rooms = discs.slice(curves.length)
  const topology = topologyOf(curves, rooms)
  const barrier = new Barrier(curves, topology, firmness)
  const spacing = findSpacing(start, curves, rooms)
  const size = Math.sqrt(curves.reduce((sum, { r }) => sum + r * r, 0))
  const wall = isLoose ? LOOSE_WALL : FAR_WALL

  const variables = new Float64Array(STRIDE * discs.length)
  discs.forEach(({ x, y, r }, i) => {
    variables.set([x, y, r], STRIDE * i)
  })
  const inertia = variables.map((_, i) => (i % STRIDE < 2 ? MOVING / size ** 2 : RESIZING))
  function evaluate(sum: Residuals): void {
    for (const disc of discs) disc.load(variables)
    barrier.addTo(sum)
    if (sum.cost === Infinity) return
    shrink(sum, curves)
    gather(sum, curves, wall.radius * size, wall.stiffness / size)
    openCrossings(sum, topology.crossings)
    spaceEvenly(sum, spacing)
    matchRadii(sum, curves, peers, strictness)
    for (const symmetry of symmetries) matchImages(sum, curves, symmetry, strictness)
  }
  const cost = minimise(variables, evaluate, {
    steps,
    stall: STALL,
    inertia,
    damping: 1,
    longestStep: Infinity,
  })

  for (const disc of discs) disc.load(variables)
  return {
    curves: curves.map(({ x, y, r }, i) => ({ x, y, r, set: start.curves[i].set })),
    rooms: rooms.map(({ x, y, r }, i) => ({ x, y, r, zone: start.rooms[i].zone })),
    cost,
  }
}
