import { equalSets, restrict } from '../../sets/equal.js'
import { OUTSIDE, setsOf, type Zone, zoneOf } from '../../sets/zone.js'
import type { Request } from '../request.js'
import type { PlaneMap } from './plane-map.js'

/** A zone takes a speck only if it is this many times as large. */
const HOST_RATIO = 20

/**
 * Maps in which each of the zones `specks` is a small island in the zone most like it. That costs extra curves, but a
 * tiny zone that lies between large ones could otherwise only be a hairline. `search` finds maps for the other zones.
 */
export function mapsWithSpecks(
  request: Request,
  specks: ReadonlySet<Zone>,
  search: (request: Request) => PlaneMap[],
): PlaneMap[] {
  if (!specks.size) return search(request)
  const weightOf = new Map(request.zones.map((zone, i) => [zone, request.weights[i]]))
  const kept = request.zones.filter((zone) => !specks.has(zone))
  // Without the specks, sets may be equal or empty.
  const used = setsOf(kept.reduce((all, zone) => all | zone))
  const groups = equalSets({ setCount: request.setCount, zones: kept }).filter(([set]) => used.includes(set))
  const leaders = groups.map(([set]) => set)
  const zones = kept.map((zone) => restrict(zone, leaders))
  const weights = kept.map((zone) => weightOf.get(zone)!)
  return search({ ...request, setCount: groups.length, zones, weights }).map((map) => {
    const next = [...map.next]
    const face = [...map.face]
    const faces = map.zones.map((zone) => zoneOf(setsOf(zone).flatMap((group) => groups[group])))
    for (const speck of specks) {
      const hosts = [...kept.filter((zone) => weightOf.get(zone)! > HOST_RATIO * weightOf.get(speck)!), OUTSIDE]
      const distances = hosts.map((host) => setsOf(host ^ speck).length)
      next.push(next.length, next.length + 1)
      face.push(faces.length, faces.indexOf(hosts[distances.indexOf(Math.min(...distances))]))
      faces.push(speck)
    }
    return { next, face, zones: faces }
  })
}
