import { acos, atan2 } from './elementary.js'

const MAX_DEGREE = 6
const ROW = MAX_DEGREE + 1
/** Row `d` holds the derivative that has degree `d`. */
const derivatives = new Float64Array(ROW * ROW)

/**
 * Finds where a polynomial of degree 2 to 6 changes sign between `low` and `high`, in rising order, and returns how
 * many places it wrote to `roots`. Coefficients start with the constant. Each root is bracketed by those of the
 * derivative (Yuksel, High-Performance Polynomial Root Finding for Graphics, 2022), so close roots are not lost.
 */
export function polynomialRoots(
  coefficients: ArrayLike<number>,
  degree: number,
  low: number,
  high: number,
  roots: Float64Array,
): number {
  for (let i = 0; i <= degree; i++) derivatives[degree * ROW + i] = coefficients[i]
  for (let d = degree; d > 2; d--)
    for (let i = 1; i <= d; i++) derivatives[(d - 1) * ROW + i - 1] = i * derivatives[d * ROW + i]
  let count = quadraticRoots(low, high, roots)
  for (let d = 3; d <= degree; d++) {
    const turns = count
    let from = low
    let before = valueAt(d, low)
    count = 0
    for (let i = 0; i <= turns; i++) {
      const to = i < turns ? roots[i] : high
      const after = valueAt(d, to)
      if (before < 0 !== after < 0) roots[count++] = rootBetween(d, from, to, before < 0)
      from = to
      before = after
    }
  }
  return count
}

function quadraticRoots(low: number, high: number, roots: Float64Array): number {
  const c = derivatives[2 * ROW]
  const b = derivatives[2 * ROW + 1] / 2
  const a = derivatives[2 * ROW + 2]
  const discriminant = b * b - a * c
  if (discriminant <= 0) return 0
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant))
  const first = Math.min(q / a, c / q)
  const second = Math.max(q / a, c / q)
  let count = 0
  if (first > low && first < high) roots[count++] = first
  if (second > low && second < high) roots[count++] = second
  return count
}

function valueAt(degree: number, x: number): number {
  let value = 0
  for (let i = degree; i >= 0; i--) value = value * x + derivatives[degree * ROW + i]
  return value
}

/** Newton's method, falling back on halving whenever it leaves the bracket. */
function rootBetween(degree: number, low: number, high: number, rising: boolean): number {
  const enough = 1e-15 * (Math.abs(low) + Math.abs(high))
  let x = (low + high) / 2
  for (let step = 0; step < 80 && high - low > enough; step++) {
    let value = 0
    let slope = 0
    for (let i = degree; i >= 0; i--) {
      slope = slope * x + value
      value = value * x + derivatives[degree * ROW + i]
    }
    if (value < 0 === rising) low = x
    else high = x
    const next = x - value / slope
    if (Math.abs(next - x) <= enough) return Math.min(high, Math.max(low, next))
    x = next > low && next < high ? next : (low + high) / 2
  }
  return x
}

/** As `harmonicRoots` with no second harmonic, which needs no quartic. */
export function firstHarmonicRoots(c0: number, c1: number, s1: number, roots: Float64Array): number {
  const swing = Math.sqrt(c1 * c1 + s1 * s1)
  if (swing <= Math.abs(c0) + 1e-14) return 0
  const peak = atan2(s1, c1)
  const half = acos(-c0 / swing)
  roots[0] = peak - half
  roots[1] = peak + half
  return 2
}

const quartic = new Float64Array(5)
/** With the pole at the largest of eight samples, no root of the quartic is further from 0 than this. */
const QUARTIC_REACH = 8

/**
 * Finds where `c0 + c1 cos t + s1 sin t + c2 cos 2t + s2 sin 2t` changes sign, and returns how many places, 0, 2 or 4,
 * it wrote to `roots`. They are in rising order, and span less than a turn somewhere between -2π and 2π.
 */
export function harmonicRoots(c0: number, c1: number, s1: number, c2: number, s2: number, roots: Float64Array): number {
  if (Math.abs(c0) > Math.sqrt(c1 * c1 + s1 * s1) + Math.sqrt(c2 * c2 + s2 * s2)) return 0
  // tan((t - origin) / 2) makes it a quartic. Its pole, opposite the origin, is put far from every root.
  let eighth = 0
  let peak = 0
  for (let i = 0; i < 8; i++) {
    const value =
      c0 - c1 * eighthCosine(i) - s1 * eighthCosine(i + 6) + c2 * eighthCosine(2 * i) + s2 * eighthCosine(2 * i + 6)
    if (Math.abs(value) > peak) {
      peak = Math.abs(value)
      eighth = i
    }
  }
  const a1 = c1 * eighthCosine(eighth) + s1 * eighthCosine(eighth + 6)
  const b1 = s1 * eighthCosine(eighth) - c1 * eighthCosine(eighth + 6)
  const a2 = c2 * eighthCosine(2 * eighth) + s2 * eighthCosine(2 * eighth + 6)
  const b2 = s2 * eighthCosine(2 * eighth) - c2 * eighthCosine(2 * eighth + 6)
  quartic[0] = c0 + a1 + a2
  quartic[1] = 2 * b1 + 4 * b2
  quartic[2] = 2 * c0 - 6 * a2
  quartic[3] = 2 * b1 - 4 * b2
  quartic[4] = c0 - a1 + a2
  const count = polynomialRoots(quartic, 4, -QUARTIC_REACH, QUARTIC_REACH, roots)
  const origin = ((eighth > 4 ? eighth - 8 : eighth) * Math.PI) / 4
  for (let i = 0; i < count; i++) roots[i] = origin + 2 * atan2(roots[i], 1)
  return count
}

const COSINES = [1, Math.SQRT1_2, 0, -Math.SQRT1_2, -1, -Math.SQRT1_2, 0, Math.SQRT1_2]
const eighthCosine = (eighths: number): number => COSINES[eighths & 7]
