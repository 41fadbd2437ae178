import type { Random } from '../../../../numerics/random.js'
import { EPSILON, type LabelledGraph } from './labelled-graph.js'

/** How much worse a triangle may be than the best and still be tried, for it may suit better after a few flips. */
const NOISE = 6

/** Takes a vertex out, closing its place as cheaply as single flips can. It fails on a vertex with a loop. */
export function lift(graph: LabelledGraph, vertex: number): boolean {
  const { mesh } = graph
  let degree = 0
  let h = mesh.leaving[vertex]
  do {
    if (mesh.origin[h ^ 1] === vertex) return false
    degree++
    h = mesh.turn(h)
  } while (h !== mesh.leaving[vertex])

  for (; degree < 3; degree++) {
    const rim = mesh.next[mesh.leaving[vertex]]
    if (mesh.apex(rim ^ 1) === vertex) return false
    graph.flip(rim)
  }
  if (degree > 3) thinOut(graph, vertex, degree)
  graph.remove(vertex)
  return true
}

/** The spokes of the vertex being lifted, in order, and what flipping each would cost. */
const spokes: number[] = []
const costs: number[] = []

/** Flips away the cheapest spoke of a vertex until three are left. Only those beside a flipped one are priced again. */
function thinOut(graph: LabelledGraph, vertex: number, degree: number): void {
  const { mesh } = graph
  for (let i = 0, h = mesh.leaving[vertex]; i < degree; i++, h = mesh.turn(h)) {
    spokes[i] = h
    costs[i] = priceOfFlip(graph, h)
  }
  for (let count = degree; ; ) {
    let cheapest = 0
    for (let i = 1; i < count; i++) if (costs[i] < costs[cheapest]) cheapest = i
    graph.flip(spokes[cheapest])
    if (--count === 3) return
    for (let i = cheapest; i < count; i++) {
      spokes[i] = spokes[i + 1]
      costs[i] = costs[i + 1]
    }
    const before = (cheapest || count) - 1
    const after = cheapest < count ? cheapest : 0
    costs[before] = priceOfFlip(graph, spokes[before])
    costs[after] = priceOfFlip(graph, spokes[after])
  }
}

const priceOfFlip = (graph: LabelledGraph, h: number): number => (graph.mesh.canFlip(h) ? graph.flipCost(h) : Infinity)

/** Puts a vertex in a triangle, and gives it every further neighbour that lowers the cost. */
export function drop(graph: LabelledGraph, vertex: number, triangle: number): void {
  const { mesh } = graph
  const second = mesh.next[triangle]
  const third = mesh.next[second]
  graph.insert(vertex, triangle)
  spread(graph, vertex, triangle)
  spread(graph, vertex, second)
  spread(graph, vertex, third)
}

function spread(graph: LabelledGraph, vertex: number, rim: number): void {
  const { mesh } = graph
  if (mesh.apex(rim) !== vertex || mesh.apex(rim ^ 1) === vertex || graph.flipCost(rim) > -EPSILON) return
  const left = mesh.next[rim ^ 1]
  const right = mesh.next[left]
  graph.flip(rim)
  spread(graph, vertex, left)
  spread(graph, vertex, right)
}

/** The triangle round `neighbour` that suits a vertex best, give or take some noise. */
export function placeBeside(graph: LabelledGraph, vertex: number, neighbour: number, random: Random): number {
  const { mesh } = graph
  const first = mesh.leaving[neighbour]
  let cheapest = first
  let least = Infinity
  let h = first
  do {
    const cost = graph.suits(vertex, h, true) ? graph.insertCost(vertex, h) + NOISE * random() : Infinity
    if (cost < least) {
      least = cost
      cheapest = h
    }
    h = mesh.turn(h)
  } while (h !== first)
  return cheapest
}

/**
 * Puts a vertex between two others that lie on different sides of a third, which is cut in two to make way. That is
 * how a ring of sets closes round a gap. `piece` is a free vertex. Tells whether there was such a third.
 */
export function bridge(graph: LabelledGraph, vertex: number, from: number, to: number, piece: number): boolean {
  const { mesh, label } = graph
  const toCut = mesh.spokes(from).filter((h) => mesh.spokes(mesh.origin[h ^ 1]).some((g) => mesh.origin[g ^ 1] === to))
  if (!toCut.length) return false
  // The outside comes first, as it is the best to cut.
  const first = toCut.reduce((a, b) => (mesh.origin[b ^ 1] < mesh.origin[a ^ 1] ? b : a)) ^ 1
  const cut = mesh.origin[first]
  if (cut === to || mesh.spokes(cut).some((h) => mesh.origin[h ^ 1] === cut)) return false
  label[piece] = label[cut]
  let h = mesh.turn(first)
  graph.insert(piece, h)
  while (mesh.origin[h ^ 1] !== to) {
    const following = mesh.turn(h)
    graph.flip(h)
    h = following
  }
  const across = mesh.turn(first)
  graph.flip(across)
  drop(graph, vertex, across)
  return true
}
