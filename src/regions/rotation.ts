import { TURN } from '../geometry/ellipse.js'
import type { HalfEdge, Vertex } from './graph.js'
import { length, probe } from './strokes/stroke.js'

/** The half-edges that leave a vertex, in order from y toward x, so that the right of each is the left of the next. */
export function fanOf(vertex: Vertex): HalfEdge[] {
  const { leaving } = vertex
  // Unless a zone comes to the vertex twice, the zones alone give the order.
  if (leaving.some((edge) => leavingWith(vertex, edge) !== edge)) return sortedFan(vertex)
  const fan = [leaving[0]]
  for (;;) {
    const next = leavingWith(vertex, fan[fan.length - 1].twin)
    if (next === fan[0] && fan.length === leaving.length) return fan
    if (!next || fan.includes(next)) return sortedFan(vertex)
    fan.push(next)
  }
}

/** The first half-edge that leaves a vertex with the same zone on its left as `edge`. */
function leavingWith({ leaving }: Vertex, { left }: HalfEdge): HalfEdge | undefined {
  for (const edge of leaving) if (edge.left === left) return edge
  return undefined
}

/** The half-edge after this one round the piece on its left. There is none only in a graph that is not sound. */
export function nextOf(edge: HalfEdge): HalfEdge | undefined {
  if (edge.next) return edge.next
  const fan = fanOf(edge.twin.start)
  const free: (HalfEdge | undefined)[] = fan.slice()
  for (const [i, { twin }] of fan.entries())
    for (let step = 1; step < fan.length && !twin.next; step++) {
      const j = (i + step) % fan.length
      if (free[j]?.left !== twin.left) continue
      twin.next = free[j]
      free[j] = undefined
    }
  return edge.next
}

/** Half-edges that set out closer than this, in radians, are told apart by where they go. */
const NEARLY_TANGENT = 0.02

function sortedFan(vertex: Vertex): HalfEdge[] {
  const rays = vertex.leaving.map((edge) => ({ edge, angle: headingOf(edge) })).sort((a, b) => a.angle - b.angle)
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
  return Math.atan2(dy * (to - from), dx * (to - from))
}

/** Positive if `b` lies to the left of `a`. Edges do not cross, so they keep their order out to any circle. */
function turnBetween(a: HalfEdge, b: HalfEdge): number {
  const { x, y } = a.start
  const reach = ({ stroke, from, to }: HalfEdge, share: number): number =>
    length(stroke.at(from + share * (to - from)).x - x, probe.y - y)
  const radius = Math.min(reach(a, 0.5), reach(b, 0.5)) / 2
  const [[ax, ay], [bx, by]] = [a, b].map((edge) => {
    let share = 0
    for (let step = 0.25; step > 1e-12; step /= 2) if (reach(edge, share + step) < radius) share += step
    return [probe.x - x, probe.y - y]
  })
  return ax * by - ay * bx
}
