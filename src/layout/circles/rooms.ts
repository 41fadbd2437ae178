import { setsOf } from '../../sets/zone.js'
import type { Request } from '../request.js'
import type { Rooms } from './seats.js'

/** Zones that mirror each other get the same room unless one wants this many times the radius of the other. */
const MIRRORED_SPREAD = 2.2
/** In a larger drawing, zones that are alike seldom mirror each other, and room is too dear. */
const MOST_SETS_TO_LEVEL = 8

/** A longer text in one zone is no reason for a lopsided Venn diagram. */
function levelled({ setCount, zones }: Request, radii: readonly number[]): readonly number[] {
  if (setCount > MOST_SETS_TO_LEVEL) return radii
  const sets = zones.map(setsOf)
  const sizes: number[] = Array(setCount).fill(0)
  for (const own of sets) for (const set of own) sizes[set]++
  // The sum tells apart zones that differ in the number or the sizes of their sets.
  const kinds = sets.map((own) => own.reduce((sum, set) => sum + 2 ** 20 + sizes[set] ** 2, 0))
  return radii.map((radius, i) =>
    Math.max(...radii.filter((other, j) => kinds[j] === kinds[i] && other <= MIRRORED_SPREAD * radius)),
  )
}

/** The radius that each zone wants, in units of a usual zone's, which also set the margins between curves. */
export function roomsOf(request: Request): Rooms {
  const radii = levelled(request, request.weights.map(Math.sqrt))
  const sorted = radii.toSorted((a, b) => a - b)
  const unit = Math.max(sorted[0], sorted[sorted.length >> 1] / 2)
  return new Map(request.zones.map((zone, i) => [zone, radii[i] / unit]))
}
