import type { Drawing } from '../../geometry/shape.js'
import { OUTSIDE, setsOf } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { violations } from './maps/ranking.js'
import type { PlaneMap } from './plane-map.js'
import { embed } from './relax/embed.js'
import { finish } from './relax/finish.js'
import { junctionsOf } from './relax/junctions.js'
import { Mesh } from './relax/mesh.js'
import { Relaxation } from './relax/relaxation.js'
import { makeRoom } from './relax/room.js'
import { skeletonOf } from './relax/skeleton.js'
import { withoutStalks } from './relax/stalks.js'
import { targetsOf } from './targets.js'

/** The steps that a map gets before it is compared with others, and how much sooner it then counts as settled. */
const BRIEF_ROUNDS = 8
const ROUND_STEPS = 3
const HASTE = 20
const MOST_STEPS = 80
/** What is added to the mean ratio of a set's perimeter to that of a circle: see `costOf`. */
const STRAIN_COST = 0.3
const CURVE_COST = 0.3
const PIECE_COST = 0.03
const CORNER_COST = 0.02
const ERROR_COST = 0.1

/** A map that has been relaxed far enough to be compared with others. */
export interface Attempt {
  relaxation: Relaxation
  cost: number
}

export function attemptMap(map: PlaneMap, request: Request): Attempt {
  const targets = targetsOf(request, map)
  return attemptMesh(embed(skeletonOf(map, request.setCount), targets), targets, request)
}

/** Relaxes a mesh briefly, and shrinks its stalks as they form. */
export function attemptMesh(mesh: Mesh, targets: Float64Array, request: Request): Attempt {
  const broken = violations(mesh.skeleton, request.require)
  let relaxation = new Relaxation(mesh, targets)
  for (let round = 0; round < BRIEF_ROUNDS; round++) {
    const settled = relaxation.settle(ROUND_STEPS, HASTE, true)
    const shrunk = withoutStalks(relaxation, request.setCount)
    if (shrunk && violations(shrunk.skeleton, request.require) <= broken) relaxation = new Relaxation(shrunk, targets)
    else if (settled || relaxation.areas.hairlines().length) break
  }
  const strain =
    relaxation.energy /
      relaxation.mesh.skeleton.strands.reduce((sum, n, e) => sum + n * relaxation.mesh.edgeLengths[e], 0) -
    1
  relaxation = smoothed(relaxation)
  return { relaxation, cost: costOf(relaxation, request) + STRAIN_COST * strain }
}

/** The same mesh, with those corners made smooth that have come out nearly straight. */
function smoothed(relaxation: Relaxation): Relaxation {
  const { mesh, curve, areas } = relaxation
  const { skeleton } = mesh
  const junctions = junctionsOf(skeleton.fans, skeleton.contours, (pass) => curve.kinkOf(pass))
  if (junctions.passes.length === skeleton.passes.length) return relaxation
  return new Relaxation(new Mesh({ ...skeleton, ...junctions }, mesh.lines()), areas.targets)
}

/** How much worse than circles a relaxed map looks, and 1 for circles. */
function costOf({ mesh, areas }: Relaxation, request: Request): number {
  const { zones, contours, strokes } = mesh.skeleton
  const inside = new Float64Array(request.setCount)
  for (const [face, zone] of zones.entries()) for (const set of setsOf(zone)) inside[set] += mesh.areas[face]
  let stretch = 0
  for (const { set, halfEdges } of contours) {
    const perimeter = halfEdges.reduce((sum, h) => sum + mesh.edgeLengths[h >> 1], 0)
    stretch += perimeter / Math.sqrt(4 * Math.PI * inside[set])
  }
  const corners = strokes.filter(({ halfEdges, passes }) => passes.length < halfEdges.length).length
  return (
    (stretch + CORNER_COST * corners) / request.setCount +
    CURVE_COST * (contours.length - request.setCount) +
    PIECE_COST * (zones.length - 1 - request.zones.length) +
    ERROR_COST * Math.min(areas.error(), 3)
  )
}

/** The drawing that an attempt comes to, unless a face turns out to be a hairline or will not take its area. */
export function complete({ relaxation }: Attempt, request: Request): Drawing | undefined {
  const { areas, mesh } = relaxation
  if (!request.proportional) {
    const { zones } = mesh.skeleton
    const roomOf = (zone: bigint, face: number): number =>
      zone !== OUTSIDE && zones.indexOf(zone) === face ? request.weights[request.zones.indexOf(zone)] : 0
    makeRoom(relaxation, zones.map(roomOf))
  }
  if (!relaxation.settle(MOST_STEPS, 1, true) && (areas.error() > 0.5 || areas.hairlines().length)) return
  return finish(relaxation, request.setCount, Math.sqrt(request.weights.reduce((sum, weight) => sum + weight)))
}
