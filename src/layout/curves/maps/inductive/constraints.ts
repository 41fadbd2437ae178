import type { Random } from '../../../../numerics/random.js'
import type { Condition } from '../../../../sets/conditions.js'
import type { Colouring, HybridGraph } from './hybrid-graph.js'

/** What a set of cycles pays for each breach of each property of area-proportional-2011 §10. */
export type Penalties = Record<Condition, number>

const PREFERENCES: Penalties = {
  'unique-labels': 8,
  simple: 12,
  'no-concurrency': 0.7,
  'no-triple-points': 0.7,
  crossings: 0.7,
  'connected-zones': 5,
}

/**
 * Wishes give way to requirements. Those stay finite, so that the search can pass through cycles that break them.
 * `daring`, from 0 to 1, lowers the minor penalties by chance, even into rewards: shared edges and points give zones
 * more neighbours, which later contours may need.
 */
export function penaltiesFor(required: readonly Condition[], daring: number, random: Random): Penalties {
  const penalties = { ...PREFERENCES }
  for (const minor of ['no-concurrency', 'no-triple-points', 'crossings'] as const)
    penalties[minor] *= 1 - 2 * daring * random()
  for (const condition of Object.keys(penalties) as Condition[])
    if (required.includes(condition)) penalties[condition] = Math.max(penalties[condition], 3)
    else if (required.length) penalties[condition] /= 5
  return penalties
}

/** The penalties that fall due at a vertex: §10.2 to §10.6, with half of each edge's at either end. */
export function penaltyAt(vertex: number, graph: HybridGraph, { inside }: Colouring, penalties: Penalties): number {
  let eulerEdges = 0
  let otherEdges = 0
  let balance = 0
  const leaving = graph.vertices[vertex]
  for (let i = 0; i < leaving.length; i++) {
    const h = leaving[i]
    eulerEdges += inside[h] ^ inside[h ^ 1]
    otherEdges += inside[h ^ 1] ^ inside[graph.next[h ^ 1]]
    balance += inside[h] + inside[h ^ 1] - 1
  }
  const passes = (eulerEdges + otherEdges) / 2
  if (!passes) return 0
  const multiplicity = graph.multiplicity[vertex]
  return (
    penalties.simple * (passes - 1) +
    (penalties['no-concurrency'] * eulerEdges) / 2 +
    penalties['no-triple-points'] * Math.min(passes, Math.max(0, multiplicity + passes - 2)) +
    // A cycle crosses the curves at a vertex when half of the Euler edges lie on either side of it.
    (balance && (!eulerEdges || leaving.length > 2) ? penalties.crossings : 0) +
    // Each pass through a face makes one more minimal region.
    (penalties['connected-zones'] * otherEdges) / 2
  )
}

/** Gives a function that counts the cycles (§10.1), however the `free` triangles are coloured by then. */
export function cycleCounter(
  { next, face }: HybridGraph,
  { inside, joined, free }: Colouring & { free: readonly number[] },
): () => number {
  const isFree = new Set(free)
  const starts = [...next.keys()].filter((h) => isFree.has(h) || (inside[h] && (isFree.has(h ^ 1) || !inside[h ^ 1])))
  const previous = new Int32Array(next.length)
  for (const [h, after] of next.entries()) previous[after] = h
  const seen = new Int32Array(next.length)
  let round = 0
  return (): number => {
    round++
    let cycles = 0
    for (let i = 0; i < starts.length; i++) {
      let h = starts[i]
      if (!inside[h] || seen[h] === round || (inside[h ^ 1] && inside[next[h]])) continue
      cycles++
      while (seen[h] !== round) {
        seen[h] = round
        if (inside[next[h]]) h = next[h]
        else if (joined[face[h]]) for (h = next[h]; !inside[h]; ) h = next[h]
        else while (inside[previous[h]]) h = previous[h]
        if (inside[h ^ 1]) h ^= 1
      }
    }
    return cycles
  }
}
