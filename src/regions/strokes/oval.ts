import { arcBulge } from '../../geometry/area.js'
import { DEGREE, TURN } from '../../geometry/ellipse.js'
import type { Segment } from '../../geometry/path.js'
import type { Box, Ellipse, Point } from '../../geometry/shape.js'
import { atan2, cosine, hypot, sine } from '../../numerics/elementary.js'
import type { XY } from '../../numerics/vector.js'
import type { LevelStroke, Place } from './stroke.js'

/** A whole circle or ellipse. Its inside is on its left. */
export class Oval implements LevelStroke {
  readonly cos: number
  readonly sin: number

  constructor(
    readonly ellipse: Ellipse,
    readonly box: Box,
  ) {
    this.cos = cosine(ellipse.angle * DEGREE)
    this.sin = sine(ellipse.angle * DEGREE)
  }

  /** With `v`, takes a vector to the frame in which the oval is the unit circle. */
  u(dx: number, dy: number): number {
    return (dx * this.cos + dy * this.sin) / this.ellipse.rx
  }

  v(dx: number, dy: number): number {
    return (dy * this.cos - dx * this.sin) / this.ellipse.ry
  }

  holds(x: number, y: number): boolean {
    const dx = x - this.ellipse.x
    const dy = y - this.ellipse.y
    return this.u(dx, dy) ** 2 + this.v(dx, dy) ** 2 < 1
  }

  at(t: number): Place {
    const { x, y, rx, ry } = this.ellipse
    const cos = cosine(t * TURN)
    const sin = sine(t * TURN)
    return {
      x: x + rx * cos * this.cos - ry * sin * this.sin,
      y: y + rx * cos * this.sin + ry * sin * this.cos,
      dx: -TURN * (rx * sin * this.cos + ry * cos * this.sin),
      dy: TURN * (ry * cos * this.cos - rx * sin * this.sin),
    }
  }

  locate({ x, y }: XY, tolerance: number): number {
    const { rx, ry } = this.ellipse
    const u = this.u(x - this.ellipse.x, y - this.ellipse.y)
    const v = this.v(x - this.ellipse.x, y - this.ellipse.y)
    const level = this.levelAt(u, v)
    if (Math.abs(level) > tolerance) return -1
    // Back along the normal, for on a slim ellipse the way to the centre nearly follows the curve.
    const back = level / hypot(u / rx, v / ry)
    return parameterOf(atan2(v - (back * v) / (ry * ry), u - (back * u) / (rx * rx))) || 0
  }

  level({ x, y }: Place): number {
    const dx = x - this.ellipse.x
    const dy = y - this.ellipse.y
    return this.levelAt(this.u(dx, dy), this.v(dx, dy))
  }

  private levelAt(u: number, v: number): number {
    const { rx, ry } = this.ellipse
    const radius = hypot(u, v)
    return radius > 0 ? ((radius - 1) * radius) / hypot(u / rx, v / ry) : -Math.min(rx, ry)
  }

  climb({ x, y, dx, dy }: Place): number {
    const u = this.u(x - this.ellipse.x, y - this.ellipse.y)
    const v = this.v(x - this.ellipse.x, y - this.ellipse.y)
    return (u * this.u(dx, dy) + v * this.v(dx, dy)) / hypot(u / this.ellipse.rx, v / this.ellipse.ry)
  }

  bulge(from: number, to: number): number {
    return arcBulge(this.ellipse.rx, this.ellipse.ry, (to - from) * TURN)
  }

  segment(from: number, to: number, end: Point): Segment {
    return { kind: 'arc', to: end, ellipse: this.ellipse, from: from * TURN, sweep: (to - from) * TURN }
  }
}

/** An oval's parameter for an angle in radians. */
export const parameterOf = (angle: number): number => angle / TURN - Math.floor(angle / TURN)
