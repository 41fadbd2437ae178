import { squareToPoint } from '../geometry/box.js'
import { contains } from '../geometry/contains.js'
import type { Box, Drawing, Point } from '../geometry/shape.js'
import { bit, OUTSIDE, type Zone } from '../sets/zone.js'

/** The zone that a point lies in. `boxes`, round each shape, make it quicker where curves are long. */
export function zoneAt(drawing: Drawing, point: Point, boxes?: readonly (readonly Box[])[]): Zone {
  let zone = OUTSIDE
  for (let set = 0; set < drawing.length; set++)
    for (let i = 0; i < drawing[set].length; i++) {
      if (boxes && squareToPoint(boxes[set][i], point[0], point[1]) > 0) continue
      if (contains(drawing[set][i], point)) zone ^= bit(set)
    }
  return zone
}
