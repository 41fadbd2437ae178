import { sum } from '../../../numerics/sum.js'
import { type Description, setsOf, unionOf } from '../../../sets/zone.js'

/** A tree over the zones of a description, by their places in it. */
export interface ZoneTree {
  /** Every zone after its parent. The first is the root, and no branch of it has more than half the zones. */
  order: number[]
  children: number[][]
  /** The pieces beyond one a set, if just the zones that the tree joins are neighbours. Chains and hubs have none. */
  extraPieces: number
}

/** The tree whose neighbours have the most sets in common, and then differ least: a junction tree, if there is one. */
export function zoneTreeOf({ setCount, zones }: Description): ZoneTree {
  const depths = zones.map((zone) => setsOf(zone).length)
  const shared = (a: number, b: number): number => setsOf(zones[a] & zones[b]).length
  const neighbours = zones.map((): number[] => [])
  let joins = 0
  // Prim's algorithm.
  const waiting = zones.slice(1).map((_, i) => ({ zone: i + 1, to: 0, bond: -Infinity }))
  for (let last = 0; waiting.length; ) {
    for (const each of waiting) {
      const bond = 2 * setCount * shared(each.zone, last) - depths[each.zone] - depths[last]
      if (bond > each.bond) [each.to, each.bond] = [last, bond]
    }
    const next = waiting.reduce((a, b) => (b.bond > a.bond ? b : a))
    waiting.splice(waiting.indexOf(next), 1)
    neighbours[next.zone].push(next.to)
    neighbours[next.to].push(next.zone)
    joins += shared(next.zone, next.to)
    last = next.zone
  }
  const { order, children } = hungFrom(0, neighbours)
  const counts: number[] = []
  for (const zone of order.toReversed()) counts[zone] = 1 + sum(children[zone].map((child) => counts[child]))
  const middle = order.findLast((zone) => 2 * counts[zone] > zones.length)!
  return { ...hungFrom(middle, neighbours), extraPieces: sum(depths) - joins - setsOf(unionOf(zones)).length }
}

function hungFrom(root: number, neighbours: readonly number[][]): Pick<ZoneTree, 'order' | 'children'> {
  const order = [root]
  const children: number[][] = []
  for (const zone of order) {
    children[zone] = neighbours[zone].filter((other) => !children[other])
    order.push(...children[zone])
  }
  return { order, children }
}
