import { packSiblings } from 'd3-hierarchy'
import { TURN } from '../../../geometry/ellipse.js'
import type { Circle } from '../../../geometry/shape.js'
import { cosine, sine } from '../../../numerics/elementary.js'
import { sum } from '../../../numerics/sum.js'
import { discIn } from './inscribed-disc.js'
import { Mesh } from './mesh.js'
import type { Island, Skeleton } from './skeleton.js'
import { discSprings, release, triangleSprings } from './springs.js'
import { tangledEdges } from './tangles.js'

/** At first no face counts as less than this share of the mean area. */
const SMALLEST = 0.2
/** The segments that are shared among the edges of a ring in a deep map. */
const RING_SEGMENTS = 40

/**
 * A first drawing of a map. Each island is spread out inside a circle, and then put in the face that it lies in. Its
 * faces are plump rather than right in area: they swell in a few steps, whereas slivers block every step.
 */
export function embed(skeleton: Skeleton, targets: Float64Array, plumpFirst = true): Mesh {
  const { islands, cycles, rims, fans } = skeleton
  const filled = targets.map((area) => Math.max(area, SMALLEST / targets.length))
  const radii = islands.map(() => 0)
  for (let i = islands.length - 1; i >= 0; i--) {
    const area = islands[i].faces.reduce((sum, own) => sum + filled[own], 0)
    filled[islands[i].host] += area
    radii[i] = Math.sqrt(area / Math.PI)
  }
  const isJunction = (node: number): boolean => node < fans.length && fans[node].length > 2

  function spread(plump: boolean): Mesh {
    const mesh = new Mesh(
      skeleton,
      segmentCounts(skeleton, plump).map((count) => new Array(2 * count + 2).fill(0)),
    )
    const rings = rims.slice(1).map(([outer]) => mesh.nodesRound(cycles[outer]))
    const fixed = new Uint8Array(mesh.nodeCount + (plump ? 0 : rings.length))
    for (const [i, island] of islands.entries()) {
      const shore = placeShore(mesh, island, radii[i], filled)
      // A vertex that the shore meets twice cannot be in both places.
      for (const node of shore) fixed[node] = Number(shore.indexOf(node) === shore.lastIndexOf(node))
    }
    const springs = rings.flatMap((ring, i) =>
      plump ? discSprings(ring, 1 / Math.sqrt(filled[i + 1])) : triangleSprings(ring, mesh.nodeCount + i, isJunction),
    )
    release(mesh, springs, fixed)
    placeIslands(mesh, radii)
    return mesh
  }

  const mesh = spread(plumpFirst)
  return tangledEdges(mesh).length ? spread(!plumpFirst) : mesh
}

/**
 * Two segments to an edge will do for plump faces. With three, and more to a loop, no two sides of the triangles
 * coincide. But springs shrink each ring of faces the more, the fewer segments run round it, so in a deep map the rings
 * of few edges get more.
 */
function segmentCounts({ islands, cycles, fans, tail, strands }: Skeleton, plump: boolean): number[] {
  const depths = new Map(islands.flatMap(({ shore }) => cycles[shore].map((h) => [tail[h], 0])))
  /** How many edges lead in from each depth. */
  const inward: number[] = []
  for (const [vertex, depth] of depths)
    for (const h of fans[vertex]) {
      if (!depths.has(tail[h ^ 1])) depths.set(tail[h ^ 1], depth + 1)
      if (depths.get(tail[h ^ 1])! > depth) inward[depth] = (inward[depth] ?? 0) + 1
    }
  return strands.map((_, e) => {
    const depth = depths.get(tail[2 * e])!
    const round = inward.length > 2 && depth === depths.get(tail[2 * e + 1])
    const least = tail[2 * e] === tail[2 * e + 1] ? 8 : plump ? 2 : 3
    return round ? Math.max(least, Math.floor(RING_SEGMENTS / (inward[depth] ?? inward[depth - 1]))) : least
  })
}

/** Puts the nodes of a shore on a circle about the origin, with more of it for the larger faces, and gives them. */
function placeShore(mesh: Mesh, { shore }: Island, radius: number, areas: Float64Array): number[] {
  const { cycles, face } = mesh.skeleton
  const spans = cycles[shore].flatMap((h) => {
    const segments = mesh.segmentsIn(h >> 1)
    const edges = cycles[shore].filter((other) => face[other ^ 1] === face[h ^ 1]).length
    return new Array<number>(segments).fill(Math.sqrt(areas[face[h ^ 1]]) / (edges * segments))
  })
  const total = sum(spans)
  const ring = mesh.nodesRound(cycles[shore])
  let angle = 0
  for (const [i, node] of ring.entries()) {
    mesh.xy[2 * node] = radius * cosine(angle)
    mesh.xy[2 * node + 1] = radius * sine(angle)
    angle -= (TURN * spans[i]) / total
  }
  return ring
}

/** Moves the outermost islands side by side, and shrinks each other one into the free space of its face. */
function placeIslands(mesh: Mesh, radii: readonly number[]): void {
  const { islands, cycles, rims } = mesh.skeleton
  const packed = packSiblings(radii.slice(0, rims[0].length).map((r) => ({ r: 1.05 * r })))
  const taken = rims.map((): Circle[] => [])
  for (const [i, { host, faces }] of islands.entries()) {
    const { x, y, r: free } = host ? discIn(mesh, cycles[rims[host][0]], taken[host]) : packed[i]
    const r = host ? Math.min(radii[i], (rims[host].length > 2 ? 0.6 : 0.85) * free) : radii[i]
    taken[host].push({ kind: 'circle', x, y, r })
    for (const node of new Set(faces.flatMap((face) => mesh.nodesRound(cycles[rims[face][0]])))) {
      mesh.xy[2 * node] = x + (r / radii[i]) * mesh.xy[2 * node]
      mesh.xy[2 * node + 1] = y + (r / radii[i]) * mesh.xy[2 * node + 1]
    }
    mesh.measure()
  }
}
