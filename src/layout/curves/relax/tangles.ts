import type { Mesh } from './mesh.js'

/**
 * The edges at which a mesh fails to be a drawing of its map. If the edges keep their order round each
 * vertex, and each face is a simple polygon, the right way round and with its holes inside, then the faces tile the
 * plane. So no edge has to be held against one of another face, and how the mesh came to be here does not matter.
 */
export function tangledEdges(mesh: Mesh): number[] {
  const { edgeCount, fans, sides, rims, cycles } = mesh.skeleton
  const tangled: number[] = []
  for (const fan of fans) if (!inOrder(mesh, fan)) for (const h of fan) tangled.push(h >> 1)
  for (let e = 0; e < edgeCount; e++) if (mesh.doublesBack(e) && cross(mesh, e, e)) tangled.push(e)
  for (let face = 0; face < sides.length; face++) {
    const own = sides[face]
    for (let i = 1; i < own.length; i++)
      for (let j = 0; j < i; j++) {
        const e = own[i] >> 1
        const other = own[j] >> 1
        if (mesh.near(e, other, 0) && cross(mesh, e, other)) tangled.push(e, other)
      }
    for (const cycle of rims[face]) if (!inPlace(mesh, face, cycle)) for (const h of cycles[cycle]) tangled.push(h >> 1)
  }
  return tangled.length ? [...new Set(tangled)] : tangled
}

/** Whether the directions of a fan go round its vertex just once. */
function inOrder(mesh: Mesh, fan: readonly number[]): boolean {
  let rises = 0
  let before = 0
  for (let i = 0; i <= fan.length; i++) {
    const dart = mesh.firstDart(fan[i % fan.length])
    const x = dart & 1 ? -mesh.units[dart - 1] : mesh.units[dart]
    const y = dart & 1 ? -mesh.units[dart] : mesh.units[dart + 1]
    const share = y / (Math.abs(x) + Math.abs(y))
    // Grows with the angle, and is cheaper.
    const bearing = x < 0 ? 2 - share : share
    if (i > 0 && !(bearing < before)) rises++
    before = bearing
  }
  return rises === 1
}

function cross({ first, nodes, xy, lengths, boxes }: Mesh, e: number, other: number): boolean {
  for (let s = first[e]; s < first[e + 1]; s++) {
    const a = nodes[2 * s]
    const b = nodes[2 * s + 1]
    const ax = xy[2 * a]
    const ay = xy[2 * a + 1]
    const bx = xy[2 * b]
    const by = xy[2 * b + 1]
    const box = 4 * other
    if ((ax < boxes[box] && bx < boxes[box]) || (ax > boxes[box + 2] && bx > boxes[box + 2])) continue
    if ((ay < boxes[box + 1] && by < boxes[box + 1]) || (ay > boxes[box + 3] && by > boxes[box + 3])) continue
    const end = e === other ? s - 1 : first[other + 1]
    for (let t = first[other]; t < end; t++) {
      // Segments are passed over until they have gone far enough to reach this one.
      const away = Math.max(Math.abs(xy[2 * nodes[2 * t]] - ax), Math.abs(xy[2 * nodes[2 * t] + 1] - ay))
      for (let spare = away - lengths[s]; t < end && spare > lengths[t]; t++) spare -= lengths[t]
      if (t === end) break
      const c = nodes[2 * t]
      const d = nodes[2 * t + 1]
      const sideOfC = (bx - ax) * (xy[2 * c + 1] - ay) - (by - ay) * (xy[2 * c] - ax)
      const sideOfD = (bx - ax) * (xy[2 * d + 1] - ay) - (by - ay) * (xy[2 * d] - ax)
      if (sideOfC > 0 === sideOfD > 0 || a === c || a === d || b === c || b === d) continue
      const dx = xy[2 * d] - xy[2 * c]
      const dy = xy[2 * d + 1] - xy[2 * c + 1]
      const sideOfA = dx * (ay - xy[2 * c + 1]) - dy * (ax - xy[2 * c])
      const sideOfB = dx * (by - xy[2 * c + 1]) - dy * (bx - xy[2 * c])
      if (sideOfA > 0 !== sideOfB > 0) return true
    }
  }
  return false
}

/** Whether a cycle runs the right way round and, if it is a hole, lies in its face and in no other hole. */
function inPlace(mesh: Mesh, face: number, cycle: number): boolean {
  const { rims, cycles } = mesh.skeleton
  const outer = face > 0 ? rims[face][0] : -1
  if (cycle === outer) return mesh.cycleAreas[cycle] > 0
  const node = mesh.nodes[mesh.firstDart(cycles[cycle][0])]
  for (const other of rims[face])
    if (other !== cycle && encloses(mesh, cycles[other], node) !== (other === outer)) return false
  return mesh.cycleAreas[cycle] < 0
}

function encloses({ first, nodes, xy }: Mesh, cycle: readonly number[], node: number): boolean {
  let inside = false
  for (const h of cycle)
    for (let s = first[h >> 1]; s < first[(h >> 1) + 1]; s++) {
      const ax = xy[2 * nodes[2 * s]] - xy[2 * node]
      const ay = xy[2 * nodes[2 * s] + 1] - xy[2 * node + 1]
      const bx = xy[2 * nodes[2 * s + 1]] - xy[2 * node]
      const by = xy[2 * nodes[2 * s + 1] + 1] - xy[2 * node + 1]
      if (ay > 0 !== by > 0 && ax * by > ay * bx === by > ay) inside = !inside
    }
  return inside
}
