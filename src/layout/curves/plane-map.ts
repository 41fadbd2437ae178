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

/** The cycles of a permutation of half-edges, through those that are picked. */
export function orbits(
  { next }: Pick<PlaneMap, 'next'>,
  step: (h: number) => number,
  picked: (h: number) => boolean = () => true,
): number[][] {
  const seen = new Uint8Array(next.length)
  const cycles: number[][] = []
  for (let first = 0; first < next.length; first++) {
    if (seen[first] || !picked(first)) continue
    const cycle: number[] = []
    for (let h = first; !seen[h]; h = step(h)) {
      seen[h] = 1
      cycle.push(h)
    }
    cycles.push(cycle)
  }
  return cycles
}

/** For each vertex, the half-edges that leave it, in order. */
export const verticesOf = (map: Pick<PlaneMap, 'next'>): number[][] => orbits(map, (h) => map.next[h ^ 1])

/** The vertex that each half-edge leaves, as an index into `verticesOf`. */
export function originsOf(map: Pick<PlaneMap, 'next'>): Int32Array {
  const origins = new Int32Array(map.next.length)
  for (const [vertex, leaving] of verticesOf(map).entries()) for (const h of leaving) origins[h] = vertex
  return origins
}
