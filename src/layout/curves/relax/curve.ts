import { cubicBulge } from '../../../geometry/area.js'
import { cubicAt } from '../../../geometry/cubic.js'
import { atLeast } from '../../../numerics/buffers.js'
import { acos } from '../../../numerics/elementary.js'
import type { Pass } from './junctions.js'
import type { Mesh } from './mesh.js'

/** The angle between curves that merge: too small to see, but enough to leave no doubt about their order. */
const SPLAY = 0.07

/** The smooth curves through the nodes of a mesh: a cubic Bézier for each segment. Nodes on a circle give that circle. */
export class Curve {
  /** For each dart, the unit tangent at its start, and the vector from there to its handle. */
  tangents = new Float64Array(0)
  handles = new Float64Array(0)
  /** The signed area between each cubic and its segment, and what these add to each face. */
  bulges = new Float64Array(0)
  readonly faceBulges: Float64Array
  /** For each edge: 1 if it leaves its vertices along its segments, 2 if it is a polyline throughout, and else 0. */
  readonly straight: Uint8Array
  /** The direction of the line through a vertex that each leading half-edge stands for. */
  private readonly axes: Float64Array

  constructor(readonly mesh: Mesh) {
    this.faceBulges = new Float64Array(mesh.areas.length)
    this.straight = new Uint8Array(mesh.skeleton.edgeCount)
    this.axes = new Float64Array(4 * mesh.skeleton.edgeCount)
  }

  /** Follows the mesh. */
  fit(): void {
    const { mesh } = this
    const { first, segmentCount } = mesh
    const { edgeCount, passes, leaders, senses } = mesh.skeleton
    this.tangents = atLeast(this.tangents, 4 * segmentCount).fill(0)
    this.handles = atLeast(this.handles, 4 * segmentCount)
    this.bulges = atLeast(this.bulges, segmentCount)
    const { tangents, axes } = this
    for (let e = 0; e < edgeCount; e++)
      for (let s = first[e] + 1; s < first[e + 1]; s++) {
        this.addTangent(2 * s - 1, 2 * s, 1, tangents, 4 * s)
        tangents[4 * s - 2] = -tangents[4 * s]
        tangents[4 * s - 1] = -tangents[4 * s + 1]
      }
    axes.fill(0)
    for (const { back, ahead } of passes)
      this.addTangent(mesh.firstDart(back), mesh.firstDart(ahead), senses[ahead], axes, 2 * leaders[ahead])
    for (let h = 0; h < 2 * edgeCount; h++) this.leaveVertex(h)
    this.faceBulges.fill(0)
    for (let e = 0; e < edgeCount; e++) this.placeHandles(e)
  }

  /** Adds to `sums` the unit tangent of the circle through the node that two darts leave and their heads. */
  private addTangent(back: number, ahead: number, sense: number, sums: Float64Array, at: number): void {
    const { units, lengths } = this.mesh
    const a = (back & 1 ? 1 : -1) * lengths[ahead >> 1]
    const b = (ahead & 1 ? -1 : 1) * lengths[back >> 1]
    const x = a * units[back & ~1] + b * units[ahead & ~1]
    const y = a * units[back | 1] + b * units[ahead | 1]
    const scale = sense / Math.sqrt(x * x + y * y)
    sums[at] += x * scale
    sums[at + 1] += y * scale
  }

  /** Sets the first tangent of a half-edge: along its axis, or at a corner so that the segment is a circular arc. */
  private leaveVertex(h: number): void {
    const { tangents, axes } = this
    const { units, skeleton } = this.mesh
    const dart = this.mesh.firstDart(h)
    const x = axes[2 * skeleton.leaders[h]]
    const y = axes[2 * skeleton.leaders[h] + 1]
    if (this.straight[h >> 1]) {
      tangents[2 * dart] = (dart & 1 ? -1 : 1) * units[dart & ~1]
      tangents[2 * dart + 1] = (dart & 1 ? -1 : 1) * units[dart | 1]
    } else if (x || y) {
      const splay = SPLAY * skeleton.places[h]
      const scale = skeleton.senses[h] / Math.sqrt((x * x + y * y) * (1 + splay * splay))
      tangents[2 * dart] = scale * (x - splay * y)
      tangents[2 * dart + 1] = scale * (y + splay * x)
    } else {
      const far = 2 * (dart ^ 1)
      const along = 2 * (tangents[far] * units[dart & ~1] + tangents[far + 1] * units[dart | 1])
      tangents[2 * dart] = tangents[far] - along * units[dart & ~1]
      tangents[2 * dart + 1] = tangents[far + 1] - along * units[dart | 1]
    }
  }

  private placeHandles(e: number): void {
    const { tangents, handles, bulges } = this
    const { first, units, lengths, skeleton } = this.mesh
    let sum = 0
    for (let s = first[e]; s < first[e + 1]; s++) {
      const x = units[2 * s]
      const y = units[2 * s + 1]
      for (let at = 4 * s, sign = 1; sign >= -1; at += 2, sign -= 2) {
        if (this.straight[e] > 1) {
          tangents[at] = sign * x
          tangents[at + 1] = sign * y
        }
        const cosine = sign * (tangents[at] * x + tangents[at + 1] * y)
        const reach = (2 * lengths[s]) / (3 + 3 * Math.max(0.5, cosine))
        handles[at] = reach * tangents[at]
        handles[at + 1] = reach * tangents[at + 1]
      }
      const dx = x * lengths[s]
      const dy = y * lengths[s]
      bulges[s] = cubicBulge(
        handles[4 * s],
        handles[4 * s + 1],
        dx + handles[4 * s + 2],
        dy + handles[4 * s + 3],
        dx,
        dy,
      )
      sum += bulges[s]
    }
    this.faceBulges[skeleton.face[2 * e]] += sum
    this.faceBulges[skeleton.face[2 * e + 1]] -= sum
  }

  /** The angle by which a curve turns at a pass. */
  kinkOf({ back, ahead }: Pass): number {
    const { tangents, mesh } = this
    const a = 2 * mesh.firstDart(back)
    const b = 2 * mesh.firstDart(ahead)
    return acos(Math.min(1, -tangents[a] * tangents[b] - tangents[a + 1] * tangents[b + 1]))
  }

  /** About how far the cubic of a segment turns, one way or the other. */
  turnOf(s: number): number {
    const { tangents } = this
    const x = this.mesh.units[2 * s]
    const y = this.mesh.units[2 * s + 1]
    const start = Math.sqrt((tangents[4 * s] - x) ** 2 + (tangents[4 * s + 1] - y) ** 2)
    return start + Math.sqrt((tangents[4 * s + 2] + x) ** 2 + (tangents[4 * s + 3] + y) ** 2)
  }

  /** The x (`axis` 0) or y (1) of the cubic of a segment at `t`. */
  at(s: number, t: number, axis: number): number {
    const from = this.mesh.xy[2 * this.mesh.nodes[2 * s] + axis]
    const to = this.mesh.xy[2 * this.mesh.nodes[2 * s + 1] + axis]
    return cubicAt(from, from + this.handles[4 * s + axis], to + this.handles[4 * s + 2 + axis], to, t)
  }
}
