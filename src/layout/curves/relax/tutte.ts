import type { Mesh } from './mesh.js'
import { System } from './system.js'

const ROUNDS = 5
const POWER = 0.5

/** A spring between two nodes, as stiff as the faces on its two sides make it. Face 0 adds nothing. */
type Spring = [a: number, b: number, left: number, right: number, share: number]

/**
 * Draws each island inside its shore, which is to lie on a circle already. The faces are cut into triangles and each
 * link becomes a spring; at rest, nothing crosses (Tutte, How to Draw a Graph, 1963). That holds whatever the
 * stiffness, so the springs of faces that come out too large are stiffened, a few times over.
 */
export function tutte(mesh: Mesh, targets: Float64Array): void {
  const { nodeCount, xy } = mesh
  const { rims } = mesh.skeleton
  const [springs, fixed] = triangulate(mesh)
  const stiffness = targets.map((area, face) => (face ? 1 / Math.sqrt(area) : 0))
  const system = new System()
  for (let round = 0; round < ROUNDS; round++) {
    system.clear(nodeCount + targets.length - 1, springs.length)
    const { diagonal, blocks, forces } = system
    for (const [a, b, left, right, share] of springs) {
      const k = share * (stiffness[left] + stiffness[right])
      for (let end = 0; end < 2; end++) {
        const own = end ? b : a
        const other = end ? a : b
        if (fixed[own]) continue
        diagonal[3 * own] += k
        diagonal[3 * own + 2] += k
        if (!fixed[other]) continue
        forces[2 * own] += k * xy[2 * other]
        forces[2 * own + 1] += k * xy[2 * other + 1]
      }
      if (fixed[a] || fixed[b]) continue
      const at = system.link(a, b)
      blocks[at] = blocks[at + 3] = -k
      blocks[at + 1] = blocks[at + 2] = 0
    }
    for (let node = 0; node < nodeCount; node++) if (fixed[node]) diagonal[3 * node] = diagonal[3 * node + 2] = 1
    system.factor()
    system.solve(forces)
    for (let i = 0; i < 2 * nodeCount; i++) if (!fixed[i >> 1]) xy[i] = forces[i]
    mesh.measure()
    for (let face = 1; face < targets.length; face++) {
      const ratio = mesh.cycleAreas[rims[face][0]] / targets[face]
      stiffness[face] *= Math.max(0.1, Math.min(10, ratio)) ** POWER
    }
  }
}

/**
 * Cuts the corner off each face at each junction, and joins the other nodes to a new one in its middle. A junction is
 * the only node that a face can meet twice. Also marks the nodes of the shores that stay where they are.
 */
function triangulate(mesh: Mesh): [Spring[], Uint8Array] {
  const { first, nodes, nodeCount } = mesh
  const { cycles, next, face, fans, tail, islands, rims } = mesh.skeleton
  const shores = new Set(islands.map(({ shore }) => shore))
  const springs: Spring[] = []
  const fixed = new Uint8Array(nodeCount + rims.length)
  for (const [cycle, halfEdges] of cycles.entries()) {
    const own = shores.has(cycle) ? 0 : face[halfEdges[0]]
    for (const h of halfEdges) {
      const junction = fans[tail[h]].length > 2
      const count = first[(h >> 1) + 1] - first[h >> 1]
      const last = mesh.firstDart(h ^ 1) ^ 1
      for (let k = 0; k < count; k++) {
        const dart = mesh.firstDart(h) + (h & 1 ? -2 : 2) * k
        if (own) springs.push([nodes[dart], nodes[dart ^ 1], own, 0, 1])
        if (k === 0 && junction) continue
        if (own) springs.push([nodes[dart], nodeCount + own - 1, own, 0, 1.5 / halfEdges.length])
        else fixed[nodes[dart]] = 1
      }
      const after = nodes[mesh.firstDart(next[h]) ^ 1]
      if (own && fans[tail[h ^ 1]].length > 2) springs.push([nodes[last], after, own, 0, 0.2])
    }
  }
  return [springs, fixed]
}
