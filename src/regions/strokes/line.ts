import { boundsOfPoints } from '../../geometry/bounds.js'
import type { Segment } from '../../geometry/path.js'
import type { Box, Point } from '../../geometry/shape.js'
import { type LevelStroke, length, type Probe, probe } from './stroke.js'

export class Line implements LevelStroke {
  readonly box: Box
  readonly dx: number
  readonly dy: number
  private readonly length: number

  constructor(readonly points: readonly Point[]) {
    this.box = boundsOfPoints(points)
    this.dx = points[1][0] - points[0][0]
    this.dy = points[1][1] - points[0][1]
    this.length = length(this.dx, this.dy)
  }

  at(t: number): Probe {
    // From the nearer end, so that both ends are exact.
    const end = t > 0.5 ? 1 : 0
    probe.x = this.points[end][0] + (t - end) * this.dx
    probe.y = this.points[end][1] + (t - end) * this.dy
    probe.dx = this.dx
    probe.dy = this.dy
    return probe
  }

  locate(x: number, y: number, tolerance: number): number {
    const u = x - this.points[0][0]
    const v = y - this.points[0][1]
    const t = Math.min(1, Math.max(0, (u * this.dx + v * this.dy) / this.length ** 2))
    return length(u - t * this.dx, v - t * this.dy) <= tolerance ? t : -1
  }

  level({ x, y }: Probe): number {
    return ((y - this.points[0][1]) * this.dx - (x - this.points[0][0]) * this.dy) / this.length
  }

  climb({ dx, dy }: Probe): number {
    return (dy * this.dx - dx * this.dy) / this.length
  }

  bulge(): number {
    return 0
  }

  segment(_from: number, _to: number, end: Point): Segment {
    return { kind: 'line', to: end }
  }
}
