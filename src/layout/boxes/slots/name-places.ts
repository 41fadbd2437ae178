import type { Partition } from '../../../sets/partitions.js'
import { bit, has, type Zone } from '../../../sets/zone.js'
import type { Cells, SetBox } from '../orders/cells.js'
import type { NamePlace } from './slot.js'

/** What the places of a cluster's names depend on. */
export interface Naming {
  /** By set, the zone in it and its supersets alone. */
  homes: readonly Zone[]
  partitions: readonly Partition[]
  wanted: ReadonlySet<Zone>
  hasText(zone: Zone): boolean
}

/** How much worse than the top left corner of its home a place is for a name, in hatched zones. */
const COST = {
  right: 0.05,
  low: 0.15,
  offCorner: 0.6,
  hatched: 0.8,
  outside: 0.45,
  below: 0.3,
  left: 0.35,
  bracket: 0.3,
  /** In a zone of other sets too; there, under that zone's text, or as if its heading; and where it would seem to be another's name. */
  abroad: 0.8,
  besideText: 0.5,
  aboveText: 20,
  inAnothersHome: 1.5,
  /** There, for each of the corner's edges that another set shares. */
  sharedEdge: 1,
}

/** The best place for the name of each box. */
export const namePlacesOf = (cells: Cells, naming: Naming): NamePlace[] =>
  cells.boxes.map((box) => {
    const inside = bestInside(cells, box, naming)
    // A lone box has its name in it, though only hatching lies round what it holds.
    return inside.cost <= COST.outside || cells.boxes.length === 1
      ? inside
      : [inside, ...placesOutside(cells, box, naming)].reduce(cheaper)
  })

const cheaper = (a: NamePlace, b: NamePlace): NamePlace => (b.cost < a.cost ? b : a)

function bestInside(cells: Cells, box: SetBox, { homes, wanted, hasText }: Naming): NamePlace {
  const { set, x0, y0, x1, y1 } = box
  const own = bit(set)
  const at = (column: number, row: number, isRight: boolean, isLow: boolean, isCorner: boolean): NamePlace => {
    const zone = cells.zoneAt(column, row)
    const isHome = zone === homes[set] || cells.boxes.length === 1
    let cost = (isRight ? COST.right : 0) + (isLow ? COST.low : 0) + (isCorner ? 0 : COST.offCorner)
    if (!wanted.has(zone)) cost += COST.hatched
    if (!isHome) {
      const beyond = [cells.zoneAt(column + (isRight ? 1 : -1), row), cells.zoneAt(column, row + (isLow ? 1 : -1))]
      cost += COST.abroad + COST.sharedEdge * beyond.filter((other) => (other ^ zone) !== own).length
      if (hasText(zone)) cost += isLow ? COST.besideText : COST.aboveText
      if (homes.includes(zone)) cost += COST.inAnothersHome
    }
    return { of: box, side: 'inside', column, row, isRight, isLow, needsBracket: false, isHome, cost }
  }
  let best = at(x0, y0, false, false, true)
  if (!best.cost) return best
  best = [
    best,
    at(x1 - 1, y0, true, false, true),
    at(x0, y1 - 1, false, true, true),
    at(x1 - 1, y1 - 1, true, true, true),
  ].reduce(cheaper)
  for (let row = y0; row < y1 && best.cost > COST.offCorner; row++)
    for (let column = x0; column < x1; column++)
      if (cells.zoneAt(column, row) === homes[set]) best = cheaper(best, at(column, row, false, false, false))
  return best
}

/** A name may stand outside a side that borders on no set but its supersets, and that is not just another's side too. */
function placesOutside(cells: Cells, box: SetBox, { homes, wanted }: Naming): NamePlace[] {
  const { set, x0, y0, x1, y1 } = box
  const sides = [
    { side: 'above', edge: 'y0', column: x0, row: y0 - 1, extra: 0 },
    { side: 'below', edge: 'y1', column: x0, row: y1, extra: COST.below },
    { side: 'left', edge: 'x0', column: x0 - 1, row: y0, extra: COST.left },
  ] as const
  return sides.flatMap(({ side, edge, column, row, extra }) => {
    const isLeft = side === 'left'
    const zone = cells.zoneAt(column, row)
    if (zone & ~homes[set]) return []
    for (let i = 1; i < (isLeft ? y1 - y0 : x1 - x0); i++)
      if (cells.zoneAt(column + (isLeft ? 0 : i), row + (isLeft ? i : 0)) !== zone) return []
    const [from, to] = isLeft ? (['y0', 'y1'] as const) : (['x0', 'x1'] as const)
    const along = cells.boxes.filter(
      (other) =>
        other[edge] === box[edge] && other[from] < box[to] && other[to] > box[from] && !has(homes[other.set], set),
    )
    if (along.some((other) => other[from] === box[from] && other[to] === box[to])) return []
    const needsBracket = along.length > 0
    const isHatched = zone !== cells.patches[0].zone && !wanted.has(zone)
    const cost = COST.outside + extra + (needsBracket ? COST.bracket : 0) + (isHatched ? COST.hatched : 0)
    return { of: box, side, column, row, isRight: false, isLow: side === 'above', needsBracket, isHome: false, cost }
  })
}
