import { TURN } from '../../../geometry/ellipse.js'
import { sum } from '../../../numerics/sum.js'
import type { ZoneTree } from './zone-tree.js'

/** The shares of its wedge that a cell may fill, and that its neck may. */
const BODY = 0.9
const NECK = 0.6

/** A zone as a piece of a sunburst, which meets its parent at the radius `inner` and its children at `outer`. */
export interface Cell {
  angle: number
  /** Half the angle that it spans where it starts, where it is widest, and where its children start. */
  neck: number
  body: number
  crown: number
  inner: number
  outer: number
}

/**
 * The root as a disc, and each other zone as a bud on its parent, in a wedge of its own. `areas` settle how wide the
 * cells are, and `fills` how long: each is the area of the piece of a ring that holds its cell.
 */
export function cellsOf({ order, children }: ZoneTree, areas: readonly number[], fills: readonly number[]): Cell[] {
  const sides = areas.map(Math.sqrt)
  /** The width that each branch would like. */
  const widths: number[] = []
  const widthBeyond = (zone: number): number => sum(children[zone].map((child) => widths[child]))
  for (const zone of order.toReversed()) widths[zone] = Math.max(sides[zone], widthBeyond(zone))

  const cells: Cell[] = []
  /** Shares the angle `fan` on either side of a cell among its children. */
  function bud(parent: number, fan: number): void {
    const { angle: middle, outer: inner } = cells[parent]
    const share = fan / widthBeyond(parent)
    let start = middle - fan
    for (const zone of children[parent]) {
      const half = share * widths[zone]
      const angle = start + half
      const natural = sides[zone] / (2 * inner + sides[zone])
      const neck = NECK * Math.min(half, natural, sides[parent] / (2 * inner))
      const ownFan = Math.min(half, widthBeyond(zone) / (2 * BODY * inner))
      const body = Math.max(Math.min(BODY * half, natural), children[zone].length > 1 ? BODY * ownFan : 0)
      cells[zone] = { angle, neck, body, crown: 0, inner, outer: Math.sqrt(inner ** 2 + fills[zone] / body) }
      cells[parent].crown = Math.max(cells[parent].crown, Math.abs(angle - middle) + neck)
      bud(zone, ownFan)
      start += 2 * half
    }
  }
  const [root] = order
  // Its two halves begin at the top, so that a chain lies along x.
  cells[root] = { angle: TURN / 4, neck: 0, body: 0, crown: 0, inner: 0, outer: Math.sqrt(fills[root] / Math.PI) }
  bud(root, TURN / 2)
  return cells
}
