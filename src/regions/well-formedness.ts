import type { WellFormedness } from '../sets/conditions.js'
import { Groups } from '../sets/groups.js'
import { measureMeeting } from '../sets/meeting.js'
import { setsOf } from '../sets/zone.js'
import type { Graph } from './graph.js'
import type { HalfEdge, Vertex } from './half-edge.js'
import { chainsOf } from './outlines.js'

/** The six measures of dual-graph-2010 §5. */
export function wellFormednessOf(graph: Graph): WellFormedness {
  const measures: WellFormedness = {
    nonSimple: 0,
    concurrency: 0,
    triplePoints: 0,
    brushingPoints: 0,
    disconnectedZones: graph.pieceCount - graph.zones.size,
    duplicateLabels: 0,
  }
  for (const vertex of graph.vertices) {
    if (vertex.leaving.length < 3 || isPlainCrossing(vertex)) continue
    const { nonSimple, triplePoints, brushingPoints } = measureMeeting(vertex.leaving.map(({ left }) => left.zone))
    measures.nonSimple += nonSimple
    measures.triplePoints += triplePoints
    measures.brushingPoints += brushingPoints
  }

  const chainsOfSet: HalfEdge[][][] = []
  for (const chain of chainsOf(graph)) {
    const sets = setsOf(chain[0].left.zone ^ chain[0].twin.left.zone)
    measures.concurrency += sets.length - 1
    for (const set of sets) {
      chainsOfSet[set] ??= []
      chainsOfSet[set].push(chain)
    }
  }
  chainsOfSet.forEach((chains) => {
    measures.duplicateLabels += componentCount(chains, graph.vertices.length) - 1
  })
  return measures
}

/** Whether just two curves cross at a vertex, as at nearly all: they make four zones that differ in two sets. */
function isPlainCrossing({ leaving }: Vertex): boolean {
  if (leaving.length !== 4) return false
  const { 0: a, 1: b, 2: c, 3: d } = leaving.map(({ left }) => left.zone)
  if (a === b || a === c || a === d || b === c || b === d || c === d) return false
  return setsOf((a ^ b) | (a ^ c) | (a ^ d)).length === 2
}

function componentCount(chains: readonly HalfEdge[][], vertexCount: number): number {
  if (chains.length === 1) return 1
  const groups = new Groups(vertexCount)
  for (const chain of chains) groups.join(chain[0].start.index, chain[chain.length - 1].twin.start.index)
  return new Set(chains.map((chain) => groups.find(chain[0].start.index))).size
}
