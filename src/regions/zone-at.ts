import { contains } from '../geometry/contains.js'
import type { Drawing, Point } from '../geometry/shape.js'
import { bit, OUTSIDE, type Zone } from '../sets/zone.js'

/** The zone that a point lies in. */
export function zoneAt(drawing: Drawing, point: Point): Zone {
  let zone = OUTSIDE
  for (let set = 0; set < drawing.length; set++)
    for (const shape of drawing[set]) if (contains(shape, point)) zone ^= bit(set)
  return zone
}
