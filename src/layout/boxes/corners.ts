import { cornersOf, heightOf, squareToPoint, widthOf } from '../../geometry/box.js'
import type { Box, Point, Spline } from '../../geometry/shape.js'

/** The distance of a handle from its end, on a quarter circle of radius 1. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1)
/** A corner takes at most this share of the way to any other edge, and of its own sides. */
const CLEAR = 0.8
const OF_SIDE = 0.4

/** From a point to the nearest side of a box. */
function distanceTo(box: Box, [x, y]: Point): number {
  const depth = Math.min(x - box.x0, box.x1 - x, y - box.y0, box.y1 - y)
  return depth > 0 ? depth : Math.sqrt(squareToPoint(box, x, y))
}

/**
 * Boxes with corners rounded to at most `radiusAt`, and no zone changed by it: boxes that share a corner round it
 * alike, and a corner on another's side stays square.
 */
export function rounded(boxes: readonly Box[], radiusAt: (corner: Point) => number): Spline[] {
  const corners = boxes.map(cornersOf)
  return corners.map((own) =>
    outlineOf(
      own,
      own.map((point, k) => {
        let radius = radiusAt(point)
        for (let i = 0; i < boxes.length; i++) {
          const isShared = corners[i][k][0] === point[0] && corners[i][k][1] === point[1]
          const room = isShared
            ? OF_SIDE * Math.min(widthOf(boxes[i]), heightOf(boxes[i]))
            : CLEAR * distanceTo(boxes[i], point)
          radius = Math.min(radius, room)
        }
        return radius
      }),
    ),
  )
}

const toward = (from: Point, to: Point, distance: number): Point => [
  from[0] + Math.sign(to[0] - from[0]) * distance,
  from[1] + Math.sign(to[1] - from[1]) * distance,
]

function outlineOf(corners: readonly Point[], radii: readonly number[]): Spline {
  const points: Point[] = []
  for (let k = 0; k < 4; k++) {
    const corner = corners[k]
    const before = corners[(k + 3) % 4]
    const after = corners[(k + 1) % 4]
    const radius = radii[k]
    const handle = (1 - HANDLE) * radius
    if (radius)
      points.push(toward(corner, before, radius), toward(corner, before, handle), toward(corner, after, handle))
    const start = toward(corner, after, radius)
    points.push(start, start, toward(after, corner, radii[(k + 1) % 4]))
  }
  return { kind: 'spline', points }
}
