import { sum } from '../../numerics/sum.js'
import type { Part } from '../../sets/parts.js'
import { type Table, tableOf } from '../../sets/tables.js'
import { bit, has, setsOf, unionOf, type Zone } from '../../sets/zone.js'
import type { Request } from '../request.js'
import { arrangementsOf, mayTile } from './orders/arrangements.js'
import type { Arrangement } from './orders/beam-search.js'
import { withMarginsClosed } from './orders/close-margins.js'
import type { Leaning } from './orders/prices.js'
import { pricesFor } from './orders/prices.js'

/** Boxes that hang together, with the ways in which they can be arranged. */
export interface Cluster {
  /** The zone that they lie in. */
  host: Zone
  /** The wanted zones that they form. */
  zones: readonly Zone[]
  /** What they are drawn as, if they are a table. With sizes that takes no arrangement. */
  table?: Table
  /** Otherwise at least one. */
  arrangements: readonly Arrangement[]
  /** Others, for when measuring shows that even the best of these will not do. A table has none. */
  rearranged(leaning: Leaning, best: Arrangement): readonly Arrangement[]
  /** The clusters that lie directly in one of its zones. */
  children: readonly Cluster[]
}

const zonesIn = ({ zones, children }: Part): Zone[] => zones.concat(children.flatMap(zonesIn))

/** The weight of a part's zone, with all that lies in it. */
function sizesIn({ children }: Part, { zones, weights }: Request): (zone: Zone) => number {
  return (zone) => {
    const held = children.filter(({ host }) => host === zone).flatMap(zonesIn)
    return sum([zone, ...held].map((each) => weights[zones.indexOf(each)]))
  }
}

/** The table that a part is drawn as, unless that would break what the author requires. */
function tableFor(part: Part, request: Request): Table | undefined {
  const table = mayTile(request) ? tableOf(part) : undefined
  // Without sizes, a lone band cuts the strips that it runs through in two.
  const splitsZones = !request.proportional && table?.bands.length === 1
  return splitsZones && request.require.includes('connected-zones') ? undefined : table
}

/** A cluster for a part, or several if it is too tangled for a search. */
export function clustersOf(part: Part, request: Request): Cluster[] {
  const sizeOf = request.proportional ? sizesIn(part, request) : undefined
  const { host, zones } = part
  const table = tableFor(part, request)
  const isMosaic = table && request.proportional
  const arrangements = isMosaic ? [] : arrangementsOf(part, request, { sizeOf, table })
  if (!isMosaic && !arrangements.length) return untangled(host, zonesIn(part), request)
  const others = (leaning: Leaning, best: Arrangement): Arrangement[] => [
    ...(leaning === 'flush' ? withMarginsClosed(best, new Set([host, ...zones]), pricesFor(request.require)) : []),
    ...arrangementsOf(part, request, { sizeOf, leaning }),
  ]
  const children = part.children.flatMap((child) => clustersOf(child, request))
  return [{ host, zones, table, arrangements, rearranged: table ? () => [] : others, children }]
}

/**
 * Any zones as nested boxes that never cross: a box for the set with the most zones holds all of those, and so on for
 * the rest. It needs no search, but gives most sets several boxes.
 */
function untangled(host: Zone, zones: readonly Zone[], request: Request): Cluster[] {
  const clusters: Cluster[] = []
  for (let open = zones.filter((zone) => zone !== host); open.length; ) {
    const counts = setsOf(unionOf(open) & ~host).map((set) => ({ set, inside: open.filter((zone) => has(zone, set)) }))
    const { set, inside } = counts.reduce((a, b) => (b.inside.length > a.inside.length ? b : a))
    const zone = host | bit(set)
    const own = inside.filter((each) => each === zone)
    const arrangements = arrangementsOf({ host, sets: [set], zones: own, children: [] }, request)
    clusters.push({ host, zones: own, arrangements, rearranged: () => [], children: untangled(zone, inside, request) })
    open = open.filter((each) => !has(each, set))
  }
  return clusters
}
