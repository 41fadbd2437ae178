import type { Drawing } from '../../geometry/shape.js'
import { sum } from '../../numerics/sum.js'
import { OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { targetsOf } from './face-areas.js'
import { violations } from './maps/ranking.js'
import type { PlaneMap } from './plane-map.js'
import { embed } from './relax/embed.js'
import { finish } from './relax/finish.js'
import { junctionsOf } from './relax/junctions.js'
import { Mesh } from './relax/mesh.js'
import { Relaxation } from './relax/relaxation.js'
import { shareArea } from './relax/share-area.js'
import { skeletonOf, withJunctions } from './relax/skeleton.js'
import { withoutStalks } from './relax/stalks.js'

/** Before a map is compared with others it gets some rounds of steps, and counts as settled so many times sooner. */
const BRIEF_ROUNDS = 8
const ROUND_STEPS = 3
const HASTE = 10
const MOST_STEPS = 80
/** A mesh that does not settle is given up if a face is off by more than this share. */
const HOPELESS_ERROR = 0.5
/** What is added to the mean ratio of a set's perimeter to that of a circle. */
const COST = { strain: 0.3, extraCurve: 0.3, extraFace: 0.08, corner: 0.02, areaError: 0.1 }

/** A map that has been relaxed far enough to be compared with others. */
export interface Attempt {
  relaxation: Relaxation
  /** How much worse than circles it looks, and 1 for circles. It is infinite if the budget cannot finish it. */
  cost: number
  /** Whether it has to be compared with another, however good: ellipses split zones that a map may keep whole. */
  needsRival?: boolean
}

export function attemptMap(map: PlaneMap, request: Request, plump: boolean): Attempt {
  const targets = targetsOf(request, map)
  return attemptMesh(embed(skeletonOf(map, request.setCount), targets, plump), targets, request)
}

/** Relaxes a mesh briefly, shrinks its stalks as they form, and smooths the corners that come out nearly straight. */
export function attemptMesh(start: Mesh, targets: Float64Array, request: Request): Attempt {
  const broken = violations(start.skeleton, request.require)
  const relax = (mesh: Mesh): Relaxation => new Relaxation(mesh, targets, request.budget)
  let relaxation = relax(start)
  for (let round = 0; round < BRIEF_ROUNDS && !request.budget?.isSpent; round++) {
    const settled = relaxation.settle(ROUND_STEPS, HASTE, true)
    if (relaxation.isBeyondBudget) return { relaxation, cost: Infinity }
    const shrunk = withoutStalks(relaxation, request.setCount)
    if (shrunk && violations(shrunk.skeleton, request.require) <= broken) relaxation = relax(shrunk)
    else if (settled || relaxation.areas.hairlines().length) break
  }
  const { mesh, curve } = relaxation
  const { skeleton } = mesh
  const junctions = junctionsOf(skeleton.fans, skeleton.contours, (pass) => curve.kinkOf(pass))
  const corners = junctions.strokes.filter(({ halfEdges, passes }) => passes.length < halfEdges.length).length
  const cost = costOf(relaxation, corners, request)
  if (junctions.passes.length === skeleton.passes.length) return { relaxation, cost }
  return { relaxation: relax(new Mesh(withJunctions(skeleton, junctions), mesh.lines())), cost }
}

function costOf({ mesh, areas, energy }: Relaxation, corners: number, request: Request): number {
  const { zones, contours } = mesh.skeleton
  const inside = new Float64Array(request.setCount)
  for (const [face, zone] of zones.entries()) for (const set of setsOf(zone)) inside[set] += mesh.areas[face]
  let length = 0
  let stretch = 0
  for (const { set, halfEdges } of contours) {
    const perimeter = halfEdges.reduce((sum, h) => sum + mesh.edgeLengths[h >> 1], 0)
    length += perimeter
    stretch += perimeter / Math.sqrt(4 * Math.PI * inside[set])
  }
  return (
    (stretch + COST.corner * corners) / request.setCount +
    COST.strain * (energy / length - 1) +
    COST.extraCurve * (contours.length - request.setCount) +
    COST.extraFace * (zones.length - 1 - request.zones.length) +
    COST.areaError * Math.min(areas.error(), 3)
  )
}

/**
 * The drawing that an attempt comes to, unless a face turns out to be a hairline or will not take its area. Curves are
 * only sampled for crossings, so a second and finer drawing follows in case the first does not read back.
 */
export function* complete({ relaxation }: Attempt, request: Request): Iterable<Drawing> {
  const { areas, mesh, fineness } = relaxation
  const { zones } = mesh.skeleton
  const roomOf = (zone: Zone, face: number): number =>
    zone !== OUTSIDE && zones.indexOf(zone) === face ? request.weights[request.zones.indexOf(zone)] : 0
  if (!request.proportional) shareArea(relaxation, zones.map(roomOf))
  if (!relaxation.settle(MOST_STEPS, 1, true) && (areas.error() > HOPELESS_ERROR || areas.hairlines().length)) return

  const scale = Math.sqrt(sum(request.weights))
  const brief = finish(relaxation, scale, true)
  if (brief) yield brief
  if (!brief || violations(mesh.skeleton, request.require)) return
  for (let e = 0; e < fineness.length; e++) fineness[e] *= 2
  relaxation.settle(4)
  const fine = finish(relaxation, scale, false)
  if (fine) yield fine
}
