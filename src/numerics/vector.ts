import { hypot } from './elementary.js'

/** A point or a vector, for code that names coordinates. */
export interface XY {
  x: number
  y: number
}

export const distance = (a: XY, b: XY): number => hypot(a.x - b.x, a.y - b.y)
