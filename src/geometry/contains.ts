import { cubicAt, cubicTurns } from './cubic.js'
import { inEllipseFrame } from './ellipse.js'
import type { Point, Shape } from './shape.js'

/** Whether a point is inside a shape, by the even-odd rule. A point on the curve may fall either way. */
export function contains(shape: Shape, point: Point): boolean {
  if (shape.kind === 'circle') return (point[0] - shape.x) ** 2 + (point[1] - shape.y) ** 2 < shape.r ** 2
  if (shape.kind === 'polygon') return polygonContains(shape.points, point)
  if (shape.kind === 'spline') return splineContains(shape.points, point)
  const [u, v] = inEllipseFrame(shape, point)
  return u * u + v * v < 1
}

export function polygonContains(points: readonly Point[], [x, y]: Point): boolean {
  let inside = false
  for (let i = 0, j = points.length - 1; i < points.length; j = i++) {
    const a = points[i]
    const b = points[j]
    if (a[1] > y !== b[1] > y && a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) > x) inside = !inside
  }
  return inside
}

function splineContains(points: readonly Point[], [x, y]: Point): boolean {
  let inside = false
  for (let i = 0; i < points.length; i += 3) {
    const a = points[i]
    const b = points[i + 1]
    const c = points[i + 2]
    const d = points[(i + 3) % points.length]
    let below = a[1] > y
    if (below === b[1] > y && below === c[1] > y && below === d[1] > y) continue
    let from = 0
    for (const to of [...cubicTurns(a[1], b[1], c[1], d[1]), 1]) {
      if (cubicAt(a[1], b[1], c[1], d[1], to) > y !== below) {
        let t = from
        for (let step = (to - from) / 2; step > Number.EPSILON; step /= 2)
          if (cubicAt(a[1], b[1], c[1], d[1], t + step) > y === below) t += step
        if (cubicAt(a[0], b[0], c[0], d[0], t) > x) inside = !inside
        below = !below
      }
      from = to
    }
  }
  return inside
}
