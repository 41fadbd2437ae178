import { power } from '../../../../numerics/elementary.js'
import { type Random, seededRandom } from '../../../../numerics/random.js'
import type { Condition } from '../../../../sets/conditions.js'
import type { Request } from '../../../request.js'
import type { PlaneMap } from '../../plane-map.js'
import { byComponents } from '../components.js'
import { bestByMeasures, firstDistinct, violations } from '../ranking.js'
import { Annealing, type Found, type Schedule } from './anneal.js'
import { generate, SHRINKINGS } from './generate.js'
import { grow } from './grow.js'
import { EPSILON, LabelledGraph, type Snapshot } from './labelled-graph.js'
import { type Prices, pricesFor, strictPrices } from './prices.js'
import { roughShares } from './rough-shares.js'
import { ZoneTable } from './zone-table.js'

/** The short runs that a search may make. With many zones, one run of a few times the length does better. */
const RUNS = 3
const LONG_RUN = 2
const MANY_ZONES = 60
/** A map that costs this much more than the best is not worth relaxing. */
const OUTCLASSED = 10
/** Near ties are common, and a small change of sizes must not tip them. */
const PLAINLY_BETTER = 1
/** What a move has to save, for each zone, once the true sizes are known. The more zones, the more near ties. */
const WORTH_A_MOVE = 0.05
const STRICT_RUNS = 4
/** Steps times zones, for the run that measures the whole map at each step. */
const EXACT_BUDGET = 3000
/** A short run takes this many steps times a power of the zones, since each has more places to try as they multiply. */
const STEPS = 13
const STEPS_POWER = 1.6
/** It takes no more than this, and fewer beyond 32 sets, where each step is dearer. */
const MOST_STEPS = 27_000
/** What a step takes from the budget. */
const STEP_WORK = 4
/** What a broken condition costs in the run that measures the whole map: under half an extra curve. */
const BREACH = 6

// Temperatures are in prices: heat lets a run pay for an extra curve now and then, and a cool one only for a shared edge.
const HOT: Schedule = { share: 0.3, from: 4.3, to: 2.5 }
const WARM: Schedule = { share: 0.35, from: 2.5, to: 1.3 }
const COOL: Schedule = { share: 0.15, from: 1.2, to: 0.3 }
/** The share of the first graph's cool run. It is seldom right unless there are at most two zones for each set. */
const FIRST_SHARE = { sparse: 0.25, dense: 0.05 }
const EXACT: Schedule = { share: 1, from: 3, to: 1 }

/** Where zones have little in common, a step has many curves to follow and little to gain, so there are fewer. */
function shortRun({ size, distance, nearest, words }: ZoneTable): number {
  const spacing = nearest.reduce((all, [other], zone) => all + distance[zone * size + other], 0) / size
  return Math.min(MOST_STEPS / words.length, STEPS * power(size, STEPS_POWER)) / Math.max(1, spacing / 2)
}

/**
 * A map's structure is settled while it is warm, and a short, cool run then takes out small faults. The first graph
 * gets a cool run too: for a sparse description it is often right already, and warmth would undo that.
 */
function search(table: ZoneTable, prices: Prices, steps: number, random: Random): Found {
  const graph = grow(table, prices, random)
  const share = FIRST_SHARE[table.size - 1 <= 2 * table.setCount ? 'sparse' : 'dense']
  const first = new Annealing(graph, random).run({ ...COOL, share }, steps)
  if (first.cost < EPSILON) return first
  const warm = new Annealing(graph, random)
  // The best of this half is passed over, as it may be the first graph again.
  warm.run(HOT, steps)
  const warmed = new LabelledGraph(table, prices, warm.run(WARM, steps).graph)
  const second = new Annealing(warmed, random).run(COOL, steps)
  return second.cost < first.cost ? second : first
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
    graphs.push(
      new Annealing(lax, random, (graph) => BREACH * breaches(graph)).run(EXACT, EXACT_BUDGET / table.size).graph,
    )
  }
  return graphs.flatMap(mapsOf)
}

/** The graphs, mended and ranked by the true sizes. Each keeps its place unless a later one is plainly better. */
function bySizes(found: readonly Found[], table: ZoneTable, random: Random): Found[] {
  const prices = pricesFor(table)
  const mended = found.map(({ graph }) =>
    new Annealing(new LabelledGraph(table, prices, graph), random).descend(WORTH_A_MOVE * table.size),
  )
  return mended
    .map(({ graph, cost }, place) => ({ graph, cost: cost + PLAINLY_BETTER * place }))
    .sort((a, b) => a.cost - b.cost)
}

function searchAtomic(request: Request, count: number): PlaneMap[] {
  const table = new ZoneTable(request)
  // A long search goes another way altogether if one price moves a little.
  const prices = pricesFor(table, request.proportional ? roughShares(table) : table.share)
  const random = seededRandom(request.seed)
  const [runs, length] = table.size > MANY_ZONES ? [1, LONG_RUN] : [Math.max(count, RUNS), 1]
  const steps = length * shortRun(table)
  const found: Found[] = []
  // Runs end at a map with no fault, or when two agree on the best.
  const isSettled = (): boolean => found[0].cost < EPSILON || found[1]?.cost < found[0].cost + EPSILON
  do {
    found.push(search(table, prices, steps, random))
    request.budget?.spend(STEP_WORK * steps)
    found.sort((a, b) => a.cost - b.cost)
  } while (found.length < runs && !isSettled())
  const ranked = request.proportional ? bySizes(found, table, random) : found
  const maps = ranked
    .filter(({ cost }) => cost < ranked[0].cost + OUTCLASSED)
    .map(({ graph }) => generate(graph, table, 'multiple-crossings'))
    .filter((map) => !violations(map, request.require))
  if (maps.length) return firstDistinct(maps, count)
  return bestByMeasures(insist(request.require, table, prices, found, random), request.require, count)
}

/** Maps by the dual-graph method (dual-graph-2010): up to `count` distinct ones, best first, and at least one. */
export const dualMaps = (request: Request, count: number): PlaneMap[] => byComponents(request, count, searchAtomic)
