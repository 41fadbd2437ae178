import { cosine, hypot, sine } from '../numerics/elementary.js'
import { cubicAt, cubicTurns } from './cubic.js'
import { DEGREE } from './ellipse.js'
import type { Box, Drawing, Point, Shape } from './shape.js'

/** The tightest box round a shape, some shapes or a drawing. */
export function boundsOf(shapes: Shape | readonly Shape[] | Drawing): Box {
  const box = emptyBox()
  grow(box, shapes)
  return box
}

export function boundsOfPoints(points: readonly Point[]): Box {
  const box = emptyBox()
  for (const point of points) include(box, point[0], point[1])
  return box
}

const emptyBox = (): Box => ({ x0: Infinity, y0: Infinity, x1: -Infinity, y1: -Infinity })

function include(box: Box, x: number, y: number): void {
  if (x < box.x0) box.x0 = x
  if (x > box.x1) box.x1 = x
  if (y < box.y0) box.y0 = y
  if (y > box.y1) box.y1 = y
}

function grow(box: Box, shape: Shape | readonly Shape[] | Drawing): void {
  if (!('kind' in shape)) for (const each of shape) grow(box, each)
  else if (shape.kind === 'circle') includeAround(box, shape.x, shape.y, shape.r, shape.r)
  else if (shape.kind === 'ellipse') {
    const { x, y, rx, ry, angle } = shape
    const cos = cosine(angle * DEGREE)
    const sin = sine(angle * DEGREE)
    includeAround(box, x, y, hypot(rx * cos, ry * sin), hypot(rx * sin, ry * cos))
  } else if (shape.kind === 'polygon') for (const point of shape.points) include(box, point[0], point[1])
  else includeSpline(box, shape.points)
}

function includeAround(box: Box, x: number, y: number, dx: number, dy: number): void {
  include(box, x - dx, y - dy)
  include(box, x + dx, y + dy)
}

function includeSpline(box: Box, points: readonly Point[]): void {
  const isOut = (point: Point): boolean =>
    point[0] < box.x0 || point[0] > box.x1 || point[1] < box.y0 || point[1] > box.y1
  for (let i = 0; i < points.length; i += 3) include(box, points[i][0], points[i][1])
  for (let i = 0; i < points.length; i += 3) {
    // A Bézier stays within the hull of its points.
    if (!isOut(points[i + 1]) && !isOut(points[i + 2])) continue
    const [x0, y0] = points[i]
    const [x1, y1] = points[i + 1]
    const [x2, y2] = points[i + 2]
    const [x3, y3] = points[(i + 3) % points.length]
    for (const t of [...cubicTurns(x0, x1, x2, x3), ...cubicTurns(y0, y1, y2, y3)])
      include(box, cubicAt(x0, x1, x2, x3, t), cubicAt(y0, y1, y2, y3, t))
  }
}
