import { areaOf } from '../../geometry/area.js'
import { boundsOf } from '../../geometry/bounds.js'
import { grown, overlap } from '../../geometry/box.js'
import { clearanceAt } from '../../geometry/clearance.js'
import { contains } from '../../geometry/contains.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Point } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import type { Curves } from '../scene/curves.js'
import type { Trace } from '../scene/trace.js'

/** One closed curve of a group, which needs a name of its own. */
export interface NamedCurve {
  group: Group
  traces: readonly Trace[]
  holds(point: Point): boolean
}

/** The px within which a point counts as on a curve. */
const ON = 0.5

/** The `most` largest curves of a group, but for those that bound a hole in it. */
export function curvesOf(curves: Curves, group: Group, most: number): NamedCurve[] {
  const traces = curves.of(group.mask)
  const shapes = curves.drawing[group.sets[0]]
  if (shapes.length === 1) return [{ group, traces, holds: () => true }]
  const largest = shapes.toSorted((a, b) => areaOf(b) - areaOf(a)).slice(0, most)
  const rings = largest.map((shape) => flattenShape(shape, ON / 2))
  return rings.flatMap((ring, i) => {
    const box = grown(boundsOf(largest[i]), ON)
    const holders = rings.slice(0, i).filter((other) => ring.every((point) => clearanceAt([other], point) > -ON))
    const isOnRing = (trace: Trace): boolean =>
      trace.normals(trace.distances.at(-1)!).every(({ x, y }) => Math.abs(clearanceAt([ring], [x, y])) < ON)
    const own = traces.filter((trace) => overlap(trace.box, box) && isOnRing(trace))
    return holders.length % 2 || !own.length
      ? []
      : { group, traces: own, holds: (point: Point) => contains(largest[i], point) }
  })
}
