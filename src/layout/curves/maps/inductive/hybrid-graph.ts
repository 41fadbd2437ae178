import { bit, OUTSIDE, setsOf, type Zone } from '../../../../sets/zone.js'
import { orbits, originsOf, type PlaneMap, verticesOf } from '../../plane-map.js'
import { tidy } from '../tidy.js'

/**
 * The hybrid graph of an atomic diagram (area-proportional-2011 §7). Its Euler edges are the diagram's, each cut in
 * three, and are held as a map. Its other edges are implied: one from each face's dual vertex to each corner of the
 * face. The paper cuts an edge in two, which does not let a contour cross it twice.
 */
export interface HybridGraph extends PlaneMap {
  /** The half-edges round each face, in order. */
  borders: number[][]
  /** The half-edges that leave each vertex, in order. */
  vertices: number[][]
  origins: Int32Array
  /** How many times curves pass through each vertex (§10.4). */
  multiplicity: number[]
}

/**
 * A set of cycles in a hybrid graph, as the two-colouring of its faces that tells inside from outside (§8).
 * Each half-edge has one triangle on its left.
 */
export interface Colouring {
  /** 1 for each triangle inside the cycles. */
  inside: Uint8Array
  /** Where cycles cross a face more than once: the colour of the triangles that stay joined at its dual vertex. */
  joined: Uint8Array
}

export function hybridGraph(map: PlaneMap): HybridGraph {
  /** The `k`th part of a half-edge, numbered so that the two sides of each part are again `h` and `h ^ 1`. */
  const third = (h: number, k: number): number => (h & 1 ? 3 * h + 2 - 2 * k : 3 * h + 2 * k)
  const next = new Array<number>(3 * map.next.length).fill(0)
  const face = next.slice()
  for (const [h, after] of map.next.entries())
    for (let k = 0; k < 3; k++) {
      next[third(h, k)] = k < 2 ? third(h, k + 1) : third(after, 0)
      face[third(h, k)] = map.face[h]
    }
  const { zones } = map
  const vertices = verticesOf({ next })
  const curvesAlong = (h: number): number => setsOf(zones[face[h]] ^ zones[face[h ^ 1]]).length
  return {
    next,
    face,
    zones,
    borders: orbits({ next }, (h) => next[h]).sort(([a], [b]) => face[a] - face[b]),
    vertices,
    origins: originsOf({ next }),
    multiplicity: vertices.map((leaving) => leaving.reduce((all, h) => all + curvesAlong(h), 0) / 2),
  }
}

/** A face's border, cut wherever the colour changes. */
function runsOf(border: readonly number[], inside: Uint8Array): number[][] {
  const starts = [...border.keys()].filter((i) => inside[border[i]] !== inside[border.at(i - 1)!])
  const twice = [...border, ...border]
  return starts.map((start, i) => twice.slice(start, starts[i + 1] ?? starts[0] + border.length))
}

/** The diagram with a contour added along the cycles (§8). */
export function addContour(graph: HybridGraph, { inside, joined }: Colouring, set: number): PlaneMap {
  const next = [...graph.next]
  const face = [...graph.face]
  const pieces: { zone: Zone; border: number[] }[] = []
  for (const [old, border] of graph.borders.entries()) {
    const zoneOn = (h: number): Zone => graph.zones[old] | (inside[h] ? bit(set) : OUTSIDE)
    const middle: number[] = []
    for (const run of runsOf(border, inside)) {
      if (inside[run[0]] === joined[old]) middle.push(...run)
      else {
        pieces.push({ zone: zoneOn(run[0]), border: [...run, next.length] })
        middle.push(next.length + 1)
        next.push(0, 0)
      }
    }
    const rest = middle.length ? middle : border
    pieces.push({ zone: zoneOn(rest.find((h) => h < inside.length)!), border: rest })
  }
  // The piece of a zone with the longest border is its main one, and for the outside that is the unbounded one.
  pieces.sort((a, b) => Number(a.zone !== OUTSIDE) - Number(b.zone !== OUTSIDE) || b.border.length - a.border.length)
  for (const [piece, { border }] of pieces.entries())
    for (const [i, h] of border.entries()) {
      next[h] = border[(i + 1) % border.length]
      face[h] = piece
    }
  return tidy({ next, face, zones: pieces.map(({ zone }) => zone) })
}
