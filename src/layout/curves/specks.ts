import { equalSets, restrict } from '../../sets/equal.js'
import { setsOf, unionOf, type Zone, zoneOf } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { tidy } from './maps/tidy.js'
import type { PlaneMap } from './plane-map.js'

/** A zone takes a speck inside it only if it is this many times as large. */
const HOST_RATIO = 20

/**
 * Maps in which the zones `specks` are put in last, each as a bead on an edge if `beads` allows, or else as a small
 * island. That may cost extra curves, but a tiny zone that parts large ones could only be a hairline. `search` finds
 * maps for the other zones.
 */
export function mapsWithSpecks(
  request: Request,
  specks: ReadonlySet<Zone>,
  beads: boolean,
  search: (request: Request) => PlaneMap[],
): PlaneMap[] {
  if (!specks.size) return search(request)
  const weights = new Map(request.zones.map((zone, i) => [zone, request.weights[i]]))
  const weightOf = (zone: Zone): number => weights.get(zone) ?? Infinity
  const kept = request.zones.filter((zone) => !specks.has(zone))
  // Without the specks, sets may be equal or empty.
  const used = setsOf(unionOf(kept))
  const groups = equalSets({ setCount: request.setCount, zones: kept }).filter(([set]) => used.includes(set))
  const leaders = groups.map(([set]) => set)
  const zones = kept.map((zone) => restrict(zone, leaders))
  const largestFirst = [...specks].sort((a, b) => weightOf(b) - weightOf(a))
  return search({ ...request, setCount: groups.length, zones, weights: kept.map(weightOf) }).map((found) => {
    const restored = found.zones.map((zone) => zoneOf(setsOf(zone).flatMap((group) => groups[group])))
    return largestFirst.reduce<PlaneMap>((map, speck) => insert(map, speck, beads, weightOf), {
      ...found,
      zones: restored,
    })
  })
}

/** Puts a speck where it adds the fewest curves, and then where the fewest sets run along its border. */
function insert(map: PlaneMap, speck: Zone, beads: boolean, weightOf: (zone: Zone) => number): PlaneMap {
  const { zones, face } = map
  const drawn = unionOf(zones)
  const count = (sets: Zone): number => setsOf(sets).length
  const costBetween = (a: Zone, b: Zone): number =>
    count((speck & drawn & ~(a | b)) | (~speck & a & b)) + (count(speck ^ a) + count(speck ^ b)) / 1000
  const isMain = (at: number): boolean => zones.indexOf(zones[at]) === at
  const holds = (at: number, ratio: number): boolean => isMain(at) && weightOf(zones[at]) >= ratio * weightOf(speck)

  const islands = zones.map((zone, at) => (holds(at, HOST_RATIO) ? costBetween(zone, zone) : Infinity))
  const edges = face.map((left, h) =>
    beads && holds(left, 1) && holds(face[h ^ 1], 1) ? costBetween(zones[left], zones[face[h ^ 1]]) : Infinity,
  )
  const island = Math.min(...islands)
  const bead = Math.min(...edges)
  return Math.floor(bead) < Math.floor(island)
    ? withBead(map, edges.indexOf(bead), speck)
    : withIsland(map, islands.indexOf(island), speck)
}

const withIsland = ({ next, face, zones }: PlaneMap, host: number, speck: Zone): PlaneMap => ({
  next: [...next, next.length, next.length + 1],
  face: [...face, zones.length, host],
  zones: [...zones, speck],
})

/** Cuts a half-edge short, and goes on with the two sides of a new face and then the rest of the edge. */
function withBead({ next, face, zones }: PlaneMap, h: number, speck: Zone): PlaneMap {
  const [left, right, rest] = [next.length, next.length + 2, next.length + 4]
  const longer = [...next, rest, right, left ^ 1, h ^ 1, next[h], right ^ 1]
  longer[next.indexOf(h ^ 1)] = rest ^ 1
  longer[h] = left
  const faces = [...face, face[h], zones.length, zones.length, face[h ^ 1], face[h], face[h ^ 1]]
  return tidy({ next: longer, face: faces, zones: [...zones, speck] })
}
