import type { Path } from '../geometry/path.js'
import type { Zone } from '../sets/zone.js'
import type { Reading } from './reading.js'

/** Near enough: an ellipse counts by its mean radius, and a Bézier by its chord. */
function roughLength({ start, segments }: Path): number {
  let length = 0
  let from = start
  for (const segment of segments) {
    const { to } = segment
    if (segment.kind === 'arc') length += (Math.abs(segment.sweep) * (segment.ellipse.rx + segment.ellipse.ry)) / 2
    else length += Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2)
    from = to
  }
  return length
}

const known = new WeakMap<Reading, ReadonlyMap<Zone, number>>()

/** Twice each zone's area over its perimeter: the radius of a round zone, and the width of a long one. */
export function thicknessesOf(reading: Reading): ReadonlyMap<Zone, number> {
  if (!known.has(reading)) known.set(reading, measure(reading))
  return known.get(reading)!
}

function measure({ zones, borders }: Reading): Map<Zone, number> {
  const perimeters = new Map<Zone, number>()
  for (const { path, left, right } of borders) {
    const length = roughLength(path)
    perimeters.set(left, (perimeters.get(left) ?? 0) + length)
    perimeters.set(right, (perimeters.get(right) ?? 0) + length)
  }
  const thicknesses = new Map<Zone, number>()
  for (const [zone, { area }] of zones) thicknesses.set(zone, (2 * area) / perimeters.get(zone)!)
  return thicknesses
}
