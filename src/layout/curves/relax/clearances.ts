import { atLeast } from '../../../numerics/buffers.js'
import type { Mesh } from './mesh.js'

/** The widest clearance, where the whole drawing has area 1, and that times the root of the number of faces. */
const CLEARANCE = 0.04
const CROWDED_CLEARANCE = 0.2
/** A small face settles for this share of the root of its area, and a thin one for the next of its mean width. */
const OF_SIZE = 0.3
const OF_WIDTH = 0.8
/** The sine of the angle to which a corner should open. In a thin face it is the next times width over perimeter. */
const OPENING = 0.38
const OF_SLENDERNESS = 5
/** A cusp starts at this angle, which grows by the next over each length of its clearance. */
const CUSP = 0.08
const FLARE = 0.07

/**
 * How far a node should stay from the other edges of its face: the clearance of the face, narrowing to nothing toward
 * a corner that it shares with them. That one rule gives both gaps and open corners. It is held fixed during a step.
 */
export class Clearances {
  readonly ofFace: Float64Array
  /** For the node at the start of each dart, the length of curve for which it stands. */
  shares = new Float64Array(0)

  private readonly openings: Float64Array
  /** How far round its cycle each half-edge starts and ends, and how far along its half-edge each dart starts. */
  private readonly starts: Float64Array
  private readonly ends: Float64Array
  private dartStarts = new Float64Array(0)

  constructor(private readonly mesh: Mesh) {
    this.ofFace = new Float64Array(mesh.areas.length)
    this.openings = new Float64Array(mesh.areas.length)
    this.starts = new Float64Array(2 * mesh.skeleton.edgeCount)
    this.ends = new Float64Array(2 * mesh.skeleton.edgeCount)
  }

  calibrate(): void {
    const { mesh, ofFace, openings } = this
    const { areas, perimeters, lengths } = mesh
    const { cycles, next } = mesh.skeleton
    ofFace[0] = Math.min(CLEARANCE, CROWDED_CLEARANCE / Math.sqrt(areas.length))
    openings[0] = OPENING
    for (let face = 1; face < areas.length; face++) {
      const width = (2 * areas[face]) / perimeters[face]
      ofFace[face] = Math.min(ofFace[0], OF_SIZE * Math.sqrt(areas[face]), OF_WIDTH * width)
      openings[face] = Math.min(OPENING, (OF_SLENDERNESS * width) / perimeters[face])
    }
    this.dartStarts = atLeast(this.dartStarts, 2 * mesh.segmentCount)
    this.shares = atLeast(this.shares, 2 * mesh.segmentCount)
    const { dartStarts, shares, starts, ends } = this
    for (const cycle of cycles) {
      let round = 0
      for (const h of cycle) {
        let along = 0
        for (let left = mesh.segmentsIn(h >> 1), dart = mesh.firstDart(h); left > 0; left--) {
          const after = left > 1 ? dart + (h & 1 ? -2 : 2) : mesh.firstDart(next[h])
          dartStarts[dart] = along
          shares[after] = (lengths[dart >> 1] + lengths[after >> 1]) / 2
          along += lengths[dart >> 1]
          dart = after
        }
        starts[h] = round
        round += along
        ends[h] = round
      }
    }
  }

  /** The smaller clearance of the faces beside an edge. */
  ofEdge(e: number): number {
    const { face } = this.mesh.skeleton
    return Math.min(this.ofFace[face[2 * e]], this.ofFace[face[2 * e + 1]])
  }

  /** Writes how far the node at the start of each dart of `h` should stay from another half-edge of its face. */
  fromOther(h: number, other: number, wanted: Float64Array): void {
    const { mesh, dartStarts } = this
    const { tail, next, cusps, face } = mesh.skeleton
    const clearance = this.ofFace[face[h]]
    const opening = this.openings[face[h]]
    const length = this.ends[h] - this.starts[h]
    const behind = tail[h] === tail[other] || tail[h] === tail[other ^ 1] ? 0 : this.between(other, h)
    const beyond = tail[h ^ 1] === tail[other] || tail[h ^ 1] === tail[other ^ 1] ? 0 : this.between(h, other)
    for (let left = mesh.segmentsIn(h >> 1), dart = mesh.firstDart(h); left > 0; left--, dart += h & 1 ? -2 : 2) {
      const fromTail = behind + dartStarts[dart]
      const fromHead = beyond + length - dartStarts[dart]
      const atTail = cusps[h] ? Math.min(opening, CUSP + (FLARE * fromTail) / clearance) : opening
      const atHead = cusps[next[h]] ? Math.min(opening, CUSP + (FLARE * fromHead) / clearance) : opening
      wanted[dart] = Math.min(clearance, fromTail * atTail, fromHead * atHead)
    }
  }

  /** How far the node at the start of a dart of `h` should stay from a segment of that same half-edge. */
  fromOwn(h: number, dart: number, s: number): number {
    const { dartStarts } = this
    const { face } = this.mesh.skeleton
    const own = 2 * s + (h & 1)
    const middle = (dartStarts[own] + this.ends[h] - this.starts[h] - dartStarts[own ^ 1]) / 2
    const apart = Math.abs(middle - dartStarts[dart])
    return Math.min(this.ofFace[face[h]], (this.openings[face[h]] * Math.min(apart, this.round(h) - apart)) / 2)
  }

  /** The way round their cycle from the head of one half-edge to the tail of another. */
  private between(from: number, to: number): number {
    const { cycleOf } = this.mesh.skeleton
    if (cycleOf[from] !== cycleOf[to]) return Infinity
    const way = this.starts[to] - this.ends[from]
    return way < 0 ? way + this.round(from) : way
  }

  /** The length of the cycle that a half-edge is in. */
  private round(h: number): number {
    const { cycles, cycleOf } = this.mesh.skeleton
    return this.ends[cycles[cycleOf[h]][cycles[cycleOf[h]].length - 1]]
  }
}
