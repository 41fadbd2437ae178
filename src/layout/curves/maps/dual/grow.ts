import type { Random } from '../../../../numerics/random.js'
import { EPSILON, LabelledGraph } from './labelled-graph.js'
import { bridge, drop } from './moves.js'
import type { Prices } from './prices.js'
import type { ZoneTable } from './zone-table.js'

/** How many triangles a zone is tried in. */
const TRIED = 6
/** Spare vertices for further pieces, for each zone. */
const SPARE_PIECES = 0.25

interface Place {
  h: number
  cost: number
}

const byCost = (a: Place, b: Place): number => a.cost - b.cost

/** The zones set by set, each next set being the one that is most bound up with those before. */
function orderOf({ sets, distance, size }: ZoneTable, random: Random): number[] {
  const missing = sets.map((own) => own.length)
  const zonesOf = new Map(sets.flat().map((set) => [set, [] as number[]]))
  for (const [zone, own] of sets.entries()) for (const set of own) zonesOf.get(set)!.push(zone)
  const pull = new Map([...zonesOf].map(([set, own]) => [set, own.length * random() * 1e-3]))
  const order: number[] = []
  while (pull.size) {
    const [set] = [...pull].reduce((a, b) => (b[1] > a[1] ? b : a))
    pull.delete(set)
    const complete = zonesOf.get(set)!.filter((zone) => --missing[zone] === 0)
    // The set starts where it is deepest in the others and grows from there, so that it stays in one piece.
    const [deepest] = complete.sort((a, b) => sets[b].length - sets[a].length)
    order.push(...complete.sort((a, b) => distance[deepest * size + a] - distance[deepest * size + b]))
    for (const zone of zonesOf.get(set)!)
      for (const other of sets[zone]) if (pull.has(other)) pull.set(other, pull.get(other)! + 1 / missing[zone])
  }
  return order
}

/** The triangle in which a zone costs least once it has settled, of the few that look best. */
function bestTriangle(graph: LabelledGraph, zone: number): Place {
  const { next, size } = graph.mesh
  const triangles: number[] = []
  for (let h = 0; h < size; h++) if (h < next[h] && h < next[next[h]]) triangles.push(h)
  const suitable = triangles.filter((h) => graph.suits(zone, h, true))
  const places = (suitable.length ? suitable : triangles).map((h) => ({ h, cost: graph.insertCost(zone, h) }))
  const likely = places.sort(byCost).slice(0, TRIED)
  for (const place of likely) {
    drop(graph, zone, place.h)
    place.cost = graph.cost
    graph.rollBack()
  }
  return likely.sort(byCost)[0]
}

/** A first graph: each zone in turn goes where it costs least, in a triangle or across a face. */
export function grow(table: ZoneTable, prices: Prices, random: Random): LabelledGraph {
  const [a, b, ...rest] = orderOf(table, random)
  const label = [...table.zones.keys(), ...new Array<number>(Math.ceil(table.size * SPARE_PIECES)).fill(-1)]
  // One triangle, seen from both sides.
  const graph = new LabelledGraph(table, prices, { next: [2, 5, 4, 1, 0, 3], origin: [0, a, a, b, b, 0], label })
  const { mesh } = graph
  const placed = new Set([a, b])
  for (const zone of rest) {
    const triangle = bestTriangle(graph, zone)
    const [from, to] = table.nearest[zone].filter((other) => placed.has(other))
    const piece = graph.label.indexOf(-1)
    if (piece < 0 || !bridge(graph, zone, from, to, piece) || graph.cost >= triangle.cost) {
      graph.rollBack()
      if (piece >= 0) graph.label[piece] = -1
      drop(graph, zone, triangle.h)
    }
    // Each flip adds to the changes, and so has its neighbours looked at.
    for (let change = 0; change < mesh.changeCount; change++) {
      const h = mesh.changed(change)
      if (mesh.canFlip(h) && graph.flipCost(h) < -EPSILON) graph.flip(h)
    }
    graph.commit()
    placed.add(zone)
  }
  return graph
}
