import { Groups } from '../../../../sets/groups.js'
import type { PlaneMap } from '../../plane-map.js'
import { tidy } from '../tidy.js'
import type { Snapshot } from './graph.js'
import type { ZoneTable } from './zone-table.js'

/** Which shared edges are shrunk to a point: those where curves cross, or all that can be. */
export type Shrink = 'crossings' | 'all'

/**
 * The diagram that a graph generates (dual-graph-2010 §4): its dual, in which a vertex is a face and a triangle is a
 * point. An edge that only served to triangulate is left out of the graph, which shrinks it to a point in the diagram.
 */
export function generate({ next, origin, label }: Snapshot, table: ZoneTable, shrink: Shrink): PlaneMap {
  const { distance, size, words } = table
  const zoneAt = (h: number): number => label[origin[h]]
  const apart = (a: number, b: number): number => distance[a * size + b]
  const crosses = (h: number): boolean => {
    const [u, v, x, y] = [zoneAt(h), zoneAt(h ^ 1), zoneAt(next[h] ^ 1), zoneAt(next[h ^ 1] ^ 1)]
    const span = apart(u, v)
    return (
      x !== u &&
      x !== v &&
      apart(x, y) === span &&
      apart(u, x) + apart(x, v) === span &&
      words.every((word) => (word[u] ^ word[x]) === (word[y] ^ word[v]))
    )
  }

  const points = new Groups(next.length)
  for (let h = 0; h < next.length; h++) if (origin[h] >= 0) points.join(h, next[h])
  const face = Array.from(origin)
  for (let h = 0; h < next.length; h += 2) {
    if (origin[h] < 0 || apart(zoneAt(h), zoneAt(h + 1)) < 2) continue
    if ((shrink === 'all' || crosses(h)) && points.join(h, h + 1)) face[h] = face[h + 1] = -1
  }
  const after = (h: number): number => {
    let g = next[h ^ 1]
    while (face[g] < 0) g = next[g ^ 1]
    return g
  }
  return tidy({
    next: face.map((left, h) => (left < 0 ? -1 : after(h))),
    face,
    zones: Array.from(label, (zone) => table.zones[Math.max(zone, 0)]),
  })
}
