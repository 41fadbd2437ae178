import { Groups } from '../../../sets/groups.js'
import { type Link, Spacing } from './spacing.js'

/** The px between boxes that lie apart, and between an edge and what its box holds. */
export const GAP = 10

export type Interval = readonly [from: number, to: number]

/** A rectangle as one axis sees it. */
export interface Extent {
  /** The order of its two edges among all others. */
  order: Interval
  /** Where it is on the other axis. Edges keep their order only with those that they face there. */
  across: Interval
  /** Whether lines are drawn along its edges. */
  isDrawn: boolean
}

/** The constraints along one axis, and for each rectangle the link between its two edges. */
export interface Compaction {
  spacing: Spacing
  links: Link[]
  /** Those between two drawn edges. Like all others they start at `GAP`. */
  margins: Link[]
}

/**
 * One pass of compaction, as in the layout of circuits. Each line across the drawing meets the same edges in the same
 * order afterwards, so no zone comes or goes, while edges that never face each other are free to line up. Edges that
 * are nearer on the other axis than `nearness` says face each other too.
 */
export function compact(extents: readonly Extent[], nearness = { drawn: 0, other: 0 }): Compaction {
  const edges = extents.flatMap(({ order, across, isDrawn }, owner) =>
    order.map((rank) => ({ rank, across, isDrawn, owner })),
  )
  edges.sort((a, b) => a.rank - b.rank)
  const faces = (a: Omit<Extent, 'order'>, b: Omit<Extent, 'order'>): boolean =>
    Math.max(a.across[0] - b.across[1], b.across[0] - a.across[1]) <=
    (a.isDrawn && b.isDrawn ? nearness.drawn : nearness.other)
  const flush = new Groups(edges.length)
  for (const [i, edge] of edges.entries())
    for (let k = i + 1; edges[k]?.rank === edge.rank; k++) if (faces(edge, edges[k])) flush.join(i, k)

  const end = edges.length + 1
  const placeOf = (i: number): number => flush.find(i) + 1
  const all: Link[] = []
  const links: Link[] = []
  const margins: Link[] = []
  for (const [i, edge] of edges.entries()) {
    const from = placeOf(i)
    for (let k = i + 1; k < edges.length; k++) {
      if (edges[k].rank === edge.rank || !faces(edge, edges[k])) continue
      const link = { from, to: placeOf(k), length: GAP }
      if (edges[k].owner === edge.owner) links[edge.owner] = link
      else if (edge.isDrawn && edges[k].isDrawn) margins.push(link)
      all.push(link)
    }
    all.push({ from, to: end, length: 0 })
  }
  return { spacing: new Spacing(end + 1, all), links, margins }
}
