import { type Curve, clearance } from '../arcs.js'
import { centred, girth, isInPieces, type Scene } from './configuration.js'
import { findKinds, joinKinds, type Peers } from './peers.js'
import { relax } from './relaxation.js'
import { findSeats, type Rooms } from './rooms.js'
import { findSymmetries } from './symmetry.js'

/** Radii that differ by at most the first of these factors that costs little room are made equal. */
const SPREADS = [1.6, 1.12, 1]
/** How far a curve may be from its mirror image, as a share of its radius, in each attempt to make it one. */
const TOLERANCES = [0.6, 0.15, 0]
/** How much wider a drawing may get for equal radii. A few curves have room to spare. */
const allowance = (curves: number): number => 1.08 + 1.1 / curves

const isNearlyEven = (curves: readonly Curve[], group: Peers): boolean =>
  group.every((curve) => Math.abs(curves[curve].r / curves[group[0]].r - 1) < 0.03)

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
  const firm = { firmness: 200, steps: 20, isLoose }
  // Curves may look nearly symmetric while their regions are not, and are then crushed by the attempt.
  const bearable = 1.25 * relax(scene, { ...firm, steps: 0 }).energy
  let refused = ''
  for (const tolerance of TOLERANCES) {
    const symmetries = findSymmetries(scene.curves, tolerance)
    const images = JSON.stringify(symmetries.map(({ image }) => image))
    if (images === refused) continue
    const exact = relax(scene, { ...firm, peers, symmetries, strictness: 1e7 })
    if (exact.energy <= bearable) return exact.curves
    refused = images
  }
  return relax(scene, firm).curves
}
