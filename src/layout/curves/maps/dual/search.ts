import { type Random, seededRandom } from '../../../../geometry/random.js'
import type { Request } from '../../../request.js'
import type { PlaneMap } from '../../plane-map.js'
import { byComponents } from '../components.js'
import { best, bestByMeasures, violations } from '../ranking.js'
import { Annealing, EPSILON, type Found } from './anneal.js'
import { generate } from './generate.js'
import { LabelledGraph, type Snapshot } from './graph.js'
import { drop } from './moves.js'
import { type Prices, pricesFor, strictPrices } from './prices.js'
import { K } from './tune.js'
import { ZoneTable } from './zone-table.js'

/** A first graph: zones go in from the outside inwards, each where it costs least. */
function grow(table: ZoneTable, prices: Prices, random: Random): LabelledGraph {
  const keys = table.zones.map((_, zone) => table.distance[zone] + random())
  const [, a, b, ...rest] = [...keys.keys()].sort((u, v) => keys[u] - keys[v])
  const label = [...keys.keys(), ...new Array<number>(Math.ceil(table.size * K.spare)).fill(-1)]
  const graph = new LabelledGraph(table, prices, { next: [2, 5, 4, 1, 0, 3], origin: [0, a, a, b, b, 0], label })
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

/** The map's structure is settled while it is warm; a short, cool run from the best graph then takes out small faults. */
function search(table: ZoneTable, prices: Prices, steps: number, random: Random): Found {
  const rough = new Annealing(grow(table, prices, random), random).run(0.88 * steps, K.hot, K.cold)
  if (rough.cost < EPSILON) return rough
  return new Annealing(new LabelledGraph(table, prices, rough.graph), random).run(0.12 * steps, 1.2, 0.3)
}

/** Tries ever harder to meet the required conditions, and gives every map that came up. */
function insist(
  { require }: Request,
  table: ZoneTable,
  found: readonly Found[],
  steps: number,
  random: Random,
): PlaneMap[] {
  const readings = (graph: Snapshot): PlaneMap[] => [generate(graph, table, 'crossings'), generate(graph, table, 'all')]
  const breaches = (graph: Snapshot): number => Math.min(...readings(graph).map((map) => violations(map, require)))
  const graphs = found.map(({ graph }) => graph)
  const prices = strictPrices(pricesFor(table), require)
  for (let run = 0; run < K.strictRuns && graphs.every(breaches); run++)
    graphs.push(search(table, prices, steps, random).graph)
  if (K.exact && graphs.every(breaches)) {
    const start = graphs.reduce((a, b) => (breaches(b) < breaches(a) ? b : a))
    const lax = strictPrices(
      pricesFor(table),
      require.filter((c) => c === 'connected-zones'),
    )
    graphs.push(
      new Annealing(new LabelledGraph(table, lax, start), random, (graph) => 6 * breaches(graph)).run(
        K.exact / table.size,
        3,
        1,
      ).graph,
    )
  }
  return graphs.flatMap(readings)
}

function searchAtomic(request: Request, count: number): PlaneMap[] {
  const table = new ZoneTable(request)
  const prices = pricesFor(table)
  const random = seededRandom(request.seed)
  const steps = K.steps * table.size ** K.stepPow
  const runs = Math.max(count, K.runs)
  const found: Found[] = []
  while (found.length < runs && found.every(({ cost }) => cost > EPSILON))
    found.push(search(table, prices, steps / runs, random))
  found.sort((a, b) => a.cost - b.cost)
  K.lastCost = found[0].cost
  const maps = found
    .map(({ graph }) => generate(graph, table, 'crossings'))
    .filter((map) => !violations(map, request.require))
  return maps.length
    ? best(maps, count)
    : bestByMeasures(insist(request, table, found, steps, random), request.require, count)
}

/** Maps by the dual-graph method (dual-graph-2010): up to `count` distinct ones, best first, and at least one. */
export const dualMaps = (request: Request, count: number): PlaneMap[] => byComponents(request, count, searchAtomic)
