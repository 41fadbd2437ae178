import { Groups } from '../sets/groups.js'
import { OUTSIDE, type Zone } from '../sets/zone.js'
import type { DistinctArc } from './distinct-arcs.js'
import { type GraphZone, HalfEdge, type Vertex } from './half-edge.js'
import type { MarkedPoint } from './marked-points.js'
import { linkRound } from './rotation.js'

/** Gives the zone that a descriptor stands for (regions-2016 Algorithm 9). */
export type Interpretation = (descriptor: bigint) => Zone

/** The graph of a diagram (regions-2016 §5) at one moment. Later changes to the diagram do not reach it. */
export interface Graph {
  vertices: readonly Vertex[]
  /** One half of each edge. */
  edges: readonly HalfEdge[]
  /** The outside is among them. */
  zones: ReadonlyMap<Zone, GraphZone>
  /** The number of minimal regions, the unbounded one among them. */
  pieceCount: number
  /** Whether the descriptors fit together as those of a true diagram must. */
  isSound: boolean
}

export function graphOf(arcs: readonly DistinctArc[], interpret: Interpretation): Graph {
  const vertices: Vertex[] = []
  const edges: HalfEdge[] = []
  const zones = new Map<Zone, GraphZone>()
  const pass = {}
  const vertexOf = (point: MarkedPoint): Vertex => {
    if (point.pass !== pass) {
      point.pass = pass
      point.count = vertices.push({ x: point.x, y: point.y, index: vertices.length, leaving: [] }) - 1
    }
    return vertices[point.count]
  }
  const zoneOf = (zone: Zone): GraphZone => {
    let found = zones.get(zone)
    if (!found) {
      found = { zone, area: 0, cycles: [] }
      zones.set(zone, found)
    }
    return found
  }

  const outside = zoneOf(OUTSIDE)
  let isSound = true
  for (const { arc, bulge, bits } of arcs) {
    if (bits !== arc.across) isSound = false
    const left = interpret(arc.left)
    const right = interpret(arc.left ^ arc.across)
    if (left === right) continue
    const edge = new HalfEdge(arc.stroke, arc.from, arc.to, vertexOf(arc.start), zoneOf(left), bulge)
    edge.twin = new HalfEdge(arc.stroke, arc.to, arc.from, vertexOf(arc.end), zoneOf(right), -bulge)
    edge.twin.twin = edge
    edges.push(edge)
  }
  for (const vertex of vertices) if (!linkRound(vertex)) isSound = false

  // Each bounded piece has one outline of positive area, so the theorem checks all that was traced.
  const pieceCount = countPieces(vertices, edges)
  let traced = 1
  for (const edge of edges) traced += Number(trace(edge) > 0) + Number(trace(edge.twin) > 0)
  for (const zone of zones.values()) if (zone !== outside && !(zone.area > 0)) isSound = false
  return { vertices, edges, zones, pieceCount, isSound: isSound && traced === pieceCount }
}

/**
 * regions-2016 Theorem 4. A point of multiplicity m and split number s adds m - 1 + s / 2 minimal regions, and by
 * Lemma 2 that is half its degree, less one.
 */
function countPieces(vertices: readonly Vertex[], edges: readonly HalfEdge[]): number {
  const groups = new Groups(vertices.length)
  for (const { start, twin } of edges) groups.join(start.index, twin.start.index)
  return vertices.reduce((count, { leaving }) => count + leaving.length / 2 - 1, 1 + groups.count)
}

/** Gives a half-edge's cycle to its zone, unless it has it. Returns the signed area that this adds (Green's theorem). */
function trace(first: HalfEdge): number {
  if (first.isTraced) return 0
  // From a point of the cycle, so that a tiny one keeps its digits.
  const { x, y } = first.start
  let area = 0
  for (let edge = first; !edge.isTraced; edge = edge.next) {
    const from = edge.start
    const to = edge.twin.start
    area += edge.bulge + ((from.x - x) * (to.y - from.y) - (from.y - y) * (to.x - from.x)) / 2
    edge.isTraced = true
  }
  first.left.cycles.push({ first, area })
  first.left.area += area
  return area
}
