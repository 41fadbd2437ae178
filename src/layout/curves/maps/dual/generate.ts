import { measureMeeting } from '../../../../sets/meeting.js'
import type { PlaneMap } from '../../plane-map.js'
import { tidy } from '../tidy.js'
import type { Snapshot } from './labelled-graph.js'
import type { ZoneTable } from './zone-table.js'

/**
 * Which shared edges shrink to a point: only where two curves cross, wherever the curves then all cross (which is
 * roundest), or every one that can.
 */
export const SHRINKINGS = ['crossings', 'multiple-crossings', 'all'] as const

/**
 * The diagram that a graph generates (dual-graph-2010 §4): its dual, in which a vertex is a face and a triangle is a
 * point. An edge that only served to triangulate is left out of the graph, which shrinks it to a point in the diagram.
 */
export function generate(
  { next, origin, label }: Snapshot,
  { distance, size, words, zones }: ZoneTable,
  shrinking: (typeof SHRINKINGS)[number],
): PlaneMap {
  const face = Array.from(origin)
  const zoneAt = (h: number): number => label[origin[h]]
  const after = (h: number): number => {
    let g = next[h ^ 1]
    while (face[g] < 0) g = next[g ^ 1]
    return g
  }
  const othersAtOrigin = (h: number): number[] => {
    const others: number[] = []
    for (let g = after(h ^ 1); g !== h; g = after(g ^ 1)) others.push(g)
    return others
  }
  /** Whether the zones round the two ends of an edge are z, z + a, z + a + b and z + b. */
  const isCrossing = (around: readonly number[]): boolean => {
    const [a, b, c, d] = around.map(zoneAt)
    return (
      around.length === 4 &&
      words.every((word) => (word[a] ^ word[b]) === (word[c] ^ word[d]) && !((word[a] ^ word[b]) & (word[b] ^ word[c])))
    )
  }
  const crossesCleanly = (around: readonly number[]): boolean => {
    const { nonSimple, brushingPoints } = measureMeeting(around.map((h) => zones[zoneAt(h)]))
    return !nonSimple && !brushingPoints
  }
  /** Tells whether any edge shrank. */
  const shrink = (isAllowed: (around: readonly number[]) => boolean): boolean => {
    let shrank = false
    for (let h = 0; h < face.length; h += 2) {
      if (face[h] < 0 || distance[zoneAt(h) * size + zoneAt(h + 1)] < 2) continue
      const around = othersAtOrigin(h)
      if (around.includes(h + 1)) continue
      around.push(...othersAtOrigin(h + 1))
      if (!isAllowed(around)) continue
      face[h] = face[h + 1] = -1
      shrank = true
    }
    return shrank
  }
  const pinchesNone = (around: readonly number[]): boolean => new Set(around.map(zoneAt)).size === around.length

  shrink((around) => isCrossing(around) && pinchesNone(around))
  if (shrinking !== 'crossings') while (shrink((around) => pinchesNone(around) && crossesCleanly(around)));
  if (shrinking === 'all') shrink(() => true)
  return tidy({
    next: face.map((left, h) => (left < 0 ? -1 : after(h))),
    face,
    zones: Array.from(label, (zone) => zones[Math.max(zone, 0)]),
  })
}
