import type { Zone } from '../sets/zone.js'
import type { Stroke } from './strokes/stroke.js'

export interface GraphZone {
  readonly zone: Zone
  /** Less than nothing for the outside. */
  area: number
  /** Those of positive area are the outer paths of its pieces, and the others are holes. */
  readonly cycles: { first: HalfEdge; area: number }[]
}

export interface Vertex {
  readonly x: number
  readonly y: number
  readonly index: number
  /** In order from y toward x once they are linked, so that the right of each is the left of the next. */
  leaving: HalfEdge[]
}

/** An arc that parts two zones, in one direction. */
export class HalfEdge {
  twin: HalfEdge = this
  /** The one after it round the piece on its left. */
  next: HalfEdge = this
  isTraced = false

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
  }
}
