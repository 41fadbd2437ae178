import type { Random } from '../../../../geometry/random.js'
import type { LabelledGraph } from './graph.js'
import { drop, lift, placeBeside } from './moves.js'

export const K: Record<string, number> = {
  hot: 2.2,
  cold: 0.15,
  flips: 0.7,
  pieces: 0.04,
  slack: 2,
  noise: 4,
  near: 10,
  curve: 12,
  piece: 6,
  bury: 40,
  buryPow: 1,
  len: 0,
  steps: 60,
  stepPow: 1.4,
  runs: 1,
  spare: 0.25,
}

/** A graph as it once was. */
export interface Snapshot {
  next: Int32Array
  origin: Int32Array
  label: Int32Array
  cost: number
}

export const snapshot = ({ mesh, label }: LabelledGraph, cost: number): Snapshot => ({
  next: mesh.next.slice(0, mesh.size),
  origin: mesh.origin.slice(0, mesh.size),
  label: label.slice(),
  cost,
})

/** Simulated annealing over vertex-labelled graphs: the search that dual-graph-2010 §6 leaves open. */
export function anneal(graph: LabelledGraph, wholeCost: () => number, steps: number, random: Random): Snapshot {
  const { mesh, label, table } = graph
  const pick = (count: number): number => Math.floor(random() * count)
  const similar = (zone: number): number =>
    table.nearest[zone][Math.floor(random() * random() * Math.min(table.size - 1, K.near))]
  let whole = wholeCost()
  let best = snapshot(graph, graph.cost + whole)
  let temperature = K.hot
  const cooling = (K.cold / K.hot) ** (1 / steps)
  const { flips, pieces, slack, noise } = K

  for (let step = 0; step < steps && best.cost > 1e-6; step++) {
    temperature *= cooling
    const limit = graph.cost + whole - temperature * Math.log(1 - random())
    const localLimit = limit - Math.max(0, whole - slack)
    const kind = random()
    let added = -1
    let removed = -1
    let done = true
    if (kind < flips) {
      const h = pick(mesh.size)
      if (!mesh.canFlip(h) || graph.cost + graph.flipCost(h) > localLimit) continue
      graph.flip(h)
    } else if (kind < 1 - pieces) {
      const vertex = pick(table.size)
      done = table.size > 3 && lift(graph, vertex)
      if (done) drop(graph, vertex, placeBeside(graph, vertex, similar(vertex), noise, random))
    } else {
      if (label.length === table.size) continue
      const vertex = table.size + pick(label.length - table.size)
      if (label[vertex] < 0) {
        added = vertex
        const h = pick(mesh.size)
        label[vertex] = similar(label[mesh.origin[h]])
        drop(graph, vertex, h)
      } else {
        removed = vertex
        if (random() < 0.5) mesh.exchange(vertex, label[vertex])
        done = lift(graph, vertex)
      }
    }
    const after = done && graph.cost <= localLimit ? wholeCost() : Infinity
    if (graph.cost + after > limit) {
      graph.rollBack()
      if (added >= 0) label[added] = -1
      continue
    }
    graph.commit()
    if (removed >= 0) label[removed] = -1
    whole = after
    if (graph.cost + whole < best.cost - 1e-6 && (step > steps / 2 || graph.cost + whole < 1e-6 || table.size < 20))
      best = snapshot(graph, graph.cost + whole)
  }
  return best
}
