import { setsOf } from '../../../sets/zone.js'
import type { Request } from '../../request.js'
import type { RoomRadii } from './rooms.js'

/** The most that levelling adds to the root of a zone's weight: 40 px of radius. More is a nested part, not a text. */
const MOST_ADDED = 40 * Math.sqrt(Math.PI)
/** Over the number of sets, the share by which levelling may enlarge a room: three times as wide for Venn 3. */
const LEVELLING = 6

/**
 * Gives zones that mirror each other the same room, since a longer text in one is no reason for a lopsided Venn
 * diagram. Only a much larger need is, and the more sets there are, the less space there is to spare.
 */
function levelled({ setCount, zones }: Request, radii: readonly number[]): readonly number[] {
  const spread = 1 + LEVELLING / setCount
  const sets = zones.map(setsOf)
  const sizes: number[] = Array(setCount).fill(0)
  for (const own of sets) for (const set of own) sizes[set]++
  // The sum tells apart zones that differ in the number or the sizes of their sets.
  const kinds = sets.map((own) => own.reduce((sum, set) => sum + 2 ** 20 + sizes[set] ** 2, 0))
  return radii.map((radius, i) =>
    Math.max(
      ...radii.filter((other, j) => kinds[j] === kinds[i] && other <= Math.min(spread * radius, radius + MOST_ADDED)),
    ),
  )
}

/** The radius that each zone wants, in units of a usual zone's, which also set the margins between curves. */
export function roomRadiiOf(request: Request): RoomRadii {
  const radii = levelled(request, request.weights.map(Math.sqrt))
  const sorted = radii.toSorted((a, b) => a - b)
  const unit = Math.max(sorted[0], sorted[sorted.length >> 1] / 2)
  return new Map(request.zones.map((zone, i) => [zone, radii[i] / unit]))
}
