import type { Random } from '../../geometry/random.js'
import { bit, type Zone } from '../../sets/zone.js'
import { arcsOf, type Curve, clearance, type Disc, onRim } from './arcs.js'
import type { Piercing } from './plan.js'
import { centred, relax } from './relax.js'

const FIRST_RADIUS = 3
/** A new circle takes this share of the free space round its centre. */
const SHARE = 0.65
/** With less space than this, the drawing is opened up before it takes another circle. */
const CRAMPED = 0.25

/** The roomiest point for a piercing's centre, with the free space round it as `r`. */
function bestSpot(curves: readonly Curve[], { zone, crosses: [host, other] }: Piercing, jitter: Random): Disc {
  const otherSide: Zone = other === undefined ? zone : zone | bit(curves[other].set)
  let best: Disc = { x: 0, y: 0, r: 0 }
  let bestScore = -1
  for (const { from, to, first, zone: beside } of arcsOf(curves, host)) {
    if (other === undefined ? beside !== zone : first !== other || (beside !== zone && beside !== otherSide)) continue
    const spot = onRim(curves[host], other === undefined ? (from + to) / 2 : from)
    spot.r = Math.min(clearance(curves, spot, host, other), 1.4 * curves[host].r)
    if (other !== undefined) spot.r = Math.min(spot.r, halfChord(curves[host], curves[other], spot) * 2)
    const score = spot.r * (1 + jitter())
    if (score > bestScore) [best, bestScore] = [spot, score]
  }
  return best
}

/** How far a crossing of two circles is from the line through their centres. */
const halfChord = (a: Disc, b: Disc, crossing: Disc): number =>
  Math.abs((b.x - a.x) * (crossing.y - a.y) - (b.y - a.y) * (crossing.x - a.x)) / Math.hypot(b.x - a.x, b.y - a.y)

/**
 * Draws piercings that all hang together, the first of which crosses nothing (circles-2012 Algorithm 6): each is a
 * small circle round a point of an arc, or round a crossing. The paper never moves a circle again, so that sizes fall
 * geometrically along a chain. Here the drawing is relaxed whenever it gets cramped.
 */
export function place(piercings: readonly Piercing[], jitter: Random): Curve[] {
  let curves: Curve[] = [{ x: 0, y: 0, r: FIRST_RADIUS, set: piercings[0].set }]
  for (const piercing of piercings.slice(1)) {
    let spot = bestSpot(curves, piercing, jitter)
    if (spot.r < CRAMPED) {
      curves = relax(centred({ curves, seats: [] }), { firmness: 30, steps: 8 }).curves
      spot = bestSpot(curves, piercing, jitter)
    }
    curves.push({ x: spot.x, y: spot.y, r: SHARE * spot.r, set: piercing.set })
  }
  return curves
}
