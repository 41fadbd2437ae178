import { areaOf } from '../../geometry/area.js'
import { boundsOf } from '../../geometry/bounds.js'
import { boxAround, grown, overlap } from '../../geometry/box.js'
import { clearanceAt } from '../../geometry/clearance.js'
import { contains } from '../../geometry/contains.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Group } from '../../sets/equal.js'
import type { Scene } from '../scene/scene.js'
import type { Trace } from '../scene/trace.js'
import type { Anchor } from './leader.js'
import { normalsOn } from './normals.js'

/** One closed curve of a group, which needs a name of its own. */
export interface Curve {
  group: Group
  traces: readonly Trace[]
  holds(point: Point): boolean
}

/** The px within which a point counts as on a curve. */
const ON = 0.5

/** The `most` largest curves of a group, but for those that bound a hole in it. */
export function curvesOf(scene: Scene, group: Group, most: number): Curve[] {
  const traces = scene.traces.filter(({ left, right }) => (left ^ right) & group.mask)
  const shapes = scene.drawing[group.sets[0]]
  if (shapes.length === 1) return [{ group, traces, holds: () => true }]
  const largest = shapes.toSorted((a, b) => areaOf(b) - areaOf(a)).slice(0, most)
  const rings = largest.map((shape) => flattenShape(shape, ON / 2))
  return rings.flatMap((ring, i) => {
    const box = grown(boundsOf(largest[i]), ON)
    const holders = rings.slice(0, i).filter((other) => ring.every((point) => clearanceAt([other], point) > -ON))
    const own = traces.filter(
      (trace) => overlap(trace.box, box) && Math.abs(clearanceAt([ring], trace.points[trace.points.length >> 1])) < ON,
    )
    return holders.length % 2 || !own.length
      ? []
      : { group, traces: own, holds: (point: Point) => contains(largest[i], point) }
  })
}

const MOST_ANCHORS = 24
/** The px from another curve, or from a junction, at which a point is plainly on one curve. */
const AMPLE = 8
const AMPLE_FROM_END = 30
/** In px of leader: an anchor on a shared edge, and each px that one lacks of those two. */
const SHARED_COST = 50
const NEAR_CURVE_COST = 12
const NEAR_END_COST = 2

/** Points on a curve's stroke to lead its name to. The best are on no other curve, nor near one. */
export function anchorsOn(scene: Scene, { group, traces }: Curve): Anchor[] {
  const stride = Math.ceil(traces.reduce((sum, { points }) => sum + points.length, 0) / MOST_ANCHORS)
  return traces.flatMap((trace) => {
    const { points, owner } = trace
    const offset = scene.lanes.offsetOf(trace, group.sets[0])
    const normals = normalsOn(trace, 1, stride)
    if (!normals.length) return { point: points[0], cost: 2 * SHARED_COST }
    return normals.map(({ x, y, nx, ny }) => {
      const fromEnd = Math.min(...[points[0], points.at(-1)!].map((end) => hypot(end[0] - x, end[1] - y)))
      const cost =
        owner === group
          ? NEAR_CURVE_COST * (AMPLE - scene.clearance(boxAround(x, y, 0, 0), AMPLE, group))
          : SHARED_COST + NEAR_END_COST * Math.max(0, AMPLE_FROM_END - fromEnd)
      return { point: [x + offset * nx, y + offset * ny] as const, cost }
    })
  })
}
