import { flattenShape } from '../../geometry/flatten.js'
import type { Point, Shape } from '../../geometry/shape.js'

/** A curve, reduced to what its pose depends on. */
export interface Blob {
  x: number
  y: number
  /** The radius of a disc of its area. */
  r: number
  /** The curve lies within `pad` of the hull of these. */
  points: readonly Point[]
  pad: number
}

export function blobOf(shape: Shape, tolerance: number): Blob {
  if (shape.kind === 'circle') return { x: shape.x, y: shape.y, r: shape.r, points: [[shape.x, shape.y]], pad: shape.r }
  const points = flattenShape(shape, tolerance)
  if (shape.kind === 'ellipse') return { x: shape.x, y: shape.y, r: Math.sqrt(shape.rx * shape.ry), points, pad: 0 }
  let [area, x, y] = [0, 0, 0]
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length]
    const cross = a[0] * b[1] - a[1] * b[0]
    area += cross
    x += (a[0] + b[0]) * cross
    y += (a[1] + b[1]) * cross
  })
  const [centreX, centreY] = area ? [x / (3 * area), y / (3 * area)] : points[0]
  return { x: centreX, y: centreY, r: Math.sqrt(Math.abs(area) / 2 / Math.PI), points, pad: 0 }
}
