import { setsOf } from '../../../sets/zone.js'
import { contoursOf } from '../maps/contours.js'
import { orbits, originsOf, type PlaneMap, verticesOf } from '../plane-map.js'
import { type Contour, type Junctions, junctionsOf } from './junctions.js'

/** A connected part of a map. */
export interface Island {
  /** The face in which it lies, and the cycle of that face which runs round it. */
  host: number
  shore: number
  /** The bounded faces whose outer cycle is in it. */
  faces: number[]
}

/** A map, with all that relaxation has to look up about it. */
export interface Skeleton extends PlaneMap, Junctions {
  edgeCount: number
  /** The vertex that each half-edge leaves. */
  tail: Int32Array
  /** The half-edges that leave each vertex, by falling angle. */
  fans: readonly (readonly number[])[]
  /** The orbits of `next`, and the one that each half-edge is in. */
  cycles: readonly (readonly number[])[]
  cycleOf: Int32Array
  /** The cycles of each face. In a bounded face the outer one is first. */
  rims: readonly (readonly number[])[]
  /** The half-edges of each face. */
  sides: readonly (readonly number[])[]
  /** Each comes after the one that it lies in. */
  islands: readonly Island[]
  contours: readonly Contour[]
  /** The number of sets that each edge belongs to. */
  strands: readonly number[]
}

export function skeletonOf(map: PlaneMap, setCount: number): Skeleton {
  // Maps come in arrays of several inner kinds, and `Array.from` gives one, which keeps the hot loops compiled.
  const next = Array.from(map.next, (h) => h)
  const face = Array.from(map.face, (left) => left)
  const zones = Array.from(map.zones, (zone) => zone)
  const fans = verticesOf(map)
  const tail = originsOf(map)
  const cycles = orbits(map, (h) => next[h])
  const cycleOf = new Int32Array(next.length)
  for (const [cycle, halfEdges] of cycles.entries()) for (const h of halfEdges) cycleOf[h] = cycle
  const rims = Array.from(zones, (): number[] => [])
  for (const [cycle, [h]] of cycles.entries()) rims[face[h]].push(cycle)
  const islands = findIslands(map, cycles, cycleOf, rims)
  const sides = Array.from(rims, (rim) => rim.flatMap((cycle) => cycles[cycle]))
  const contours: Contour[] = []
  for (let set = 0; set < setCount; set++)
    for (const halfEdges of contoursOf(map, set, tail)) contours.push({ set, halfEdges })
  const edgeCount = next.length / 2
  const strands = Array.from(
    { length: edgeCount },
    (_, e) => setsOf(zones[face[2 * e]] ^ zones[face[2 * e + 1]]).length,
  )
  const frame = { next, face, zones, edgeCount, tail, fans, cycles, cycleOf, rims, sides, islands, contours, strands }
  return withJunctions(frame, junctionsOf(fans, contours))
}

/** Field by field: spreads give objects of many layouts, and for each the engine compiles the hot loops anew. */
export function withJunctions(frame: Omit<Skeleton, keyof Junctions>, junctions: Junctions): Skeleton {
  const { next, face, zones, edgeCount, tail, fans, cycles, cycleOf, rims, sides, islands, contours, strands } = frame
  const { passes, strokes, leaders, senses, places, cusps } = junctions
  // biome-ignore format: a list of names
  return {
    next, face, zones, edgeCount, tail, fans, cycles, cycleOf, rims, sides, islands, contours, strands,
    passes, strokes, leaders, senses, places, cusps,
  }
}

/** Walks in from the unbounded face. The cycle by which a face is entered is its outer one, and moves to the front. */
function findIslands({ face }: PlaneMap, cycles: number[][], cycleOf: Int32Array, rims: number[][]): Island[] {
  const islands = rims[0].map((shore): Island => ({ host: 0, shore, faces: [] }))
  const seen = new Set(rims[0])
  for (const island of islands) {
    const reached = [island.shore]
    for (const cycle of reached)
      for (const h of cycles[cycle]) {
        const across = cycleOf[h ^ 1]
        if (seen.has(across)) continue
        const entered = face[h ^ 1]
        const holes = rims[entered].filter((other) => other !== across)
        rims[entered] = [across, ...holes]
        for (const rim of rims[entered]) seen.add(rim)
        for (const shore of holes) islands.push({ host: entered, shore, faces: [] })
        island.faces.push(entered)
        reached.push(across)
      }
  }
  return islands
}
