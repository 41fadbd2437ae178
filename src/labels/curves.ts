import { clearanceAt } from '../geometry/clearance.js'
import { flattenShape } from '../geometry/flatten.js'
import type { Point } from '../geometry/shape.js'
import { boxAround } from './boxes.js'
import type { Anchor } from './leader.js'
import { postsOn } from './posts.js'
import type { Scene, Trace } from './scene.js'
import type { Group } from './wording.js'

/** One closed curve of a group, which needs a name of its own. */
export interface Curve {
  group: Group
  traces: readonly Trace[]
  holds(point: Point): boolean
}

/** The curves of a group, but for those that bound a hole in it. */
export function curvesOf(scene: Scene, group: Group): Curve[] {
  const traces = scene.traces.filter(({ left, right }) => (left ^ right) & group.mask)
  const shapes = scene.drawing[group.sets[0]]
  if (shapes.length === 1) return [{ group, traces, holds: () => true }]
  const rings = shapes.map((shape) => [flattenShape(shape, 0.2)])
  const nearest = traces.map(({ points }) => {
    const distances = rings.map((ring) => Math.abs(clearanceAt(ring, points[points.length >> 1])))
    return distances.indexOf(Math.min(...distances))
  })
  const isHole = (ring: Point[][]): boolean =>
    rings.filter((other) => other !== ring && ring[0].every((point) => clearanceAt(other, point) > -0.5)).length % 2 ===
    1
  return rings
    .map((ring, i) => ({
      group,
      traces: traces.filter((_, k) => nearest[k] === i),
      holds: (point: Point) => clearanceAt(ring, point) > 0,
    }))
    .filter((curve, i) => curve.traces.length && !isHole(rings[i]))
}

const MOST_ANCHORS = 24
/** The px from another curve, or from a junction, at which a point is plainly on one curve. */
const AMPLE = 8
const AMPLE_FROM_END = 30
const SHARED_COST = 50

/** Points on a curve's stroke to lead its name to. The best are on no other curve, nor near one. */
export function anchorsOn(scene: Scene, { group, traces }: Curve): Anchor[] {
  const stride = Math.ceil(traces.reduce((sum, { points }) => sum + points.length, 0) / MOST_ANCHORS)
  return traces.flatMap((trace) => {
    const { points, owner } = trace
    const offset = scene.lanes.offsetOf(trace, group.sets[0])
    const posts = postsOn(trace, 1, stride)
    if (!posts.length) return { point: points[0], cost: 2 * SHARED_COST }
    return posts.map(({ x, y, nx, ny }) => {
      const fromEnd = Math.min(...[points[0], points.at(-1)!].map((end) => Math.hypot(end[0] - x, end[1] - y)))
      const cost =
        owner === group
          ? 12 * (AMPLE - scene.clearance(boxAround(x, y, 0, 0), AMPLE, group))
          : SHARED_COST + 2 * Math.max(0, AMPLE_FROM_END - fromEnd)
      return { point: [x + offset * nx, y + offset * ny] as const, cost }
    })
  })
}
