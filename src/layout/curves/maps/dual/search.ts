import { type Random, seededRandom } from '../../../../geometry/random.js'
import type { Request } from '../../../request.js'
import type { PlaneMap } from '../../plane-map.js'
import { byComponents, loop } from '../components.js'
import { best, type Candidate } from '../ranking.js'
import { anneal, K } from './anneal.js'
import { burialOf } from './burial.js'
import { generate } from './generate.js'
import { LabelledGraph, type Prices } from './graph.js'
import { drop } from './moves.js'
import { ZoneTable } from './zone-table.js'

/** A first graph: zones go in from the outside inwards, each where it costs least. */
function grow(table: ZoneTable, prices: Prices, spare: number, random: Random): LabelledGraph {
  const keys = table.zones.map((_, zone) => table.distance[zone] + random())
  const [, a, b, ...rest] = [...keys.keys()].sort((u, v) => keys[u] - keys[v])
  const graph = new LabelledGraph(table, prices, table.size + spare, a, b)
  const { mesh } = graph
  for (const zone of rest) {
    let cheapest = 0
    let least = Infinity
    for (let h = 0; h < mesh.size; h++) {
      if (h > mesh.next[h] || h > mesh.next[mesh.next[h]]) continue
      const cost = graph.insertCost(zone, h)
      if (cost >= least) continue
      least = cost
      cheapest = h
    }
    drop(graph, zone, cheapest)
    graph.commit()
  }
  return graph
}

function searchAtomic(request: Request, count: number): PlaneMap[] {
  if (request.zones.length === 1) return [loop(request.zones[0])]
  const table = new ZoneTable(request)
  const { size, share } = table
  const random = seededRandom(request.seed)
  const shared = new Float64Array(size * size)
  for (let a = 0; a < size; a++)
    for (let b = 0; b < size; b++)
      shared[a * size + b] = (0.5 * (1 + K.len * Math.sqrt(size * Math.min(share[a], share[b])))) / (1 + K.len)
  const prices = { curve: K.curve, piece: K.piece, shared }
  const norm = share.reduce((all, s) => all + s ** K.buryPow, -1)
  const weights = share.map((s) => (K.bury * s ** K.buryPow) / norm)
  const candidates: Candidate[] = []
  const runs = Math.max(count, K.runs)
  for (let run = 0; run < runs; run++) {
    const graph = grow(table, prices, Math.ceil(size * K.spare), random)
    const found = anneal(graph, burialOf(graph, weights), (K.steps * size ** K.stepPow) / runs, random)
    candidates.push({ map: generate(found, table, 'crossings'), cost: found.cost })
    K.lastCost = Math.min(...candidates.map((c) => c.cost))
    if (found.cost < 1e-6 && count === 1) break
  }
  return best(candidates, request.require, count)
}

/** Maps by the dual-graph method (dual-graph-2010): up to `count` distinct ones, best first, and at least one. */
export const dualMaps = (request: Request, count: number): PlaneMap[] => byComponents(request, count, searchAtomic)
