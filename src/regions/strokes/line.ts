import { boundsOfPoints } from '../../geometry/bounds.js'
import type { Segment } from '../../geometry/path.js'
import type { Box, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { XY } from '../../numerics/vector.js'
import type { LevelStroke, Place } from './stroke.js'

export class Line implements LevelStroke {
  readonly box: Box
  readonly dx: number
  readonly dy: number
  private readonly length: number

  constructor(readonly points: readonly Point[]) {
    this.box = boundsOfPoints(points)
    this.dx = points[1][0] - points[0][0]
    this.dy = points[1][1] - points[0][1]
    this.length = hypot(this.dx, this.dy)
  }

  at(t: number): Place {
    // From the nearer end, so that both ends are exact.
    const end = t > 0.5 ? 1 : 0
    return {
      x: this.points[end][0] + (t - end) * this.dx,
      y: this.points[end][1] + (t - end) * this.dy,
      dx: this.dx,
      dy: this.dy,
    }
  }

  locate({ x, y }: XY, tolerance: number): number {
    const u = x - this.points[0][0]
    const v = y - this.points[0][1]
    const t = Math.min(1, Math.max(0, (u * this.dx + v * this.dy) / this.length ** 2))
    return hypot(u - t * this.dx, v - t * this.dy) <= tolerance ? t : -1
  }

  level({ x, y }: Place): number {
    return ((y - this.points[0][1]) * this.dx - (x - this.points[0][0]) * this.dy) / this.length
  }

  climb({ dx, dy }: Place): number {
    return (dy * this.dx - dx * this.dy) / this.length
  }

  bulge(): number {
    return 0
  }

  segment(_from: number, _to: number, end: Point): Segment {
    return { kind: 'line', to: end }
  }
}
