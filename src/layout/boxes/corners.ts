import { heightOf, squareToPoint, widthOf } from '../../geometry/box.js'
import type { Box, Point, Spline } from '../../geometry/shape.js'

/** The distance of a handle from its end, on a quarter circle of radius 1. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1)
/** A corner takes at most this share of the way to any other edge, and of its own sides. */
const CLEAR = 0.8
const OF_SIDE = 0.4

const cornersOf = ({ x0, y0, x1, y1 }: Box): Point[] => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
]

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

function outlineOf(corners: readonly Point[], radii: readonly number[]): Spline {
  const toward = ([x, y]: Point, to: Point, distance: number): Point => [
    x + Math.sign(to[0] - x) * distance,
    y + Math.sign(to[1] - y) * distance,
  ]
  const points = corners.flatMap((corner, k) => {
    const [before, after, radius] = [corners.at(k - 1)!, corners[(k + 1) % 4], radii[k]]
    const [start, end] = [toward(corner, after, radius), toward(after, corner, radii[(k + 1) % 4])]
    const handle = (1 - HANDLE) * radius
    const bend = radius
      ? [toward(corner, before, radius), toward(corner, before, handle), toward(corner, after, handle)]
      : []
    return [...bend, start, start, end]
  })
  return { kind: 'spline', points }
}
