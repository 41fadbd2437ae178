import { type Curve, clearance, distance } from './arcs.js'
import { findKinds, joinKinds, type Peers } from './peers.js'
import { centred, relax, type Scene } from './relax.js'
import { findSeats, type Rooms } from './seats.js'
import { findSymmetries } from './symmetry.js'

/** Radii that differ by at most the first of these factors that costs little room are made equal. */
const SPREADS = [1.6, 1.12, 1]
/** How much wider a drawing may get for equal radii. A few curves have room to spare. */
const allowance = (curves: number) => 1.08 + 0.75 / curves

/** The diameter that the drawing needs for all its seats to fit. */
function girth({ curves, seats }: Scene): number {
  let widest = 0
  for (const a of curves) for (const b of curves) widest = Math.max(widest, distance(a, b) + a.r + b.r)
  return seats.reduce((most, seat) => Math.max(most, (widest * seat.r) / clearance(curves, seat)), 0)
}

const isNearlyEven = (curves: readonly Curve[], group: Peers) =>
  group.every((curve) => Math.abs(curves[curve].r / curves[group[0]].r - 1) < 0.03)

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
  const stage = { firmness: 30, steps: 20, isLoose: isInPieces(curves), peers: findKinds(scene), strictness: 3 }
  const rounds = Math.min(3, 1 + (curves.length >> 2))
  for (let round = 0; round < rounds; round++) {
    scene = relax(scene, stage)
    scene = centred({ curves: scene.curves, seats: findSeats(scene.curves, rooms, scene.seats) })
  }
  return scene
}

/** Brings radii that are alike close to equal. */
function even(opened: Scene, isLoose: boolean): { scene: Scene; peers: Peers[] } {
  const widest = girth(opened) * allowance(opened.curves.length)
  const kinds = findKinds(opened)
  let refused = 0
  for (const spread of SPREADS) {
    const peers = joinKinds(opened.curves, kinds, spread)
    if (peers.length === refused) continue
    if (peers.every((group) => isNearlyEven(opened.curves, group))) return { scene: opened, peers }
    const scene = relax(opened, { firmness: 60, steps: 20, isLoose, peers, strictness: 40 })
    if (girth(scene) <= widest) return { scene: centred(scene), peers }
    refused = peers.length
  }
  return { scene: opened, peers: [] }
}

/** Makes radii equal, and symmetry exact, where an opened drawing comes near to either. */
export function polish(opened: Scene): Curve[] {
  const isLoose = isInPieces(opened.curves)
  const { scene, peers } = even(opened, isLoose)
  const last = { firmness: 200, steps: 20, isLoose, peers, strictness: 1e7 }
  const symmetries = findSymmetries(scene.curves)
  const exact = relax(scene, { ...last, symmetries })
  // A drawing may look nearly symmetric and yet have regions that are not, and is then crushed by the attempt.
  const bearable = 1.25 * relax(scene, { firmness: 200, steps: 0, isLoose }).energy
  if (exact.energy <= bearable) return exact.curves
  const plain = relax(scene, last)
  return (plain.energy <= bearable ? plain : scene).curves
}
