import type { Zone } from '../../sets/zone.js'

/**
 * A subdivision of the plane whose faces are pieces of zones: a diagram's topology, with no geometry.
 *
 * Half-edges `h` and `h ^ 1` are the two sides of one edge, which belongs to the sets in which its faces differ.
 * The half-edges that leave one vertex are an orbit of `h → next[h ^ 1]`. A curve that meets no other is one edge with
 * `next[h] === h`. A face with holes has several cycles of `next`.
 */
export interface PlaneMap {
  /** The half-edge after each, round the face on its left. */
  next: readonly number[]
  /** The face on the left of each half-edge. */
  face: readonly number[]
  /** The zone of each face. Face 0 is the unbounded one. */
  zones: readonly Zone[]
}
