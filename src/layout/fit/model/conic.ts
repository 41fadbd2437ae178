import { DEGREE } from '../../../geometry/ellipse.js'
import type { Circle, Ellipse } from '../../../geometry/shape.js'
import { atan2, cosine, exp, log, sine } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'

/**
 * A curve has five variables: its centre, the logarithm of its mean radius, and a stretch (u, v). Unlike axes and an
 * angle, these are smooth where an ellipse becomes a circle, and every value of them is an ellipse.
 */
export const STRIDE = 5
export const X = 0
export const Y = 1
export const SIZE = 2
export const U = 3
export const V = 4

/** The length of (u, v) for an ellipse that is `aspect` times as long as wide. */
export const stretchFor = (aspect: number): number => (aspect - 1) / (2 * Math.sqrt(aspect))

/** The variables of a shape, with `unit` as the unit of length. */
export function variablesOf(shape: Circle | Ellipse, unit: number): number[] {
  if (shape.kind === 'circle') return [shape.x / unit, shape.y / unit, log(shape.r / unit), 0, 0]
  const stretch = stretchFor(shape.rx / shape.ry)
  const size = (log(shape.rx / unit) + log(shape.ry / unit)) / 2
  const twice = 2 * shape.angle * DEGREE
  return [shape.x / unit, shape.y / unit, size, stretch * cosine(twice), stretch * sine(twice)]
}

/** How far a point is from a curve, negative inside, and the outward normal at the curve's nearest point. */
export interface Offset {
  distance: number
  nx: number
  ny: number
}

/** The ellipse (x, y) + M (cos t, sin t), where M is the symmetric matrix [a b; b d]. */
export class Conic {
  /** Where its variables start. */
  readonly at: number
  /** Whether it is held to a circle. */
  round = true
  // Fields start as fractions here and in `Crossing`, so that the engine never has to change how it stores them.
  x = 0.5
  y = 0.5
  /** The mean radius, whose square is the determinant of M. */
  r = 0.5
  u = 0.5
  v = 0.5
  a = 0.5
  b = 0.5
  d = 0.5
  major = 0.5
  minor = 0.5

  constructor(set: number) {
    this.at = set * STRIDE
  }

  load(variables: Float64Array): void {
    const r = exp(variables[this.at + SIZE])
    const u = variables[this.at + U]
    const v = variables[this.at + V]
    const stretch = Math.sqrt(u * u + v * v)
    const w = Math.sqrt(1 + stretch * stretch)
    this.x = variables[this.at + X]
    this.y = variables[this.at + Y]
    this.r = r
    this.u = u
    this.v = v
    this.a = r * (w + u)
    this.b = r * v
    this.d = r * (w - u)
    this.major = r * (w + stretch)
    this.minor = r / (w + stretch)
  }

  shape(unit: number): Circle | Ellipse {
    const [x, y] = [this.x * unit, this.y * unit]
    if (this.major < this.minor * (1 + 1e-9)) return { kind: 'circle', x, y, r: this.r * unit }
    const angle = atan2(this.v, this.u) / 2 / DEGREE
    return { kind: 'ellipse', x, y, rx: this.major * unit, ry: this.minor * unit, angle }
  }

  /** How far it reaches from its centre along a unit vector: its support function. */
  reach(nx: number, ny: number): number {
    const p = this.a * nx + this.b * ny
    const q = this.b * nx + this.d * ny
    return Math.sqrt(p * p + q * q)
  }

  offsetOf(x: number, y: number): Offset {
    const dx = x - this.x
    const dy = y - this.y
    const { major, minor } = this
    if (major - minor < 1e-9 * major) {
      const length = Math.sqrt(dx * dx + dy * dy)
      return { distance: length - major, nx: length ? dx / length : 1, ny: length ? dy / length : 0 }
    }
    const cos = Math.sqrt(Math.max(0, this.a - minor) / (major - minor))
    const sin = Math.sqrt(Math.max(0, this.d - minor) / (major - minor)) * (this.b < 0 ? -1 : 1)
    // The normal lies along (along / (t + focal), across / t) for the one t that puts its foot on the curve.
    // The reciprocal of the foot's norm is nearly linear in t, so Newton's method is run on that.
    const along = dx * cos + dy * sin
    const across = dy * cos - dx * sin || 1e-12 * minor
    const focal = major * major - minor * minor
    let t = Math.max(Math.abs(across) * minor, Math.abs(along) * major - focal)
    for (let step = 0; step < 12; step++) {
      const p = ((along * major) / (t + focal)) ** 2
      const q = ((across * minor) / t) ** 2
      const excess = Math.sqrt(p + q) - 1
      t += (excess * (p + q)) / (p / (t + focal) + q / t)
      if (excess < 1e-4) break
    }
    const nx = along / (t + focal)
    const ny = across / t
    const length = Math.sqrt(nx * nx + ny * ny)
    return {
      distance: (t - minor * minor) * length,
      nx: (nx * cos - ny * sin) / length,
      ny: (nx * sin + ny * cos) / length,
    }
  }

  /** The distance from the centre, in the frame where the curve is the unit circle. */
  levelAt(x: number, y: number): number {
    const p = this.d * (x - this.x) - this.b * (y - this.y)
    const q = this.a * (y - this.y) - this.b * (x - this.x)
    return Math.sqrt(p * p + q * q) / (this.r * this.r)
  }

  /** Gives `sum` the derivatives of a residual by the variables, from those by x, y, a, b and d. */
  slopes(sum: Residuals, x: number, y: number, a: number, b: number, d: number): void {
    sum.slope(this.at + X, x)
    sum.slope(this.at + Y, y)
    sum.slope(this.at + SIZE, a * this.a + b * this.b + d * this.d)
    if (this.round) return
    const trace = (2 * this.r * (a + d)) / (this.a + this.d)
    sum.slope(this.at + U, this.r * (this.u * trace + a - d))
    sum.slope(this.at + V, this.r * (this.v * trace + b))
  }

  /** Gives `sum` the derivatives of a residual that grows by `rate` as the side facing (nx, ny) moves outward. */
  sideSlopes(sum: Residuals, nx: number, ny: number, rate: number): void {
    const scale = rate / this.reach(nx, ny)
    const cos = (this.a * nx + this.b * ny) * scale
    const sin = (this.b * nx + this.d * ny) * scale
    this.slopes(sum, rate * nx, rate * ny, nx * cos, nx * sin + ny * cos, ny * sin)
  }
}
