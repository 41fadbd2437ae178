import type { Random } from '../../../numerics/random.js'
import { distance } from '../../../numerics/vector.js'
import { bit } from '../../../sets/zone.js'
import { arcsOf, type Curve, clearance, type Disc, onRim } from '../arcs.js'
import type { Piercing } from '../plan/orders.js'
import { centred } from '../relax/configuration.js'
import { relax, type Stage } from '../relax/relaxation.js'

/** About what a circle comes to once it holds a few rooms. */
const FIRST_RADIUS = 3
/** A new circle takes this share of the free space round its centre. */
const SHARE = 0.65
/** Rather than take a circle smaller than this, the drawing is first opened up. */
const CRAMPED = 0.16
const OPENING: Stage = { firmness: 30, steps: 16 }
/** A new circle stays below this share of the largest that the circles it pierces allow. */
const LARGEST = 0.9

/** The points on a piercing's arcs or at its crossings, each with the largest radius that its own circles allow. */
function spotsFor(curves: readonly Curve[], { zone, crosses: [host, other] }: Piercing): Disc[] {
  const own = curves[host]
  const arcs = arcsOf(curves, host)
  if (other === undefined)
    return arcs.filter((arc) => arc.zone === zone).map(({ from, to }) => ({ ...onRim(own, (from + to) / 2), r: own.r }))
  const ends = arcs.filter((arc) => arc.first === other).map((arc) => ({ ...onRim(own, arc.from), beside: arc.zone }))
  return ends
    .filter(({ beside }) => (beside & ~bit(curves[other].set)) === zone)
    .map(({ x, y }) => ({ x, y, r: SHARE * distance(ends[0], ends[1]) }))
}

/** The largest circle that makes a piercing, though `jitter` may favour a smaller one. */
function largestCircle(curves: readonly Curve[], piercing: Piercing, jitter: Random): Curve {
  const choices = spotsFor(curves, piercing).map((spot) => {
    const r = Math.min(LARGEST * spot.r, SHARE * clearance(curves, spot, ...piercing.crosses))
    return { curve: { x: spot.x, y: spot.y, r, set: piercing.set }, score: r * (1 + jitter()) }
  })
  return choices.reduce((a, b) => (b.score > a.score ? b : a)).curve
}

/**
 * Draws piercings that all hang together, the first of which crosses nothing (circles-2012 Algorithm 6): each is a
 * small circle round a point of an arc, or round a crossing. The paper places alike piercings together and never
 * moves them again. Here they are placed one at a time, and the drawing is relaxed whenever it gets cramped.
 */
export function place(piercings: readonly Piercing[], jitter: Random): Curve[] {
  let curves: Curve[] = [{ x: 0, y: 0, r: FIRST_RADIUS, set: piercings[0].set }]
  for (const piercing of piercings.slice(1)) {
    let curve = largestCircle(curves, piercing, jitter)
    if (curve.r < CRAMPED) {
      curves = relax(centred({ curves, rooms: [] }), OPENING).curves
      curve = largestCircle(curves, piercing, jitter)
    }
    curves.push(curve)
  }
  return curves
}
