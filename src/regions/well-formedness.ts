import type { WellFormedness } from '../sets/conditions.js'
import { measureGraph } from '../sets/euler-graph.js'
import type { Graph } from './graph.js'
import { chainsOf } from './outlines.js'

export function wellFormednessOf(graph: Graph, chains = chainsOf(graph)): WellFormedness {
  const { vertices, pieceCount, zones } = graph
  return measureGraph({
    vertexCount: vertices.length,
    meetings: vertices
      .filter(({ leaving }) => leaving.length > 2)
      .map(({ leaving }) => leaving.map(({ left }) => left.zone)),
    edges: chains.map((chain) => ({
      from: chain[0].start.index,
      to: chain[chain.length - 1].twin.start.index,
      sets: chain[0].left.zone ^ chain[0].twin.left.zone,
    })),
    extraPieces: pieceCount - zones.size,
  })
}
