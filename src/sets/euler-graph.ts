import type { WellFormedness } from './conditions.js'
import { Groups } from './groups.js'
import { measureMeeting } from './meeting.js'
import { setsOf, type Zone } from './zone.js'

/** A stretch of curve from one meeting point to the next, or all of a curve that meets none. */
export interface EulerEdge {
  from: number
  to: number
  /** The sets whose curves run along it. */
  sets: Zone
}

/** How a diagram's curves meet, whether it is a drawing or only a map. */
export interface EulerGraph {
  vertexCount: number
  /** For each vertex with three or more edges, the zones that lie round it, in order. */
  meetings: readonly (readonly Zone[])[]
  edges: readonly EulerEdge[]
  /** Pieces beyond one a zone. */
  extraPieces: number
}

/** The six measures of dual-graph-2010 §5. */
export function measureGraph({ vertexCount, meetings, edges, extraPieces }: EulerGraph): WellFormedness {
  const measures: WellFormedness = {
    nonSimple: 0,
    concurrency: 0,
    triplePoints: 0,
    brushingPoints: 0,
    disconnectedZones: extraPieces,
    duplicateLabels: 0,
  }
  for (const around of meetings) {
    const { nonSimple, triplePoints, brushingPoints } = measureMeeting(around)
    measures.nonSimple += nonSimple
    measures.triplePoints += triplePoints
    measures.brushingPoints += brushingPoints
  }

  const edgesOfSet: EulerEdge[][] = []
  for (const edge of edges) {
    const sets = setsOf(edge.sets)
    measures.concurrency += sets.length - 1
    for (const set of sets) {
      edgesOfSet[set] ??= []
      edgesOfSet[set].push(edge)
    }
  }
  // Unlike `for`, this passes over the sets that have no edge.
  edgesOfSet.forEach((own) => {
    measures.duplicateLabels += componentCount(own, vertexCount) - 1
  })
  return measures
}

function componentCount(edges: readonly EulerEdge[], vertexCount: number): number {
  if (edges.length === 1) return 1
  const groups = new Groups(vertexCount)
  for (const { from, to } of edges) groups.join(from, to)
  return new Set(edges.map(({ from }) => groups.find(from))).size
}
