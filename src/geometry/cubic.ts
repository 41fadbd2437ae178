/** One coordinate of a cubic Bézier at `t`. */
export function cubicAt(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t
  return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3)
}

/** The derivative of `cubicAt` by `t`. */
export function cubicSlope(p0: number, p1: number, p2: number, p3: number, t: number): number {
  const s = 1 - t
  return 3 * (s * s * (p1 - p0) + 2 * s * t * (p2 - p1) + t * t * (p3 - p2))
}

/** The coefficients of `cubicAt` as a polynomial in `t`, from the constant up. */
export const cubicPowers = (p0: number, p1: number, p2: number, p3: number): number[] => [
  p0,
  3 * (p1 - p0),
  3 * (p2 - p1 - (p1 - p0)),
  p3 - p0 - 3 * (p2 - p1),
]

/** The parameters strictly between 0 and 1 at which one coordinate of a cubic Bézier turns back, in rising order. */
export function cubicTurns(p0: number, p1: number, p2: number, p3: number): number[] {
  const c = p1 - p0
  const b = p2 - p1 - c
  const a = p3 - p2 - c - 2 * b
  const discriminant = b * b - a * c
  if (discriminant <= 0) return []
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant))
  return [Math.min(q / a, c / q), Math.max(q / a, c / q)].filter((t) => t > 0 && t < 1)
}
