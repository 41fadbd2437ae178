import type { WellFormedness } from '../../../sets/conditions.js'
import { type EulerEdge, measureGraph } from '../../../sets/euler-graph.js'
import { originsOf, type PlaneMap, verticesOf } from '../plane-map.js'

/** The six measures of dual-graph-2010 §5, before any curve is decomposed. */
export function measureMap(map: PlaneMap): WellFormedness {
  const { face, zones } = map
  const vertices = verticesOf(map)
  const origins = originsOf(map)
  const edges: EulerEdge[] = []
  for (let h = 0; h < face.length; h += 2)
    edges.push({ from: origins[h], to: origins[h + 1], sets: zones[face[h]] ^ zones[face[h + 1]] })
  return measureGraph({
    vertexCount: vertices.length,
    meetings: vertices.filter((leaving) => leaving.length > 2).map((leaving) => leaving.map((h) => zones[face[h]])),
    edges,
    extraPieces: zones.length - new Set(zones).size,
  })
}
