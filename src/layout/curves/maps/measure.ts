import type { WellFormedness } from '../../../sets/conditions.js'
import { Groups } from '../../../sets/groups.js'
import { measureMeeting } from '../../../sets/meeting.js'
import { setsOf } from '../../../sets/zone.js'
import { originsOf, type PlaneMap, verticesOf } from '../plane-map.js'

/** The six measures of dual-graph-2010 §5, before any curve is decomposed. */
export function measureMap(map: PlaneMap): WellFormedness {
  const { face, zones } = map
  const measures: WellFormedness = {
    nonSimple: 0,
    concurrency: 0,
    triplePoints: 0,
    brushingPoints: 0,
    disconnectedZones: zones.length - new Set(zones).size,
    duplicateLabels: 0,
  }
  const vertices = verticesOf(map)
  for (const leaving of vertices) {
    // The vertex on a curve that meets no other is no meeting point.
    if (leaving.length < 3) continue
    const { nonSimple, triplePoints, brushingPoints } = measureMeeting(leaving.map((h) => zones[face[h]]))
    measures.nonSimple += nonSimple
    measures.triplePoints += triplePoints
    measures.brushingPoints += brushingPoints
  }

  const edgesOfSet: number[][] = []
  for (let h = 0; h < face.length; h += 2) {
    const sets = setsOf(zones[face[h]] ^ zones[face[h + 1]])
    measures.concurrency += sets.length - 1
    for (const set of sets) {
      edgesOfSet[set] ??= []
      edgesOfSet[set].push(h)
    }
  }
  const origins = originsOf(map)
  edgesOfSet.forEach((edges) => {
    const components = new Groups(vertices.length)
    for (const h of edges) components.join(origins[h], origins[h + 1])
    measures.duplicateLabels += new Set(edges.map((h) => components.find(origins[h]))).size - 1
  })
  return measures
}
