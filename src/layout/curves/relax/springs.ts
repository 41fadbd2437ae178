import { BlockMatrix } from '../../../numerics/block-matrix.js'
import { sine } from '../../../numerics/elementary.js'
import type { Mesh } from './mesh.js'

/** Springs between neighbours count for less, or what lies deep inside would shrink faster across than along. */
const NEIGHBOURS = 0.5

export type Spring = readonly [a: number, b: number, stiffness: number]

/**
 * Springs between all the nodes round a face, with the energy of a disc that is stretched over them (Douglas, Solution
 * of the Problem of Plateau, 1931). At rest each face is about as plump as it can be, but edges may cross.
 */
export function discSprings(ring: readonly number[], stiffness: number): Spring[] {
  const n = ring.length
  const springs: Spring[] = []
  for (let apart = 1; apart < n; apart++) {
    const weight = apart === 1 || apart === n - 1 ? NEIGHBOURS * stiffness : stiffness
    const k = weight / (n * sine((Math.PI * apart) / n)) ** 2
    for (let i = apart; i < n; i++) if (ring[i] !== ring[i - apart]) springs.push([ring[i], ring[i - apart], k])
  }
  return springs
}

/**
 * Springs that cut a face into triangles: across each junction, which is the only node that a face can meet twice, and
 * from each other node to a new one. At rest nothing crosses (Tutte, How to Draw a Graph, 1963), but faces may be slivers.
 */
export function triangleSprings(
  ring: readonly number[],
  middle: number,
  isJunction: (node: number) => boolean,
): Spring[] {
  return ring.flatMap((node, i): Spring[] => [
    [node, ring.at(i - 1)!, 1],
    isJunction(node) ? [ring.at(i - 1)!, ring[(i + 1) % ring.length], 0.1] : [node, middle, 1.5 / ring.length],
  ])
}

/** Moves the nodes that are not `fixed` to where the springs are at rest. There may be more of them than in the mesh. */
export function release(mesh: Mesh, springs: readonly Spring[], fixed: Uint8Array): void {
  const { xy, nodeCount } = mesh
  const matrix = new BlockMatrix()
  matrix.clear(fixed.length)
  const pulls = new Float64Array(2 * fixed.length)
  for (const spring of springs) {
    const k = spring[2]
    for (let end = 0; end < 2; end++) {
      const own = spring[end]
      const other = spring[1 - end]
      matrix.stiffen(own, k, 0, k)
      if (!fixed[other]) continue
      pulls[2 * own] += k * xy[2 * other]
      pulls[2 * own + 1] += k * xy[2 * other + 1]
    }
    if (!fixed[spring[0]] && !fixed[spring[1]]) matrix.link(spring[0], spring[1], -k, 0, 0, -k)
  }
  matrix.factor()
  matrix.solve(pulls)
  for (let i = 0; i < 2 * nodeCount; i++) if (!fixed[i >> 1]) xy[i] = pulls[i]
  mesh.measure()
}
