import { exp, log } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import { OUTSIDE } from '../../sets/zone.js'
import type { Request } from '../request.js'
import type { PlaneMap } from './plane-map.js'

/** A later piece of a zone only keeps some set in one piece, so it gets this much of what the first one does. */
const LATER_PIECE = 0.25
/** A gap between sets may have any area. To be seen, it aims at this share of the geometric mean of the faces round it. */
const GAP_SHARE = 0.4

/** The area for each face of a map, as a share of the whole. `parts` says how a zone's area is split among its faces. */
export function targetsOf(
  { zones, weights }: Request,
  map: PlaneMap,
  parts: ArrayLike<number> = partsOf(map),
): Float64Array {
  const total = sum(weights)
  const shares = new Map(zones.map((zone, i) => [zone, weights[i] / total]))
  const sums = new Map<bigint, number>()
  for (const [face, zone] of map.zones.entries()) sums.set(zone, (sums.get(zone) ?? 0) + parts[face])
  const targets = Float64Array.from(
    map.zones,
    (zone, face) => ((shares.get(zone) ?? 0) * parts[face]) / sums.get(zone)!,
  )
  for (const [gap, zone] of map.zones.entries()) {
    if (!gap || zone !== OUTSIDE) continue
    const round = map.face.filter((_, h) => map.face[h ^ 1] === gap)
    targets[gap] = GAP_SHARE * exp(round.reduce((sum, face) => sum + log(targets[face]), 0) / round.length)
  }
  return targets
}

const partsOf = ({ zones }: PlaneMap): number[] =>
  zones.map((zone, face) => (zones.indexOf(zone) < face ? LATER_PIECE : 1))
