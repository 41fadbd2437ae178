import { DEGREE } from './ellipse.js'
import { harmonicRoots } from './roots.js'
import type { Ellipse } from './shape.js'

/**
 * Finds where ellipse `a` crosses ellipse `b`, and returns how many parameters of `a`, 0, 2 or 4, it wrote to
 * `parameters`. They are in rising order and span less than a turn. A mere touch gives none, or two very close ones.
 */
export function ellipseCrossings(a: Ellipse, b: Ellipse, parameters: Float64Array): number {
  // Where b is the unit circle, a is (x, y) + (ux, uy) cos t + (vx, vy) sin t.
  const cosB = Math.cos(b.angle * DEGREE)
  const sinB = Math.sin(b.angle * DEGREE)
  const cos = Math.cos((a.angle - b.angle) * DEGREE)
  const sin = Math.sin((a.angle - b.angle) * DEGREE)
  const x = ((a.x - b.x) * cosB + (a.y - b.y) * sinB) / b.rx
  const y = ((a.y - b.y) * cosB - (a.x - b.x) * sinB) / b.ry
  const ux = (a.rx * cos) / b.rx
  const uy = (a.rx * sin) / b.ry
  const vx = (-a.ry * sin) / b.rx
  const vy = (a.ry * cos) / b.ry
  const uu = ux * ux + uy * uy
  const vv = vx * vx + vy * vy
  const constant = x * x + y * y + (uu + vv) / 2 - 1
  return harmonicRoots(
    constant,
    2 * (x * ux + y * uy),
    2 * (x * vx + y * vy),
    (uu - vv) / 2,
    ux * vx + uy * vy,
    parameters,
  )
}
