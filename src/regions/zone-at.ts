import { contains } from '../geometry/contains.js'
import type { Drawing, Point } from '../geometry/shape.js'
import { bit, OUTSIDE, type Zone } from '../sets/zone.js'

/** The zone that a point lies in. */
export function zoneAt(drawing: Drawing, point: Point): Zone {
  let zone = OUTSIDE
  for (const [set, shapes] of drawing.entries())
    for (const shape of shapes) if (contains(shape, point)) zone ^= bit(set)
  return zone
}
