import { atLeast } from '../../../numerics/buffers.js'
import type { Skeleton } from './skeleton.js'

/** The polyline of an edge as x, y, x, y…, from the tail of its even half-edge to the head. It has 3 points or more. */
export type Line = readonly number[]

/**
 * A map drawn with polylines. Its nodes are the vertices and then the inner points of each edge. Segment `s` has the
 * darts `2s`, which runs the way its edge does, and `2s + 1`, which runs back.
 */
export class Mesh {
  nodeCount = 0
  segmentCount = 0
  /** Edge `e` has the segments from `first[e]` up to `first[e + 1]`. */
  readonly first: Int32Array
  /** The node that each dart leaves. */
  nodes = new Int32Array(0)
  xy = new Float64Array(0)

  // The rest follows from `xy`, through `measure`.
  lengths = new Float64Array(0)
  /** The unit vector along each segment. */
  units = new Float64Array(0)
  readonly edgeLengths: Float64Array
  /** x0, y0, x1, y1 round each edge. */
  readonly boxes: Float64Array
  /** The signed area inside each cycle. */
  readonly cycleAreas: Float64Array
  readonly areas: Float64Array
  readonly perimeters: Float64Array

  constructor(
    readonly skeleton: Skeleton,
    lines: readonly Line[],
  ) {
    this.first = new Int32Array(skeleton.edgeCount + 1)
    this.edgeLengths = new Float64Array(skeleton.edgeCount)
    this.boxes = new Float64Array(4 * skeleton.edgeCount)
    this.cycleAreas = new Float64Array(skeleton.cycles.length)
    this.areas = new Float64Array(skeleton.zones.length)
    this.perimeters = new Float64Array(skeleton.zones.length)
    this.setLines(lines)
  }

  setLines(lines: readonly Line[]): void {
    const { first, skeleton } = this
    for (let e = 0; e < lines.length; e++) first[e + 1] = first[e] + lines[e].length / 2 - 1
    this.segmentCount = first[lines.length]
    this.nodeCount = skeleton.fans.length + this.segmentCount - lines.length
    this.nodes = atLeast(this.nodes, 2 * this.segmentCount)
    this.xy = atLeast(this.xy, 2 * this.nodeCount)
    this.lengths = atLeast(this.lengths, this.segmentCount)
    this.units = atLeast(this.units, 2 * this.segmentCount)
    const { nodes, xy } = this
    let inner = skeleton.fans.length
    for (let e = 0; e < lines.length; e++) {
      const count = first[e + 1] - first[e]
      for (let i = 0; i <= count; i++) {
        const node = i === 0 ? skeleton.tail[2 * e] : i === count ? skeleton.tail[2 * e + 1] : inner++
        xy[2 * node] = lines[e][2 * i]
        xy[2 * node + 1] = lines[e][2 * i + 1]
        if (i < count) nodes[2 * (first[e] + i)] = node
        if (i > 0) nodes[2 * (first[e] + i) - 1] = node
      }
    }
    this.measure()
  }

  lines(): Line[] {
    const { first, nodes, xy } = this
    const lines: Line[] = []
    for (let e = 0; e < this.skeleton.edgeCount; e++) {
      const line = [xy[2 * nodes[2 * first[e]]], xy[2 * nodes[2 * first[e]] + 1]]
      for (let s = first[e]; s < first[e + 1]; s++) line.push(xy[2 * nodes[2 * s + 1]], xy[2 * nodes[2 * s + 1] + 1])
      lines.push(line)
    }
    return lines
  }

  segmentsIn(e: number): number {
    return this.first[e + 1] - this.first[e]
  }

  /** The dart with which a half-edge starts. Those after it are 2 further on if it is even, and else 2 back. */
  firstDart(h: number): number {
    return h & 1 ? 2 * this.first[(h >> 1) + 1] - 1 : 2 * this.first[h >> 1]
  }

  /** The nodes round a cycle of half-edges, in order. */
  nodesRound(cycle: readonly number[]): number[] {
    const ring: number[] = []
    for (const h of cycle)
      for (let k = 0; k < this.segmentsIn(h >> 1); k++) ring.push(this.nodes[this.firstDart(h) + (h & 1 ? -2 : 2) * k])
    return ring
  }

  measure(): void {
    const { first, nodes, xy, lengths, units, edgeLengths, boxes, cycleAreas, areas, perimeters } = this
    const { edgeCount, face, cycleOf, cycles } = this.skeleton
    cycleAreas.fill(0)
    areas.fill(0)
    perimeters.fill(0)
    for (let e = 0; e < edgeCount; e++) {
      let x = xy[2 * nodes[2 * first[e]]]
      let y = xy[2 * nodes[2 * first[e]] + 1]
      let x0 = x
      let y0 = y
      let x1 = x
      let y1 = y
      let total = 0
      let swept = 0
      for (let s = first[e]; s < first[e + 1]; s++) {
        const dx = xy[2 * nodes[2 * s + 1]] - x
        const dy = xy[2 * nodes[2 * s + 1] + 1] - y
        const length = Math.sqrt(dx * dx + dy * dy)
        lengths[s] = length
        units[2 * s] = dx / length
        units[2 * s + 1] = dy / length
        total += length
        swept += (x * dy - y * dx) / 2
        x = xy[2 * nodes[2 * s + 1]]
        y = xy[2 * nodes[2 * s + 1] + 1]
        if (x < x0) x0 = x
        if (x > x1) x1 = x
        if (y < y0) y0 = y
        if (y > y1) y1 = y
      }
      edgeLengths[e] = total
      boxes[4 * e] = x0
      boxes[4 * e + 1] = y0
      boxes[4 * e + 2] = x1
      boxes[4 * e + 3] = y1
      cycleAreas[cycleOf[2 * e]] += swept
      cycleAreas[cycleOf[2 * e + 1]] -= swept
      perimeters[face[2 * e]] += total
      perimeters[face[2 * e + 1]] += total
    }
    for (let cycle = 0; cycle < cycles.length; cycle++) areas[face[cycles[cycle][0]]] += cycleAreas[cycle]
  }

  /** Whether an edge turns far enough from its direction in the middle that it could come near to itself. */
  doublesBack(e: number): boolean {
    const { first, units } = this
    const middle = (first[e] + first[e + 1]) & ~1
    for (let s = first[e]; s < first[e + 1]; s++)
      if (units[2 * s] * units[middle] + units[2 * s + 1] * units[middle + 1] < 0.3) return true
    return false
  }

  /** Whether the boxes round two edges come within `reach` of each other. */
  near(e: number, other: number, reach: number): boolean {
    const { boxes } = this
    const a = 4 * e
    const b = 4 * other
    return (
      boxes[a] - reach <= boxes[b + 2] &&
      boxes[b] - reach <= boxes[a + 2] &&
      boxes[a + 1] - reach <= boxes[b + 3] &&
      boxes[b + 1] - reach <= boxes[a + 3]
    )
  }
}
