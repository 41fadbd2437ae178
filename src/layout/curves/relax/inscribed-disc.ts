import type { Circle } from '../../../geometry/shape.js'
import type { Mesh } from './mesh.js'

/**
 * A large disc to the left of some half-edges that enclose an area, and clear of the discs `taken`. It is the best of
 * those that rest on the middle of a segment, each grown until it meets something.
 */
export function discIn(mesh: Mesh, halfEdges: readonly number[], taken: readonly Circle[] = []): Circle {
  const { first, nodes, xy, units } = mesh
  const darts: number[] = []
  for (const h of halfEdges) for (let s = first[h >> 1]; s < first[(h >> 1) + 1]; s++) darts.push(2 * s + (h & 1))
  const best: Circle = { kind: 'circle', x: 0, y: 0, r: 0 }
  for (const dart of darts) {
    const x = (xy[2 * nodes[dart]] + xy[2 * nodes[dart ^ 1]]) / 2
    const y = (xy[2 * nodes[dart] + 1] + xy[2 * nodes[dart ^ 1] + 1]) / 2
    const nx = dart & 1 ? units[dart] : -units[dart + 1]
    const ny = dart & 1 ? -units[dart - 1] : units[dart]
    let radius = Infinity
    for (const other of darts) {
      if (other === dart) continue
      const ax = xy[2 * nodes[other]] - x
      const ay = xy[2 * nodes[other] + 1] - y
      const bx = xy[2 * nodes[other ^ 1]] - x
      const by = xy[2 * nodes[other ^ 1] + 1] - y
      radius = Math.min(
        radius,
        radiusTouching(ax * ny - ay * nx, ax * nx + ay * ny, bx * ny - by * nx, bx * nx + by * ny),
      )
    }
    for (const disc of taken) {
      const height = (disc.x - x) * nx + (disc.y - y) * ny + disc.r
      if (height > 0) radius = Math.min(radius, ((disc.x - x) ** 2 + (disc.y - y) ** 2 - disc.r ** 2) / (2 * height))
    }
    if (radius > best.r) Object.assign(best, { x: x + radius * nx, y: y + radius * ny, r: radius })
  }
  return best
}

/** The radius at which a disc that rests on the origin, and grows toward y, first touches the segment from a to b. */
function radiusTouching(ax: number, ay: number, bx: number, by: number): number {
  const atEnds = Math.min(
    ay > 0 ? (ax * ax + ay * ay) / (2 * ay) : Infinity,
    by > 0 ? (bx * bx + by * by) / (2 * by) : Infinity,
  )
  const dx = bx - ax
  const dy = by - ay
  const length = Math.sqrt(dx * dx + dy * dy)
  const radius = (ax * dy - ay * dx) / (length - dx)
  const foot = (-ax * dx + (radius - ay) * dy) / (length * length)
  return radius > 0 && foot > 0 && foot < 1 ? Math.min(radius, atEnds) : atEnds
}
