import { pathContains } from '../geometry/contains.js'
import type { Path, Segment } from '../geometry/path.js'
import { OUTSIDE } from '../sets/zone.js'
import type { Graph } from './graph.js'
import type { GraphZone, HalfEdge } from './half-edge.js'
import type { Piece } from './reading.js'
import { Oval } from './strokes/oval.js'
import { middleOf } from './strokes/stroke.js'

/** The minimal regions of a zone, largest first. The first of the outside has no end: it has holes and no outer path. */
export function piecesOf({ zone, cycles }: GraphZone): Piece[] {
  const pieces = cycles
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area)
    .map(({ first, area }) => ({ area, outline: [pathRound(first)] }))
  if (zone === OUTSIDE) pieces.unshift({ area: Infinity, outline: [] })
  for (const { first, area } of cycles) {
    if (area > 0) continue
    const { x, y } = middleOf(first)
    // A hole is in the smallest outer path round it, and in the largest if in no other.
    const piece = pieces.findLast(({ outline }, i) => i === 0 || pathContains(outline[0], [x, y]))
    if (!piece) continue
    piece.area += area
    piece.outline.push(pathRound(first))
  }
  return pieces.sort((a, b) => b.area - a.area)
}

function pathRound(first: HalfEdge): Path {
  const edges = [first]
  for (let edge = first.next; edge !== first; edge = edge.next) edges.push(edge)
  return pathAlong(edges)
}

/** The edges in chains that run from one meeting point to the next, or all the way round a curve that meets none. */
export function chainsOf({ edges }: Graph): HalfEdge[][] {
  const onward = ({ twin }: HalfEdge): HalfEdge | undefined => {
    const { leaving } = twin.start
    return leaving.length === 2 ? leaving[leaving[0] === twin ? 1 : 0] : undefined
  }
  const taken = new Set<HalfEdge>()
  const chains: HalfEdge[][] = []
  for (const edge of edges) {
    if (taken.has(edge)) continue
    const chain = [edge]
    let next = onward(edge)
    for (; next && next !== edge; next = onward(next)) chain.push(next)
    if (!next) for (let back = onward(edge.twin); back; back = onward(back)) chain.unshift(back.twin)
    if (chain.length > 1) for (const link of chain) taken.add(link).add(link.twin)
    chains.push(chain)
  }
  return chains
}

/** The path along some half-edges. Those that go on along the same stroke become one segment. */
export function pathAlong(edges: readonly HalfEdge[]): Path {
  const count = edges.length
  const isClosed = edges[0].start === edges[count - 1].twin.start
  // A closed path starts at a corner if it has one, so that no segment is cut in two.
  const corner = isClosed ? edges.findIndex((edge, i) => !goesOn(edges.at(i - 1)!, edge)) : 0
  const first = Math.max(0, corner)
  const segments: Segment[] = []
  for (let i = 0; i < count; ) {
    let edge = edges[(first + i) % count]
    const { from } = edge
    // An oval's parameter jumps by 1 where it closes.
    let laps = 0
    while (++i < count && goesOn(edge, edges[(first + i) % count])) {
      const next = edges[(first + i) % count]
      laps += edge.to - next.from
      edge = next
    }
    const { x, y } = edge.twin.start
    segments.push(edge.stroke.segment(from, edge.to + laps, [x, y]))
  }
  const { x, y } = edges[first].start
  return { start: [x, y], segments }
}

const goesOn = (edge: HalfEdge, next: HalfEdge): boolean =>
  edge.stroke === next.stroke &&
  (edge.to === next.from || (edge.stroke instanceof Oval && Math.abs(edge.to - next.from) === 1))
