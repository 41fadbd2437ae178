import type { Drawing } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'
import type { Request } from '../../request.js'
import { attemptMesh, complete } from '../attempt.js'
import { targetsOf } from '../face-areas.js'
import { curvesOf, meshOfTree } from './mesh-of-tree.js'
import type { ZoneTree } from './zone-tree.js'

/** With more zones than this, each is too small to show what relaxing would gain. */
const MOST_RELAXED = 100
/** Every set of a bud runs round it. With more segments than this in all the curves, a figure would take megabytes. */
const MOST_SEGMENTS = 25_000

/** Drawings of the zones as buds along a tree: relaxed, if that is worth it, and then just as they were built. */
export function* drawTree(tree: ZoneTree, request: Request): Iterable<Drawing> {
  const mesh = meshOfTree(tree, request)
  if (!mesh || sum(mesh.skeleton.strands.map((sets, e) => sets * mesh.segmentsIn(e))) > MOST_SEGMENTS) return
  const built = curvesOf(mesh, Math.sqrt(sum(request.weights)))
  if (request.zones.length <= MOST_RELAXED && !request.budget?.isSpent)
    yield* complete(attemptMesh(mesh, targetsOf(request, mesh.skeleton), request), request)
  yield built
}
