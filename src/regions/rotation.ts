import { TURN } from '../geometry/ellipse.js'
import { atan2 } from '../numerics/elementary.js'
import { distance, type XY } from '../numerics/vector.js'
import type { HalfEdge, Vertex } from './half-edge.js'

/** Orders the half-edges round a vertex, and links each that arrives to the next. Tells whether their zones agree. */
export function linkRound(vertex: Vertex): boolean {
  if (vertex.leaving.length > 2 && !orderByZones(vertex.leaving)) vertex.leaving = orderedByHeading(vertex.leaving)
  const { leaving } = vertex
  let agree = true
  let arriving = leaving[leaving.length - 1].twin
  for (const edge of leaving) {
    arriving.next = edge
    if (arriving.left !== edge.left) agree = false
    arriving = edge.twin
  }
  return agree
}

/** Unless a zone comes to the vertex twice, the zones alone give the order. Tells whether they did. */
function orderByZones(leaving: HalfEdge[]): boolean {
  for (let i = 1; i < leaving.length; i++) {
    const right = leaving[i - 1].twin.left
    let found = -1
    for (let j = 0; j < leaving.length; j++) {
      if (leaving[j].left !== right) continue
      if (j < i || found >= 0) return false
      found = j
    }
    if (found < 0) return false
    const next = leaving[found]
    leaving[found] = leaving[i]
    leaving[i] = next
  }
  return true
}

/** Half-edges that set out closer than this, in radians, are told apart by where they go. */
const NEARLY_TANGENT = 0.02

function orderedByHeading(leaving: readonly HalfEdge[]): HalfEdge[] {
  const rays = leaving.map((edge) => ({ edge, angle: headingOf(edge) })).sort((a, b) => a.angle - b.angle)
  // The order is cut at the widest gap, which parts no two that are tangent.
  const gaps = rays.map(({ angle }, i) => angle - (i > 0 ? rays[i - 1].angle : rays[rays.length - 1].angle - TURN))
  for (const ray of rays.slice(0, gaps.indexOf(Math.max(...gaps)))) ray.angle += TURN
  return rays
    .sort((a, b) => (Math.abs(b.angle - a.angle) > NEARLY_TANGENT ? b.angle - a.angle : turnBetween(a.edge, b.edge)))
    .map(({ edge }) => edge)
}

function headingOf({ stroke, from, to }: HalfEdge): number {
  // A little way along, for a Bézier may start with no speed.
  const { dx, dy } = stroke.at(from + (to - from) * 1e-6)
  return atan2(dy * (to - from), dx * (to - from))
}

/** Positive if `b` lies to the left of `a`. Edges do not cross, so they keep their order out to any circle. */
function turnBetween(a: HalfEdge, b: HalfEdge): number {
  const { start } = a
  const along = ({ stroke, from, to }: HalfEdge, share: number): XY => stroke.at(from + share * (to - from))
  const radius = Math.min(distance(along(a, 0.5), start), distance(along(b, 0.5), start)) / 2
  const [p, q] = [a, b].map((edge) => {
    let share = 0
    for (let step = 0.25; step > 1e-12; step /= 2)
      if (distance(along(edge, share + step), start) < radius) share += step
    return along(edge, share)
  })
  return (p.x - start.x) * (q.y - start.y) - (p.y - start.y) * (q.x - start.x)
}
