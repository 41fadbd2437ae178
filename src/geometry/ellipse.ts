import { cosine, sine } from '../numerics/elementary.js'
import type { Circle, Ellipse, Point } from './shape.js'

export const TURN = 2 * Math.PI
export const DEGREE = Math.PI / 180

/** The same angle, within half a turn of zero. */
export const wrapped = (angle: number): number => angle - TURN * Math.round(angle / TURN)

export const ellipseOf = (shape: Circle | Ellipse): Ellipse =>
  shape.kind === 'ellipse' ? shape : { kind: 'ellipse', x: shape.x, y: shape.y, rx: shape.r, ry: shape.r, angle: 0 }

/** The point at parameter `t`, in radians from the `rx` axis toward the `ry` axis. */
export function pointOnEllipse({ x, y, rx, ry, angle }: Ellipse, t: number): Point {
  const cos = cosine(angle * DEGREE)
  const sin = sine(angle * DEGREE)
  const u = rx * cosine(t)
  const v = ry * sine(t)
  return [x + u * cos - v * sin, y + u * sin + v * cos]
}

/** A point in the coordinates in which the ellipse is the unit circle, so that its direction is its parameter. */
export function inEllipseFrame({ x, y, rx, ry, angle }: Ellipse, point: Point): Point {
  const cos = cosine(angle * DEGREE)
  const sin = sine(angle * DEGREE)
  const dx = point[0] - x
  const dy = point[1] - y
  return [(dx * cos + dy * sin) / rx, (dy * cos - dx * sin) / ry]
}
