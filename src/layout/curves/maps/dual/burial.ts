import type { LabelledGraph } from './graph.js'

/**
 * Gives a function that measures how far zones are buried: the curves that have to be crossed to reach each from
 * outside, beyond those that it lies in. Such curves wrap round a zone without holding it, so they cannot be round.
 */
export function burialOf(graph: LabelledGraph, weights: Float64Array): () => number {
  const { label, mesh } = graph
  const { next, origin, leaving } = mesh
  const { distance, size } = graph.table
  const depth = new Int32Array(label.length)
  const waiting = new Uint8Array(label.length)
  const mask = (1 << (32 - Math.clz32(label.length))) - 1
  const queue = new Int32Array(mask + 1)
  return () => {
    for (let vertex = 1; vertex < depth.length; vertex++) depth[vertex] = 1 << 20
    queue[0] = 0
    for (let head = 0, tail = 1; head < tail; head++) {
      const u = queue[head & mask]
      waiting[u] = 0
      const row = label[u] * size
      let h = leaving[u]
      do {
        const v = origin[h ^ 1]
        const through = depth[u] + distance[row + label[v]]
        if (through < depth[v]) {
          depth[v] = through
          if (!waiting[v]) queue[tail++ & mask] = v
          waiting[v] = 1
        }
        h = next[h ^ 1]
      } while (h !== leaving[u])
    }
    let total = 0
    for (let zone = 1; zone < size; zone++) total += weights[zone] * (depth[zone] - distance[zone])
    return total
  }
}
