import { boundsOf } from '../../geometry/bounds.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Point, Shape } from '../../geometry/shape.js'
import { MAX_CORNERS, MAX_CROSSINGS, MAX_SHAPES } from '../limits.js'
import { refusal } from '../problems/problems.js'
import { WHOLE_BLOCK } from '../problems/source-place.js'

/** A rough outline keeps within this part of its box's width and height together: a circle gets some twenty edges. */
const ROUGHNESS = 1 / 200

type Edge = readonly [Point, Point]

/** Whether the line through the first segment parts the ends of the second. */
function separates([[ax, ay], [bx, by]]: Edge, [[cx, cy], [dx, dy]]: Edge): boolean {
  return ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) * ((bx - ax) * (dy - ay) - (by - ay) * (dx - ax)) < 0
}

/** By rough outlines, which is near enough for a limit. */
function crossTooOften(shapes: readonly Shape[]): boolean {
  const edges = shapes.flatMap((shape) => {
    const { x0, y0, x1, y1 } = boundsOf(shape)
    const points = flattenShape(shape, (x1 - x0 + y1 - y0) * ROUGHNESS)
    return points.map((point, i): Edge => [points.at(i - 1)!, point])
  })
  let crossings = 0
  for (let i = 1; i < edges.length && crossings <= MAX_CROSSINGS; i++)
    for (let j = 0; j < i; j++) if (separates(edges[i], edges[j]) && separates(edges[j], edges[i])) crossings++
  return crossings > MAX_CROSSINGS
}

const tooMany = (reason: string): Error =>
  refusal(WHOLE_BLOCK, 'too-many-shapes', reason, 'Use fewer or simpler shapes.')

/** Refuses placed shapes whose zones would take too long to find. */
export function checkShapeLimits(shapes: readonly Shape[]): void {
  if (shapes.length > MAX_SHAPES) throw tooMany(`There are ${shapes.length} shapes, and the limit is ${MAX_SHAPES}.`)
  const corners = shapes.reduce((all, shape) => all + ('points' in shape ? shape.points.length : 0), 0)
  if (corners > MAX_CORNERS) throw tooMany(`The polygons have ${corners} corners, and the limit is ${MAX_CORNERS}.`)
  const mayCrossTooOften = (corners + 2 * shapes.length) ** 2 / 2 > MAX_CROSSINGS
  if (mayCrossTooOften && crossTooOften(shapes))
    throw tooMany(`The shapes cross more than ${MAX_CROSSINGS} times, and form too many zones.`)
}
