import { type Random, seededRandom } from '../../../../geometry/random.js'
import type { Condition } from '../../../../sets/conditions.js'
import type { Request } from '../../../request.js'
import type { PlaneMap } from '../../plane-map.js'
import { byComponents } from '../components.js'
import { best, bestByMeasures, violations } from '../ranking.js'
import { Annealing, EPSILON, type Found } from './anneal.js'
import { generate, SHRINKINGS } from './generate.js'
import { LabelledGraph, type Snapshot } from './graph.js'
import { drop } from './moves.js'
import { type Prices, pricesFor, strictPrices } from './prices.js'
import { ZoneTable } from './zone-table.js'

/** The short runs that a search may make. With many zones, one run as long as them all does better. */
const RUNS = 3
const MANY_ZONES = 60
/** A map that costs this much more than the best is not worth relaxing. */
const OUTCLASSED = 10
const STRICT_RUNS = 4
/** Steps times zones, for the run that measures the whole map at each step. */
const EXACT_BUDGET = 3000

const shortRun = ({ size }: ZoneTable): number => 24 * size ** 1.6

/** A first graph: zones go in from the outside inwards, each where it costs least. */
function grow(table: ZoneTable, prices: Prices, random: Random): LabelledGraph {
  const keys = table.zones.map((_, zone) => table.distance[zone] + random())
  const [, a, b, ...rest] = [...keys.keys()].sort((u, v) => keys[u] - keys[v])
  const label = [...keys.keys(), ...new Array<number>(Math.ceil(table.size / 4)).fill(-1)]
  // One triangle, seen from both sides.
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

/** A map's structure is settled while it is warm. A short, cool run from the best graph then takes out small faults. */
function search(table: ZoneTable, prices: Prices, steps: number, random: Random): Found {
  const rough = new Annealing(grow(table, prices, random), random).run(0.88 * steps, 4.8, 1.7)
  if (rough.cost < EPSILON) return rough
  return new Annealing(new LabelledGraph(table, prices, rough.graph), random).run(0.12 * steps, 1.2, 0.3)
}

/** Tries ever harder to meet the required conditions, and gives every map that came up. */
function insist(
  required: readonly Condition[],
  table: ZoneTable,
  usual: Prices,
  found: Found[],
  random: Random,
): PlaneMap[] {
  const mapsOf = (graph: Snapshot): PlaneMap[] => SHRINKINGS.map((shrinking) => generate(graph, table, shrinking))
  const breaches = (graph: Snapshot): number => Math.min(...mapsOf(graph).map((map) => violations(map, required)))
  const graphs = found.map(({ graph }) => graph)
  const strict = strictPrices(usual, required)
  for (let run = 0; run < STRICT_RUNS && graphs.every(breaches); run++)
    graphs.push(search(table, strict, RUNS * shortRun(table), random).graph)
  if (graphs.every(breaches)) {
    // Prices cannot tell which shared edges will shrink away, so the last resort counts on the maps themselves.
    const nearest = graphs.reduce((a, b) => (breaches(b) < breaches(a) ? b : a))
    const lax = new LabelledGraph(table, strictPrices(usual, []), nearest)
    graphs.push(new Annealing(lax, random, (graph) => 6 * breaches(graph)).run(EXACT_BUDGET / table.size, 3, 1).graph)
  }
  return graphs.flatMap(mapsOf)
}

function searchAtomic(request: Request, count: number): PlaneMap[] {
  const table = new ZoneTable(request)
  const prices = pricesFor(table)
  const random = seededRandom(request.seed)
  const [runs, length] = table.size > MANY_ZONES ? [1, RUNS] : [Math.max(count, RUNS), 1]
  const found: Found[] = []
  // Runs end at a map with no fault, or when two agree on the best.
  const isSettled = (): boolean => found[0].cost < EPSILON || found[1]?.cost < found[0].cost + EPSILON
  do {
    found.push(search(table, prices, length * shortRun(table), random))
    found.sort((a, b) => a.cost - b.cost)
  } while (found.length < runs && !isSettled())
  const maps = found
    .filter(({ cost }) => cost < found[0].cost + OUTCLASSED)
    .map(({ graph }) => generate(graph, table, 'multiple-crossings'))
    .filter((map) => !violations(map, request.require))
  if (maps.length) return best(maps, count)
  return bestByMeasures(insist(request.require, table, prices, found, random), request.require, count)
}

/** Maps by the dual-graph method (dual-graph-2010): up to `count` distinct ones, best first, and at least one. */
export const dualMaps = (request: Request, count: number): PlaneMap[] => byComponents(request, count, searchAtomic)
