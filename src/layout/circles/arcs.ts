import { TURN, wrapped } from '../../geometry/ellipse.js'
import { acos, atan2, cosine, sine } from '../../numerics/elementary.js'
import { distance, type XY } from '../../numerics/vector.js'
import { bit, OUTSIDE, type Zone } from '../../sets/zone.js'

export interface Disc extends XY {
  r: number
}

/** One of a set's circles. */
export interface Curve extends Disc {
  set: number
}

/** A stretch of a circle between two crossings, or all of a circle that has none. */
export interface Arc {
  /** Angles, with `from < to`. */
  from: number
  to: number
  /** The curves that cross at its start and at its end, or -1. */
  first: number
  last: number
  /** The zone beside it, outside its own circle. */
  zone: Zone
}

export const encloses = (outer: Disc, inner: Disc): boolean => distance(outer, inner) + inner.r < outer.r

export const onRim = ({ x, y, r }: Disc, angle: number): XY => ({
  x: x + r * cosine(angle),
  y: y + r * sine(angle),
})

/** The arcs of one curve, in order round it. */
export function arcsOf(curves: readonly Curve[], index: number): Arc[] {
  const own = curves[index]
  const crossings: { angle: number; curve: number }[] = []
  /** The zone at half a turn, where the walk begins. */
  let zone = OUTSIDE
  for (let curve = 0; curve < curves.length; curve++) {
    const other = curves[curve]
    const d = distance(own, other)
    if (curve === index || d >= own.r + other.r || d <= own.r - other.r) continue
    if (d <= other.r - own.r) {
      zone ^= bit(other.set)
      continue
    }
    const toward = atan2(other.y - own.y, other.x - own.x)
    const cos = ((d - other.r) * (d + other.r) + own.r * own.r) / (2 * d * own.r)
    const half = acos(Math.max(-1, Math.min(1, cos)))
    const enters = wrapped(toward - half)
    const leaves = wrapped(toward + half)
    crossings.push({ angle: enters, curve }, { angle: leaves, curve })
    if (leaves < enters) zone ^= bit(other.set)
  }
  if (!crossings.length) return [{ from: -TURN / 2, to: TURN / 2, first: -1, last: -1, zone }]
  crossings.sort((a, b) => a.angle - b.angle)
  return crossings.map(({ angle, curve }, i) => {
    const next = crossings[(i + 1) % crossings.length]
    zone ^= bit(curves[curve].set)
    return { from: angle, to: next.angle + (next === crossings[0] ? TURN : 0), first: curve, last: next.curve, zone }
  })
}

/** How far a point is from the nearest curve, leaving out up to two that it lies on. */
export function clearance(curves: readonly Curve[], point: XY, on = -1, alsoOn = -1): number {
  let least = Infinity
  for (let i = 0; i < curves.length; i++)
    if (i !== on && i !== alsoOn) least = Math.min(least, Math.abs(distance(point, curves[i]) - curves[i].r))
  return least
}
