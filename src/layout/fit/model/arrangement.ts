import { TURN, wrapped } from '../../../geometry/ellipse.js'
import { atan2, cosine, sine } from '../../../numerics/elementary.js'
import { firstHarmonicRoots, harmonicRoots } from '../../../numerics/roots.js'
import { sum } from '../../../numerics/sum.js'
import type { Conic } from './conic.js'
import type { Target } from './target.js'

/** A crossing, as one of its two curves sees it. */
class Crossing {
  /** The curve's parameter there, from -π to π. */
  angle = 0.5
  cos = 0.5
  sin = 0.5
  other = 0
  /** Whether the curve goes into the other here. */
  enters = false
  /** The key of the zone just outside the arc that starts here. */
  outer = 0
}

/** Crossings nearer than this, in radians, are a touch. Rounding could swap them, and turn a curve inside out. */
const TOUCH = 1e-7

/** Where circles and ellipses cross, and which zones lie along each arc. */
export class Arrangement {
  /** For each curve, in order round it. Only the first `counts` are in use. */
  readonly crossings: Crossing[][]
  readonly counts: number[]
  /** For each curve, the key of the zone just outside it at the parameter -π. */
  readonly starts: number[]
  private readonly roots = new Float64Array(4)
  private readonly conics: readonly Conic[]
  private readonly setKeys: readonly number[]

  constructor(conics: readonly Conic[], { setKeys }: Target) {
    this.conics = conics
    this.setKeys = setKeys
    this.crossings = conics.map(() => [])
    this.counts = conics.map(() => 0)
    this.starts = conics.map(() => 0)
  }

  get crossingCount(): number {
    return sum(this.counts) / 2
  }

  update(): void {
    const { conics, counts, starts, setKeys } = this
    for (let i = 0; i < conics.length; i++) counts[i] = starts[i] = 0
    for (let i = 0; i < conics.length; i++)
      for (let j = 0; j < i; j++) {
        // Going round the smaller curve keeps the roots well apart.
        if (conics[i].r <= conics[j].r) this.meet(i, j)
        else this.meet(j, i)
      }
    for (let i = 0; i < conics.length; i++) {
      const around = this.crossings[i]
      // The curve starts inside each other one that it leaves before it enters.
      let key = starts[i]
      for (let k = 0; k < counts[i]; k++) {
        const { other, enters } = around[k]
        let first = !enters
        for (let earlier = 0; first && earlier < k; earlier++) first = around[earlier].other !== other
        if (first) key ^= setKeys[other]
      }
      starts[i] = key
      for (let k = 0; k < counts[i]; k++) {
        key ^= setKeys[around[k].other]
        around[k].outer = key
      }
    }
  }

  private meet(small: number, large: number): void {
    const s = this.conics[small]
    const l = this.conics[large]
    const dx = s.x - l.x
    const dy = s.y - l.y
    if (dx * dx + dy * dy >= (s.major + l.major) ** 2) return
    // Where the large curve is the unit circle, the small one is (x, y) + (ux, uy) cos t + (vx, vy) sin t.
    const scale = 1 / (l.r * l.r)
    const x = (l.d * dx - l.b * dy) * scale
    const y = (l.a * dy - l.b * dx) * scale
    const ux = (l.d * s.a - l.b * s.b) * scale
    const uy = (l.a * s.b - l.b * s.a) * scale
    const vx = (l.d * s.b - l.b * s.d) * scale
    const vy = (l.a * s.d - l.b * s.b) * scale
    const c2 = (ux * ux + uy * uy - vx * vx - vy * vy) / 2
    const s2 = ux * vx + uy * vy
    const c1 = 2 * (x * ux + y * uy)
    const s1 = 2 * (x * vx + y * vy)
    const c0 = x * x + y * y + vx * vx + vy * vy + c2 - 1
    const { roots } = this
    // Two circles, or any two ellipses of one form, have no second harmonic.
    const alike = Math.abs(c2) + Math.abs(s2) < 1e-14
    const found = alike ? firstHarmonicRoots(c0, c1, s1, roots) : harmonicRoots(c0, c1, s1, c2, s2, roots)
    const count = withoutTouches(roots, found)
    if (!count) {
      if (c0 < 1e-12) this.starts[small] ^= this.setKeys[large]
      return
    }
    // The longest stretch between two roots says most surely which stretches are outside.
    const widest = widestGap(roots, count)
    const middle = roots[widest] + gapAfter(roots, widest, count) / 2
    const cosM = cosine(middle)
    const sinM = sine(middle)
    const inside = (x + ux * cosM + vx * sinM) ** 2 + (y + uy * cosM + vy * sinM) ** 2 < 1
    for (let k = 0; k < count; k++) {
      const cos = cosine(roots[k])
      const sin = sine(roots[k])
      const enters = inside === ((k + widest) % 2 === 0)
      const cosL = x + ux * cos + vx * sin
      const sinL = y + uy * cos + vy * sin
      this.insert(small, large, wrapped(roots[k]), cos, sin, enters)
      this.insert(large, small, atan2(sinL, cosL), cosL, sinL, !enters)
    }
  }

  private insert(set: number, other: number, angle: number, cos: number, sin: number, enters: boolean): void {
    const around = this.crossings[set]
    let at = this.counts[set]++
    if (at === around.length) around.push(new Crossing())
    const crossing = around[at]
    crossing.angle = angle
    crossing.cos = cos
    crossing.sin = sin
    crossing.other = other
    crossing.enters = enters
    for (; at > 0 && around[at - 1].angle > angle; at--) around[at] = around[at - 1]
    around[at] = crossing
  }
}

const gapAfter = (roots: Float64Array, k: number, count: number): number =>
  (k + 1 < count ? roots[k + 1] : roots[0] + TURN) - roots[k]

function widestGap(roots: Float64Array, count: number): number {
  let widest = 0
  for (let k = 1; k < count; k++) if (gapAfter(roots, k, count) > gapAfter(roots, widest, count)) widest = k
  return widest
}

function withoutTouches(roots: Float64Array, count: number): number {
  for (let k = 0; k < count; k++) {
    if (gapAfter(roots, k, count) > TOUCH) continue
    if (k + 1 < count) roots.copyWithin(k, k + 2)
    else roots.copyWithin(0, 1)
    return withoutTouches(roots, count - 2)
  }
  return count
}
