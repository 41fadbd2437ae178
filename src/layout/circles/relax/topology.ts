import { distance, type XY } from '../../../numerics/vector.js'
import type { Disc } from '../arcs.js'
import type { MovingDisc } from './moving-disc.js'

/** How a disc lies to a curve. A room counts as its centre. */
export type Relation = 'apart' | 'inside' | 'around' | 'crossing'

export interface Pair {
  a: MovingDisc
  b: MovingDisc
  /** How `b` lies to the curve `a`. */
  relation: Relation
}

/** One of the two crossings of `a` and `b`, and a third curve that must not pass over it. */
export interface Corner {
  a: MovingDisc
  b: MovingDisc
  /** Which crossing, as for `crossingOf`. */
  side: number
  third: MovingDisc
  /** 1 if the crossing lies outside the third curve, and else -1. */
  sign: number
}

/**
 * What has to stay as it is for a drawing to keep its regions. Circles gain or lose one only by passing through a
 * tangency or a triple point. Pairs whose relation follows from the others are left out.
 */
export interface Topology {
  curvePairs: Pair[]
  roomPairs: Pair[]
  /** The pairs of curves that cross. */
  crossings: Pair[]
  corners: Corner[]
}

/** Where two circles cross, on one `side`, 1 or -1, of the line from `a` to `b`. */
export function crossingOf(a: Disc, b: Disc, side: number): XY {
  const dx = b.x - a.x
  const dy = b.y - a.y
  const square = dx * dx + dy * dy
  const along = ((a.r - b.r) * (a.r + b.r) + square) / (2 * square)
  const across = side * Math.sqrt((a.r * a.r) / square - along * along)
  return { x: a.x + along * dx - across * dy, y: a.y + along * dy + across * dx }
}

function relationOf(a: Disc, b: XY, radius: number): Relation {
  const d = distance(a, b)
  return d >= a.r + radius ? 'apart' : d <= a.r - radius ? 'inside' : d <= radius - a.r ? 'around' : 'crossing'
}

/** The smallest curve round a disc. */
function shieldOf(curves: readonly Disc[], disc: XY, radius: number): Disc | undefined {
  let shield: Disc | undefined
  for (const curve of curves)
    if (curve !== disc && curve.r < (shield?.r ?? Infinity) && relationOf(curve, disc, radius) === 'inside')
      shield = curve
  return shield
}

/** A disc cannot reach a curve that lies round its shield, or apart from it. */
function isShielded(shield: Disc | undefined, from: Disc): boolean {
  const relation = shield && shield !== from && relationOf(from, shield, shield.r)
  return relation === 'apart' || relation === 'inside'
}

export function topologyOf(curves: readonly MovingDisc[], rooms: readonly MovingDisc[]): Topology {
  const shields = curves.map((curve) => shieldOf(curves, curve, curve.r))
  const curvePairs: Pair[] = []
  curves.forEach((b, j) => {
    for (let i = 0; i < j; i++)
      if (!isShielded(shields[j], curves[i]) && !isShielded(shields[i], b))
        curvePairs.push({ a: curves[i], b, relation: relationOf(curves[i], b, b.r) })
  })
  const roomPairs: Pair[] = []
  for (const b of rooms) {
    const shield = shieldOf(curves, b, 0)
    for (const a of curves) if (!isShielded(shield, a)) roomPairs.push({ a, b, relation: relationOf(a, b, 0) })
  }
  const crossings = curvePairs.filter(({ relation }) => relation === 'crossing')
  return { curvePairs, roomPairs, crossings, corners: cornersOf(curves, crossings) }
}

/** A curve can reach the crossing of two others, without first touching one of them, only if it crosses both. */
function cornersOf(curves: readonly MovingDisc[], crossings: readonly Pair[]): Corner[] {
  const neighbours = new Map(curves.map((curve) => [curve, new Set<MovingDisc>()]))
  for (const { a, b } of crossings) {
    neighbours.get(a)!.add(b)
    neighbours.get(b)!.add(a)
  }
  const corners: Corner[] = []
  for (const { a, b } of crossings)
    for (const third of neighbours.get(b)!)
      if (neighbours.get(a)!.has(third))
        for (const side of [-1, 1])
          corners.push({ a, b, side, third, sign: distance(crossingOf(a, b, side), third) > third.r ? 1 : -1 })
  return corners
}
