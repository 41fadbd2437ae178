import type { Drawing } from '../../geometry/shape.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { searchMaps } from './maps/search.js'
import { meshOfFit } from './near.js'
import type { PlaneMap } from './plane-map.js'
import { embed } from './relax/embed.js'
import { finish } from './relax/finish.js'
import { Relaxation } from './relax/relaxation.js'
import { makeRoom } from './relax/room.js'
import { skeletonOf } from './relax/skeleton.js'
import { separateDiscs } from './separate-discs.js'
import { mapsWithSpecks } from './specks.js'
import { targetsOf } from './targets.js'

const MAPS = 3
const BRIEF_STEPS = 5
const MOST_STEPS = 60
/** After each round of maps that all fail, zones below these shares become specks, besides those seen as hairlines. */
const SPECK_SHARES = [0, 1e-4, 2e-3]

/** Drawings of a request in smooth curves, the best first. The last is plain, and right by construction. */
export function* drawCurves(
  request: Request,
  method: 'auto' | 'dual' | 'inductive',
  near?: Drawing,
): Iterable<Drawing> {
  const fitted = near && meshOfFit(near, request)
  if (fitted) yield* complete(new Relaxation(fitted, targetsOf(request, fitted.skeleton, fitted.areas)), request)

  const total = request.weights.reduce((sum, weight) => sum + weight)
  const specks = new Set<Zone>()
  for (let round = 0, tried = -1; round <= SPECK_SHARES.length; round++) {
    if (specks.size > tried) {
      tried = specks.size
      const maps = mapsWithSpecks(request, specks, (rest) => searchMaps(rest, method, MAPS))
      let hairlines: number[] | undefined
      for (const relaxation of ranked(maps, request)) {
        yield* complete(relaxation, request)
        if (hairlines) continue
        hairlines = relaxation.areas.hairlines()
        for (const face of hairlines) specks.add(relaxation.mesh.skeleton.zones[face])
      }
    }
    for (const [i, zone] of request.zones.entries())
      if (request.weights[i] < SPECK_SHARES[round] * total) specks.add(zone)
    specks.delete(OUTSIDE)
  }
  yield separateDiscs(request)
}

/** The maps after a few steps each, by rising energy. */
function ranked(maps: readonly PlaneMap[], request: Request): Relaxation[] {
  const relaxations = maps.map((map) => {
    const targets = targetsOf(request, map)
    return new Relaxation(embed(skeletonOf(map, request.setCount), targets), targets)
  })
  if (maps.length > 1) for (const relaxation of relaxations) relaxation.settle(BRIEF_STEPS, 20, true)
  const cost = ({ energy, areas, mesh }: Relaxation) =>
    energy * (1 + EXTRA * mesh.skeleton.contours.length + 0.05 * Math.log(1 + areas.error()))
  return relaxations.sort((a, b) => cost(a) - cost(b))
}
const EXTRA = 0.1

/** The drawing that a relaxation comes to, or none. */
function* complete(relaxation: Relaxation, request: Request): Iterable<Drawing> {
  const { areas, mesh } = relaxation
  const { zones } = mesh.skeleton
  if (!request.proportional)
    makeRoom(
      relaxation,
      Float64Array.from(zones, (zone, face) =>
        face && zones.indexOf(zone) === face ? request.weights[request.zones.indexOf(zone)] : 0,
      ),
    )
  if (!relaxation.settle(MOST_STEPS, 1, true) && (areas.error() > 0.5 || areas.hairlines().length)) return
  const drawing = finish(relaxation, request.setCount, Math.sqrt(request.weights.reduce((sum, weight) => sum + weight)))
  if (drawing) yield drawing
}
