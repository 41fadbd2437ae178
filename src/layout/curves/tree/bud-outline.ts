import { TURN } from '../../../geometry/ellipse.js'
import type { Point } from '../../../geometry/shape.js'
import { cosine, sine } from '../../../numerics/elementary.js'
import type { PlaneMap } from '../plane-map.js'
import type { Cell } from './bud-cells.js'
import type { ZoneTree } from './zone-tree.js'

type Polar = readonly [angle: number, radius: number]

/** The side of a cell: how far along it each corner is, and how much of the way out to its widest. */
const FLANK = [
  [0.08, 0.55],
  [0.25, 0.88],
  [0.5, 1],
  [0.75, 0.88],
  [0.92, 0.55],
]

/** With more extra pieces than this, many sets run round each cell and each corner is dear, so there are fewer. */
const MANY_PIECES = 100
const PLAIN_FLANK = [
  [0.14, 0.75],
  [0.5, 1],
  [0.86, 0.75],
]

/** The angle that a segment usually spans at most. */
const SWEEP = 0.3

/** Edges and their map, in which face `i + 1` is zone `i`. */
export interface Outline extends Omit<PlaneMap, 'zones'> {
  edges: Point[][]
}

/** The edges round the cells of a tree. `fineness` multiplies the segments of some of them. */
export function outlineOf(
  { order, children, extraPieces }: ZoneTree,
  cells: readonly Cell[],
  fineness: readonly number[],
): Outline {
  const edges: Point[][] = []
  const face: number[] = []
  const next: number[] = []
  const shore: number[] = []
  const flank = extraPieces > MANY_PIECES ? PLAIN_FLANK : FLANK

  function addEdge(corners: readonly Polar[], left: number, right: number): number {
    face.push(left, right)
    return 2 * (edges.push(pointsThrough(corners, SWEEP / (fineness[edges.length] ?? 1))) - 1)
  }

  function close(cycle: readonly number[]): void {
    for (const [i, h] of cycle.entries()) next[cycle.at(i - 1)!] = h
  }

  /** Goes from the corners `first` to `last`, by way of each child, and gives the zone's half-edges on the way. */
  function walk(zone: number, first: Polar[], last: Polar[]): number[] {
    const cycle: number[] = []
    const addRim = (corners: Polar[]): void => {
      cycle.push(addEdge(corners, zone + 1, 0))
      shore.push(cycle.at(-1)! ^ 1)
    }
    let corners = first
    for (const child of children[zone]) {
      const cell = cells[child]
      const [from, to] = [neckOf(cell, -1), neckOf(cell, 1)]
      addRim([...corners, from])
      const neck = addEdge([from, to], zone + 1, child + 1)
      cycle.push(neck)
      const tip: Polar[] = children[child].length ? [] : [[cell.angle, cell.outer]]
      close([
        ...walk(child, [from, ...flankOf(cell, flank, -1), ...tip], [...flankOf(cell, flank, 1).reverse(), to]),
        neck ^ 1,
      ])
      corners = [to]
    }
    if (last.length) addRim([...corners, ...last])
    return cycle
  }

  const [root] = order
  const [angle, radius] = neckOf(cells[children[root].at(-1)!], 1)
  close(walk(root, [[angle - TURN, radius]], []))
  close(shore.reverse())
  return { next, face, edges }
}

const neckOf = ({ angle, neck, inner }: Cell, side: number): Polar => [angle + side * neck, inner]

const flankOf = ({ angle, neck, body, crown, inner, outer }: Cell, flank: number[][], side: number): Polar[] =>
  flank.map(([along, out]) => {
    const end = along < 0.5 ? neck : crown
    return [angle + side * (end + out * (body - end)), inner + along * (outer - inner)]
  })

function pointsThrough(corners: readonly Polar[], sweep: number): Point[] {
  const points = [corners[0]]
  for (const [angle, radius] of corners.slice(1)) {
    const [from, fromRadius] = points.at(-1)!
    // An edge of a mesh has two segments or more.
    const pieces = Math.max(corners.length > 2 ? 1 : 2, Math.ceil(Math.abs(angle - from) / sweep))
    for (let i = 1; i <= pieces; i++)
      points.push([from + ((angle - from) * i) / pieces, fromRadius + ((radius - fromRadius) * i) / pieces])
  }
  return points.map(([angle, radius]) => [radius * cosine(angle), radius * sine(angle)])
}
