import { sum } from '../numerics/sum.js'
import type { Reading } from '../regions/reading.js'
import type { Zone } from '../sets/zone.js'
import type { AreaError } from './layout.js'
import type { Request } from './request.js'

/** No zone may be off by more than this much of itself. */
export const ZONE_TOLERANCE = 0.1

/** The misplaced area that curves never exceed. */
export const CURVE_TOLERANCE = 0.001

/** Below this, an error comes from arithmetic and not from the drawing. */
const NOISE = 1e-9

/** A drawing as it was read back, held against what was asked for. */
export interface Verdict {
  hatched: Zone[]
  lost: Zone[]
  error: AreaError
  /** Whether the drawing keeps the promise: every zone is there and, with sizes, no other, and the areas are right. */
  truthful: boolean
}

/** Whether a zone is drawn, but further from its share than `ZONE_TOLERANCE`. */
export const isDistorted = (wanted: number, drawn: number): boolean =>
  drawn > 0 && Math.abs(drawn - wanted) > ZONE_TOLERANCE * wanted

export function drawnArea(reading: Reading): number {
  let total = 0
  for (const { area } of reading.zones.values()) total += area
  return total
}

export function verdictOn(reading: Reading, { zones, weights, proportional, tolerance }: Request): Verdict {
  const lost = zones.filter((zone) => !reading.zones.has(zone))
  const asked = new Set(zones)
  const hatched = [...reading.zones.keys()].filter((zone) => !asked.has(zone))
  if (!proportional) return { hatched, lost, error: { misplaced: 0, diagError: 0, stress: 0 }, truthful: !lost.length }

  const wantedTotal = sum(weights)
  const drawnTotal = drawnArea(reading)
  const wanted: number[] = []
  const drawn: number[] = []
  for (let i = 0; i < zones.length + hatched.length; i++) {
    wanted.push(i < zones.length ? weights[i] / wantedTotal : 0)
    drawn.push((reading.zones.get(zones[i] ?? hatched[i - zones.length])?.area ?? 0) / drawnTotal)
  }
  const distorted = zones.some((_, i) => isDistorted(wanted[i], drawn[i]))
  const error = areaError(wanted, drawn)
  const truthful = !lost.length && !hatched.length && !distorted && error.misplaced <= tolerance + NOISE
  return { hatched, lost, error, truthful }
}

function dot(a: readonly number[], b: readonly number[]): number {
  let total = 0
  for (let i = 0; i < a.length; i++) total += a[i] * b[i]
  return total
}

function areaError(wanted: readonly number[], drawn: readonly number[]): AreaError {
  const slope = dot(drawn, wanted) / dot(wanted, wanted)
  let gaps = 0
  let diagError = 0
  let residuals = 0
  for (let i = 0; i < drawn.length; i++) {
    const gap = Math.abs(drawn[i] - wanted[i])
    gaps += gap
    diagError = Math.max(diagError, gap)
    residuals += (drawn[i] - slope * wanted[i]) ** 2
  }
  return { misplaced: gaps / 2, diagError, stress: residuals / dot(drawn, drawn) }
}

/** Beyond this share of its area, a drawing is much hatched. */
export const MUCH_HATCHED = 0.19

export const hatchedShareOf = ({ reading, hatched }: { reading: Reading; hatched: readonly Zone[] }): number =>
  hatched.length && sum(hatched.map((zone) => reading.zones.get(zone)!.area)) / drawnArea(reading)
