import { OUTSIDE, type Zone } from '../sets/zone.js'
import type { Arc, MarkedPoint, Track } from './marked-points.js'
import { length, probe, type Stroke } from './strokes/stroke.js'

/** Gives the zone that a descriptor stands for (regions-2016 Algorithm 9). */
export type Interpretation = (descriptor: bigint) => Zone

export interface GraphZone {
  readonly zone: Zone
  /** Less than nothing for the outside. */
  area: number
  /** The half-edges that have it on their left. */
  readonly sides: HalfEdge[]
  /** Stands for it in a sum. */
  readonly hash: number
}

export interface Vertex {
  readonly x: number
  readonly y: number
  readonly index: number
  readonly leaving: HalfEdge[]
}

/** An arc that parts two zones, in one direction. */
export class HalfEdge {
  twin: HalfEdge = this
  /** The one after it round the piece on its left, once that has been asked for. */
  next: HalfEdge | undefined = undefined

  constructor(
    readonly stroke: Stroke,
    readonly from: number,
    readonly to: number,
    readonly start: Vertex,
    readonly left: GraphZone,
    /** The signed area between it and its chord. */
    readonly bulge: number,
  ) {
    start.leaving.push(this)
    left.sides.push(this)
  }
}

/** The graph of a diagram (regions-2016 §5) at one moment. Later changes to the diagram do not reach it. */
export interface Graph {
  vertices: readonly Vertex[]
  /** One half of each edge. */
  edges: readonly HalfEdge[]
  /** The outside is among them. */
  zones: ReadonlyMap<Zone, GraphZone>
  /** Whether every zone's outline closes, round a positive area. */
  isSound: boolean
}

export function graphOf(tracks: readonly Track[], interpret: Interpretation, tolerance: number): Graph {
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
      found = { zone, area: 0, sides: [], hash: scramble(zones.size) }
      zones.set(zone, found)
    }
    return found
  }

  zoneOf(OUTSIDE)
  for (const { stroke, arcs } of tracks)
    for (const arc of arcs) {
      const leftZone = interpret(arc.left)
      const rightZone = interpret(arc.left ^ arc.across)
      if (leftZone === rightZone) continue
      const bulge = stroke.bulge(arc.from, arc.to)
      // An arc whose ends were merged is no loop.
      if (arc.start === arc.end && Math.abs(bulge) <= (8 * tolerance) ** 2) continue
      const start = vertexOf(arc.start)
      const end = vertexOf(arc.end)
      const left = zoneOf(leftZone)
      const right = zoneOf(rightZone)
      if (hasEdge(start, end, left, right, bulge, arc, tolerance)) continue
      const edge = new HalfEdge(stroke, arc.from, arc.to, start, left, bulge)
      edge.twin = new HalfEdge(stroke, arc.to, arc.from, end, right, -bulge)
      edge.twin.twin = edge
      edges.push(edge)
    }

  let isSound = vertices.every(isBalanced)
  for (const zone of zones.values()) {
    zone.area = areaWithin(zone.sides)
    if (zone.zone !== OUTSIDE && !(zone.area > 0)) isSound = false
  }
  return { vertices, edges, zones, isSound }
}

/** Whether an arc of another stroke has already given this edge. Arcs do not cross, so equal bulges mean no gap. */
function hasEdge(
  start: Vertex,
  end: Vertex,
  left: GraphZone,
  right: GraphZone,
  bulge: number,
  { stroke, from, to }: Arc,
  tolerance: number,
): boolean {
  for (const edge of start.leaving) {
    if (edge.left !== left || edge.twin.left !== right || edge.twin.start !== end) continue
    const { x, y, dx, dy } = stroke.at((from + to) / 2)
    const size = length(dx, dy) * (to - from)
    if (Math.abs(edge.bulge - bulge) > 16 * tolerance * (size + tolerance)) continue
    // Two loops at one point can have the same area and yet be apart.
    if (start !== end || length(edge.stroke.at((edge.from + edge.to) / 2).x - x, probe.y - y) < size / 1000) return true
  }
  return false
}

/** The signed area within half-edges that close up, by Green's theorem. */
export function areaWithin(sides: readonly HalfEdge[]): number {
  let area = 0
  for (const { start, twin, bulge } of sides) {
    // From a point of the outline, so that a tiny zone keeps its digits.
    const origin = sides[0].start
    area +=
      bulge + ((start.x - origin.x) * (twin.start.y - start.y) - (start.y - origin.y) * (twin.start.x - start.x)) / 2
  }
  return area
}

/** Whether each zone's outline leaves a vertex as often as it arrives. */
function isBalanced({ leaving }: Vertex): boolean {
  let sum = 0
  for (const edge of leaving) sum += edge.left.hash - edge.twin.left.hash
  return sum === 0
}

function scramble(index: number): number {
  const mixed = Math.imul(index + 1, 0x9e3779b1)
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 4
}
