import { atLeast } from '../../../numerics/buffers.js'
import type { QuadraticModel } from '../../../numerics/quadratic-model.js'
import type { Clearances } from './clearances.js'
import type { Mesh } from './mesh.js'

const STRENGTH = 0.5
/** A node counts for at least this much curve, or a fine mesh could be pressed flat. */
const LEAST_SHARE = 0.02
/** Contacts are looked for up to this many times their clearance. */
const REACH = 1.9

/** The energy c/d + d/c − 2 of each node that is at a distance d from an edge of its face, below its clearance c. */
export class Barrier {
  /** How far each segment is from the nearest other side of its faces, if that is within reach. */
  gaps = new Float64Array(0)
  /** The number of contacts, each of a node with the nearest segment of one edge. */
  count = 0
  /** The least share of its clearance that any contact has. */
  tightest = 1
  /** The dart that starts at the node of each contact and its segment; its distance and its clearance. */
  private readonly pairs: number[] = []
  private readonly distances: number[] = []
  private wanted = new Float64Array(0)

  constructor(
    private readonly mesh: Mesh,
    private readonly clearances: Clearances,
  ) {}

  /** Finds the contacts, and gives their energy. */
  search(): number {
    const { mesh, distances } = this
    const { sides } = mesh.skeleton
    this.count = 0
    this.gaps = atLeast(this.gaps, mesh.segmentCount).fill(Infinity)
    this.wanted = atLeast(this.wanted, 2 * mesh.segmentCount)
    for (let face = 0; face < sides.length; face++) {
      const own = sides[face]
      const reach = REACH * this.clearances.ofFace[face]
      for (let i = 0; i < own.length; i++) {
        if (mesh.doublesBack(own[i] >> 1)) this.searchPair(own[i], own[i])
        for (let j = 0; j < i; j++) {
          if (!mesh.near(own[i] >> 1, own[j] >> 1, reach)) continue
          this.searchPair(own[i], own[j])
          this.searchPair(own[j], own[i])
        }
      }
    }
    let energy = 0
    this.tightest = 1
    for (let i = 0; i < this.count; i++) {
      const ratio = distances[2 * i] / distances[2 * i + 1]
      if (ratio < this.tightest) this.tightest = ratio
      if (ratio < 1) energy += this.weightOf(i) * (ratio + 1 / ratio - 2)
    }
    return energy
  }

  /** Adds the contacts last found. Those not yet touching push with no force, but slow down the approach. */
  addTo(system: QuadraticModel): void {
    const { pairs, distances } = this
    const { nodes, xy, units, lengths } = this.mesh
    for (let i = 0; i < this.count; i++) {
      const node = nodes[pairs[2 * i]]
      const s = pairs[2 * i + 1]
      const distance = distances[2 * i]
      const wanted = distances[2 * i + 1]
      const weight = this.weightOf(i)
      const dx = xy[2 * node] - xy[2 * nodes[2 * s]]
      const dy = xy[2 * node + 1] - xy[2 * nodes[2 * s] + 1]
      const ahead = Math.max(0, Math.min(lengths[s], units[2 * s] * dx + units[2 * s + 1] * dy))
      const t = ahead / lengths[s]
      const x = (dx - ahead * units[2 * s]) / distance
      const y = (dy - ahead * units[2 * s + 1]) / distance
      system.relativeSlope(nodes[2 * s], node, (t - 1) * x, (t - 1) * y)
      system.relativeSlope(nodes[2 * s + 1], node, -t * x, -t * y)
      const rate = distance < wanted ? weight * (1 / wanted - wanted / (distance * distance)) : 0
      system.term(rate, (2 * weight * wanted) / (distance * distance * distance))
    }
  }

  private weightOf(contact: number): number {
    return STRENGTH * Math.max(LEAST_SHARE, this.clearances.shares[this.pairs[2 * contact]])
  }

  /** The contacts of the nodes of one half-edge, but for its last, with another of the same face or with itself. */
  private searchPair(h: number, other: number): void {
    const { mesh, clearances, wanted, pairs, distances, gaps } = this
    const { first, nodes, xy, units, lengths, boxes } = mesh
    const e = other >> 1
    const side = other & 1 ? -1 : 1
    const stride = h & 1 ? -2 : 2
    const start = mesh.firstDart(h)
    const end = start + stride * mesh.segmentsIn(h >> 1)
    const widest = clearances.ofFace[mesh.skeleton.face[h]]
    if (h !== other) clearances.fromOther(h, other, wanted)
    for (let dart = start; dart !== end; dart += stride) {
      const node = nodes[dart]
      const x = xy[2 * node]
      const y = xy[2 * node + 1]
      let clearance = h === other ? widest : wanted[dart]
      const reach = REACH * clearance
      if (!reach || x + reach < boxes[4 * e] || x - reach > boxes[4 * e + 2]) continue
      if (y + reach < boxes[4 * e + 1] || y - reach > boxes[4 * e + 3]) continue
      let nearest = -1
      let least = REACH * REACH
      for (let s = first[e], last = first[e + 1]; s < last; s++) {
        const dx = x - xy[2 * nodes[2 * s]]
        const dy = y - xy[2 * nodes[2 * s] + 1]
        const across = side * (units[2 * s] * dy - units[2 * s + 1] * dx)
        if (across <= 0 || across > reach || nodes[2 * s + 1] === node) continue
        const ahead = units[2 * s] * dx + units[2 * s + 1] * dy
        const past = ahead < 0 ? ahead : ahead > lengths[s] ? ahead - lengths[s] : 0
        const square = across * across + past * past
        if (square > reach * reach) continue
        const own = h === other ? clearances.fromOwn(h, dart, s) : clearance
        if (square >= least * own * own) continue
        least = square / (own * own)
        nearest = s
        clearance = own
      }
      if (nearest < 0) continue
      const distance = Math.sqrt(least) * clearance
      const at = 2 * this.count++
      pairs[at] = dart
      pairs[at + 1] = nearest
      distances[at] = distance
      distances[at + 1] = clearance
      const before = dart === start ? dart >> 1 : (dart - stride) >> 1
      if (distance < gaps[nearest]) gaps[nearest] = distance
      if (distance < gaps[dart >> 1]) gaps[dart >> 1] = distance
      if (distance < gaps[before]) gaps[before] = distance
    }
  }
}
