import { type Curve, clearance } from '../arcs.js'
import { type Configuration, centred, diameterNeeded, isInPieces } from './configuration.js'
import { findKinds, joinKinds, type Peers } from './peers.js'
import { relax } from './relaxation.js'
import { placeRooms, type RoomRadii } from './rooms.js'
import { findSymmetries } from './symmetry.js'

/** Radii that differ by at most the first of these factors that costs little width are made equal. */
const SPREADS = [1.6, 1.12, 1]
/** How far a curve may be from its mirror image, as a share of its radius, in each attempt to make it one. */
const TOLERANCES = [0.6, 0.15, 0]
/** How much wider a drawing may get for equal radii. A few curves have width to spare. */
const allowance = (curves: number): number => 1.08 + 1.1 / curves

/** Radii within this share of each other need no stage of their own to become equal. */
const NEARLY_EVEN = 0.03
/** By what factor exact symmetry may raise the cost. */
const BEARABLE = 1.25
/** Between rounds of opening, rooms move to the widest part of their zones. Each four curves earn a round, up to this. */
const MOST_ROUNDS = 3

// Gaps get firmer from stage to stage, and likeness turns from a wish into a rule.
const STEPS = 40
const OPEN = { firmness: 30, steps: STEPS, strictness: 3 }
const EVEN = { firmness: 60, steps: STEPS, strictness: 40 }
const EXACT = { firmness: 200, steps: STEPS, strictness: 1e7 }

const isNearlyEven = (curves: readonly Curve[], group: Peers): boolean =>
  group.every((curve) => Math.abs(curves[curve].r / curves[group[0]].r - 1) < NEARLY_EVEN)

/** Opens up a drawing of any scale, until each zone holds about the disc that it wants. */
export function openUp(curves: Curve[], radii: RoomRadii): Configuration {
  const rooms = placeRooms(curves, radii)
  const shares = rooms.map((room) => clearance(curves, room) / room.r).sort((a, b) => a - b)
  let configuration = centred({ curves, rooms }, 1 / (shares[shares.length >> 1] ?? 1))
  const stage = { ...OPEN, isLoose: isInPieces(curves), peers: findKinds(configuration) }
  const rounds = Math.min(MOST_ROUNDS, 1 + (curves.length >> 2))
  for (let round = 0; round < rounds; round++) {
    configuration = relax(configuration, stage)
    configuration = centred({
      curves: configuration.curves,
      rooms: placeRooms(configuration.curves, radii, configuration.rooms),
    })
  }
  return configuration
}

/** Brings radii that are alike close to equal. */
function even(
  opened: Configuration,
  isLoose: boolean,
  spreads: readonly number[],
): { configuration: Configuration; peers: Peers[] } {
  const widest = diameterNeeded(opened) * allowance(opened.curves.length)
  const kinds = findKinds(opened)
  let refused = 0
  for (const spread of spreads) {
    const peers = joinKinds(opened.curves, kinds, spread)
    if (peers.length === refused) continue
    if (peers.every((group) => isNearlyEven(opened.curves, group))) return { configuration: opened, peers }
    const configuration = relax(opened, { ...EVEN, isLoose, peers })
    if (diameterNeeded(configuration) <= widest) return { configuration: centred(configuration), peers }
    refused = peers.length
  }
  return { configuration: opened, peers: [] }
}

/**
 * Makes radii equal, and symmetry exact, where an opened drawing comes near to either. Unless it `isEven`, only curves that
 * play the same part get one radius.
 */
export function polish(opened: Configuration, isEven = true): Curve[] {
  const isLoose = isInPieces(opened.curves)
  const { configuration, peers } = even(opened, isLoose, isEven ? SPREADS : [1])
  const firm = { ...EXACT, isLoose }
  // Curves may look nearly symmetric while their regions are not, and are then crushed by the attempt.
  const bearable = BEARABLE * relax(configuration, { ...firm, steps: 0 }).cost
  let refused = ''
  for (const tolerance of TOLERANCES) {
    const symmetries = findSymmetries(configuration.curves, tolerance)
    const images = JSON.stringify(symmetries.map(({ image }) => image))
    if (images === refused) continue
    const exact = relax(configuration, { ...firm, peers, symmetries })
    if (exact.cost <= bearable) return exact.curves
    refused = images
  }
  return relax(configuration, firm).curves
}
