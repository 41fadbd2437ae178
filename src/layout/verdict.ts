import { sum } from '../geometry/sum.js'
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

export const drawnArea = (reading: Reading): number => sum([...reading.zones.values()].map(({ area }) => area))

export function verdictOn(reading: Reading, { zones, weights, proportional, tolerance }: Request): Verdict {
  const asked = new Set(zones)
  const hatched = [...reading.zones.keys()].filter((zone) => !asked.has(zone))
  const lost = zones.filter((zone) => !reading.zones.has(zone))
  if (!proportional) return { hatched, lost, error: { misplaced: 0, diagError: 0, stress: 0 }, truthful: !lost.length }

  const [wantedTotal, drawnTotal] = [sum(weights), drawnArea(reading)]
  const wanted = [...weights.map((weight) => weight / wantedTotal), ...hatched.map(() => 0)]
  const drawn = [...zones, ...hatched].map((zone) => (reading.zones.get(zone)?.area ?? 0) / drawnTotal)
  const error = areaError(wanted, drawn)
  const distorted = zones.some((_, i) => isDistorted(wanted[i], drawn[i]))
  const truthful = !lost.length && !hatched.length && !distorted && error.misplaced <= tolerance + NOISE
  return { hatched, lost, error, truthful }
}

function areaError(wanted: readonly number[], drawn: readonly number[]): AreaError {
  const dot = (a: readonly number[], b: readonly number[]): number =>
    a.reduce((total, value, i) => total + value * b[i], 0)
  const gaps = drawn.map((share, i) => Math.abs(share - wanted[i]))
  const slope = dot(drawn, wanted) / dot(wanted, wanted)
  const residuals = drawn.map((share, i) => share - slope * wanted[i])
  return {
    misplaced: sum(gaps) / 2,
    diagError: gaps.reduce((most, gap) => Math.max(most, gap), 0),
    stress: dot(residuals, residuals) / dot(drawn, drawn),
  }
}
