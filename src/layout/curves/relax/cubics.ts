import { cubicAt } from '../../../geometry/cubic.js'
import type { Curve } from './curve.js'

/** Cubic Béziers end to end, as x, y of a start, its two handles, the next start… and last the end. */
export type Chain = readonly number[]

/** How far a cubic may stray from those that it replaces, where the whole drawing has area 1. */
const TOLERANCE = 0.0012
/** The most radians that one cubic turns. A reader that cuts each into equal chords loses area with the square of it. */
const WIDEST_TURN = 1.4

/** An edge with a cubic for each segment or, if `gaps` says how far each may stray, with as few as will do. */
export function chainOf(curve: Curve, e: number, gaps?: Float64Array): Chain {
  const { first } = curve.mesh
  const chain = [curve.at(first[e], 0, 0), curve.at(first[e], 0, 1)]
  for (let from = first[e], to = from + 1; from < first[e + 1]; from = to++) {
    let handles = [0, 1, 2, 3].map((i) => curve.handles[4 * from + i])
    for (; gaps && to < first[e + 1]; to++) {
      const longer = merged(curve, from, to + 1, gaps)
      if (!longer) break
      handles = longer
    }
    const x = curve.at(to - 1, 1, 0)
    const y = curve.at(to - 1, 1, 1)
    chain.push(chain.at(-2)! + handles[0], chain.at(-1)! + handles[1], x + handles[2], y + handles[3], x, y)
  }
  return chain
}

/**
 * The handles of one cubic for the segments from `from` up to `to`, if one comes close enough. It has their tangents at
 * its ends, and cuts off the very same area, so no face changes in size.
 */
function merged(curve: Curve, from: number, to: number, gaps: Float64Array): number[] | undefined {
  const { tangents, bulges } = curve
  const { lengths } = curve.mesh
  const x0 = curve.at(from, 0, 0)
  const y0 = curve.at(from, 0, 1)
  /** The x, y and parameter of each point to pass near, from the start. */
  const samples: number[] = []
  let length = 0
  let turn = 0
  let area = 0
  let tolerance = TOLERANCE
  let x = 0
  let y = 0
  for (let s = from; s < to; s++) {
    if (s > from) samples.push(x, y, length)
    samples.push(curve.at(s, 0.5, 0) - x0, curve.at(s, 0.5, 1) - y0, length + lengths[s] / 2)
    const nextX = curve.at(s, 1, 0) - x0
    const nextY = curve.at(s, 1, 1) - y0
    area += bulges[s] + (x * nextY - y * nextX) / 2
    x = nextX
    y = nextY
    length += lengths[s]
    turn += curve.turnOf(s)
    tolerance = Math.min(tolerance, gaps[s] / 12)
  }
  if (turn > WIDEST_TURN) return
  for (let i = 2; i < samples.length; i += 3) samples[i] /= length
  const cubic = {
    x,
    y,
    ax: tangents[4 * from],
    ay: tangents[4 * from + 1],
    bx: tangents[4 * to - 2],
    by: tangents[4 * to - 1],
    a: 0,
    b: 0,
  }
  for (let round = 0; round < 3; round++) {
    fitHandles(cubic, samples)
    if (!matchArea(cubic, area) || Math.min(cubic.a, cubic.b) < 0.12 * length || cubic.a + cubic.b > length) return
    if (slide(cubic, samples) < Math.min(tolerance, 0.01 * length))
      return [cubic.a * cubic.ax, cubic.a * cubic.ay, cubic.b * cubic.bx, cubic.b * cubic.by]
  }
}

/** From the origin to (x, y), with handles of lengths `a` and `b` along the unit vectors (ax, ay) and (bx, by). */
type Cubic = Record<'x' | 'y' | 'ax' | 'ay' | 'bx' | 'by' | 'a' | 'b', number>

/** The least-squares lengths of the handles (Schneider, Graphics Gems, 1990). */
function fitHandles(cubic: Cubic, samples: readonly number[]): void {
  let aa = 0
  let ab = 0
  let bb = 0
  let pullA = 0
  let pullB = 0
  for (let i = 0; i < samples.length; i += 3) {
    const t = samples[i + 2]
    const a = 3 * t * (1 - t) * (1 - t)
    const b = 3 * t * t * (1 - t)
    const x = samples[i] - (b + t * t * t) * cubic.x
    const y = samples[i + 1] - (b + t * t * t) * cubic.y
    aa += a * a
    ab += a * b * (cubic.ax * cubic.bx + cubic.ay * cubic.by)
    bb += b * b
    pullA += a * (x * cubic.ax + y * cubic.ay)
    pullB += b * (x * cubic.bx + y * cubic.by)
  }
  cubic.a = (pullA * bb - pullB * ab) / (aa * bb - ab * ab)
  cubic.b = (pullB * aa - pullA * ab) / (aa * bb - ab * ab)
}

/** Changes the handles as little as it can until the area between cubic and chord is `area`, and says if it got there. */
function matchArea(cubic: Cubic, area: number): boolean {
  const byA = 0.3 * (cubic.ax * cubic.y - cubic.ay * cubic.x)
  const byB = 0.3 * (cubic.bx * cubic.y - cubic.by * cubic.x)
  const byBoth = 0.15 * (cubic.ax * cubic.by - cubic.ay * cubic.bx)
  for (let round = 0; round < 4; round++) {
    const slopeA = byA + byBoth * cubic.b
    const slopeB = byB + byBoth * cubic.a
    const missing = area - slopeA * cubic.a - byB * cubic.b
    if (Math.abs(missing) < 1e-8 * cubic.a * cubic.b) return true
    cubic.a += (missing * slopeA) / (slopeA * slopeA + slopeB * slopeB)
    cubic.b += (missing * slopeB) / (slopeA * slopeA + slopeB * slopeB)
  }
  return false
}

/** Moves the parameter of each sample to the nearest point of the cubic, and gives the greatest distance. */
function slide({ x, y, ax, ay, bx, by, a, b }: Cubic, samples: number[]): number {
  const x1 = a * ax
  const y1 = a * ay
  const x2 = x + b * bx
  const y2 = y + b * by
  let worst = 0
  for (let i = 0; i < samples.length; i += 3) {
    const t = samples[i + 2]
    const s = 1 - t
    const offX = samples[i] - cubicAt(0, x1, x2, x, t)
    const offY = samples[i + 1] - cubicAt(0, y1, y2, y, t)
    const dx = 3 * (s * s * x1 + 2 * s * t * (x2 - x1) + t * t * (x - x2))
    const dy = 3 * (s * s * y1 + 2 * s * t * (y2 - y1) + t * t * (y - y2))
    samples[i + 2] += (offX * dx + offY * dy) / (dx * dx + dy * dy)
    worst = Math.max(worst, (offX * dy - offY * dx) ** 2 / (dx * dx + dy * dy))
  }
  return Math.sqrt(worst)
}
