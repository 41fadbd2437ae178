/** A point or a vector, for code that names coordinates. */
export interface XY {
  x: number
  y: number
}

/** As `Math.hypot`, which guards against overflow and is several times slower. */
export const length = (x: number, y: number): number => Math.sqrt(x * x + y * y)

export const distance = (a: XY, b: XY): number => length(a.x - b.x, a.y - b.y)
