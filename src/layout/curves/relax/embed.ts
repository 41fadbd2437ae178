import { packSiblings } from 'd3-hierarchy'
import { TURN } from '../../../geometry/ellipse.js'
import type { Circle } from '../../../geometry/shape.js'
import { discIn } from './disc.js'
import { Mesh } from './mesh.js'
import type { Island, Skeleton } from './skeleton.js'
import { tutte } from './tutte.js'

/** At first no face gets less than this share of the mean area. */
const SMALLEST = 0.2

/** A first drawing of a map, whose faces have roughly the areas `targets`. */
export function embed(skeleton: Skeleton, targets: Float64Array): Mesh {
  const { islands, face, cycles, tail, edgeCount } = skeleton
  // With three segments to an edge, and four to a loop, no two links of the triangulation coincide.
  const blank = Array.from({ length: edgeCount }, (_, e) => new Array(tail[2 * e] === tail[2 * e + 1] ? 14 : 8).fill(0))
  const mesh = new Mesh(skeleton, blank)
  const hostOf = (island: Island): number => face[cycles[island.shore][0]]
  const filled = targets.map((area) => Math.max(area, SMALLEST / targets.length))
  const radii = islands.map(() => 0)
  for (let i = islands.length - 1; i >= 0; i--) {
    const area = islands[i].faces.reduce((sum, own) => sum + filled[own], 0)
    filled[hostOf(islands[i])] += area
    radii[i] = Math.sqrt(area / Math.PI)
  }
  for (const [i, island] of islands.entries()) placeShore(mesh, island, radii[i], filled)
  tutte(mesh, filled)

  const outermost = radii.filter((_, i) => hostOf(islands[i]) === 0)
  const packed = packSiblings(outermost.map((r) => ({ r: 1.05 * r })))
  const taken = targets.length > 1 ? skeleton.zones.map((): Circle[] => []) : []
  for (const [i, island] of islands.entries()) {
    const host = hostOf(island)
    const room = host ? discIn(mesh, cycles[skeleton.rims[host][0]], taken[host]) : packed[i]
    const r = host ? Math.min(radii[i], (skeleton.rims[host].length > 2 ? 0.6 : 0.85) * room.r) : radii[i]
    taken[host].push({ kind: 'circle', x: room.x, y: room.y, r })
    moveIsland(mesh, island, r / radii[i], room.x, room.y)
  }
  return mesh
}

/** Puts the nodes of a shore on a circle about the origin, with more of it for the larger faces. */
function placeShore(mesh: Mesh, { shore }: Island, radius: number, areas: Float64Array): void {
  const { cycles, face } = mesh.skeleton
  const edgesOnShore = new Map<number, number>()
  for (const h of cycles[shore]) edgesOnShore.set(face[h ^ 1], (edgesOnShore.get(face[h ^ 1]) ?? 0) + 1)
  const spans = cycles[shore].map((h) => Math.sqrt(areas[face[h ^ 1]]) / edgesOnShore.get(face[h ^ 1])!)
  const total = spans.reduce((sum, span) => sum + span)
  let passed = 0
  for (const [i, h] of cycles[shore].entries()) {
    const count = mesh.first[(h >> 1) + 1] - mesh.first[h >> 1]
    for (let k = 0; k < count; k++) {
      const node = mesh.nodes[mesh.firstDart(h) + (h & 1 ? -2 : 2) * k]
      const angle = (-TURN * (passed + (spans[i] * k) / count)) / total
      mesh.xy[2 * node] = radius * Math.cos(angle)
      mesh.xy[2 * node + 1] = radius * Math.sin(angle)
    }
    passed += spans[i]
  }
}

function moveIsland(mesh: Mesh, { faces }: Island, scale: number, x: number, y: number): void {
  const { cycles, rims } = mesh.skeleton
  const nodes = new Set<number>()
  for (const face of faces)
    for (const h of cycles[rims[face][0]])
      for (let dart = 2 * mesh.first[h >> 1]; dart < 2 * mesh.first[(h >> 1) + 1]; dart++) nodes.add(mesh.nodes[dart])
  for (const node of nodes) {
    mesh.xy[2 * node] = x + scale * mesh.xy[2 * node]
    mesh.xy[2 * node + 1] = y + scale * mesh.xy[2 * node + 1]
  }
  mesh.measure()
}
