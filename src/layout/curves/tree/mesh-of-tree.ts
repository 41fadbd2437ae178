import type { Drawing, Point, Shape } from '../../../geometry/shape.js'
import { sum } from '../../../numerics/sum.js'
import { OUTSIDE } from '../../../sets/zone.js'
import type { Request } from '../../request.js'
import { Mesh } from '../relax/mesh.js'
import { type Skeleton, skeletonOf } from '../relax/skeleton.js'
import { tangledEdges } from '../relax/tangles.js'
import { cellsOf } from './bud-cells.js'
import { outlineOf } from './bud-outline.js'
import { coiled } from './coil.js'
import type { ZoneTree } from './zone-tree.js'

/** Cells are lengthened or shortened until none is off by more than this share and no sides cross, or so many times. */
const FINE_ERROR = 1e-4
const MOST_ROUNDS = 40
/** An edge has no more than this many times its usual segments. */
const FINEST = 64

/** A mesh of area 1 in which each zone buds from its parent in a tree. It takes no search, however uneven the sizes. */
export function meshOfTree(tree: ZoneTree, { setCount, zones, weights }: Request): Mesh | undefined {
  const total = sum(weights)
  const shares = weights.map((weight) => weight / total)
  const fineness: number[] = []
  let skeleton: Skeleton | undefined
  let fills = shares
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { next, face, edges } = outlineOf(tree, cellsOf(tree, shares, fills), fineness)
    skeleton ??= skeletonOf({ next, face, zones: [OUTSIDE, ...zones] }, setCount)
    const lines = coiled(edges).map((points) => points.flat())
    const mesh = new Mesh(skeleton, lines)
    // A thin cell whose sides cross may have no area at all.
    const factors = shares.map((share, zone) => share / Math.max(mesh.areas[zone + 1], share / 2))
    const error = Math.max(...factors.map((factor) => Math.abs(factor - 1)))
    const tangled = tangledEdges(mesh)
    if (error < FINE_ERROR && !tangled.length) return mesh
    for (const e of tangled) fineness[e] = Math.min(FINEST, 2 * (fineness[e] ?? 1))
    fills = fills.map((fill, zone) => fill * factors[zone])
  }
}

/** A mesh as it is, `scale` times as large, in cubics that are straight. */
export function curvesOf(mesh: Mesh, scale: number): Drawing {
  const drawing: Shape[][] = []
  for (const { set, halfEdges } of mesh.skeleton.contours) {
    const corners = mesh
      .nodesRound(halfEdges)
      .map((node): Point => [scale * mesh.xy[2 * node], scale * mesh.xy[2 * node + 1]])
    const points = corners.flatMap((corner, i) => [corner, corner, corners[(i + 1) % corners.length]])
    drawing[set] ??= []
    drawing[set].push({ kind: 'spline', points })
  }
  return drawing
}
