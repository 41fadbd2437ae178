import { type Curve, clearance, distance, haveSameZones } from './arcs.js'
import { findPeers, findSymmetries, projection } from './regularity.js'
import { centred, curvesAt, relax, type Scene, stateOf } from './relax.js'
import { findSeats, type Rooms } from './seats.js'

/** Radii that differ by at most these factors are made equal, if that costs little room. The second is the retreat. */
const SPREADS = [1.6, 1.12]
/** How much wider a drawing may get for equal radii. A few curves have room to spare. */
const allowance = (curves: number) => 1.08 + 0.75 / curves

/** The least share of its radius that any seat gets. */
export const tightest = ({ curves, seats }: Scene): number =>
  seats.reduce((least, seat) => Math.min(least, clearance(curves, seat) / seat.r), Infinity)

/** The diameter that the drawing needs for all its seats to fit. */
function girth(scene: Scene): number {
  let widest = 0
  for (const a of scene.curves) for (const b of scene.curves) widest = Math.max(widest, distance(a, b) + a.r + b.r)
  return widest / tightest(scene)
}

/** Whether the outermost curves fall into groups that do not touch. */
function isInPieces(curves: readonly Curve[]): boolean {
  const reached = new Set([curves[0]])
  for (const own of reached) for (const other of curves) if (distance(own, other) < own.r + other.r) reached.add(other)
  return reached.size < curves.length
}

/** Opens up a drawing of any scale, until each zone holds about the disc that it wants. */
export function openUp(curves: Curve[], rooms: Rooms): Scene {
  const seats = findSeats(curves, rooms)
  const shares = seats.map((seat) => clearance(curves, seat) / seat.r).sort((a, b) => a - b)
  let scene = centred({ curves, seats }, 1 / (shares[shares.length >> 1] ?? 1))
  const isLoose = isInPieces(curves)
  const rounds = Math.min(6, 1 + (curves.length >> 2))
  for (let round = 0; round < rounds; round++) {
    scene = relax(scene, { firmness: 30, steps: 60, isLoose })
    scene = centred({ curves: scene.curves, seats: findSeats(scene.curves, rooms, scene.seats) })
  }
  return scene
}

/** Makes radii equal, and symmetry exact, where an opened drawing comes near to either. */
export function polish(opened: Scene, rooms: Rooms): Curve[] {
  const isLoose = isInPieces(opened.curves)
  const widest = girth(opened) * allowance(opened.curves.length)
  let scene = opened
  let peers: number[][] = []
  for (const spread of SPREADS) {
    const groups = findPeers(opened.curves, spread)
    const even = relax(opened, { firmness: 60, steps: 60, isLoose, peers: groups })
    if (girth(even) > widest) continue
    scene = centred(even)
    peers = groups
    break
  }

  const last = { firmness: 200, steps: 60, isLoose }
  const project = projection(findSymmetries(scene.curves), peers)
  const state = stateOf(scene.curves)
  project(state)
  const curves = curvesAt(scene.curves, state)
  if (!haveSameZones(scene.curves, curves)) return relax(scene, { ...last, peers }).curves
  return relax({ curves, seats: findSeats(curves, rooms) }, { ...last, project }).curves
}
