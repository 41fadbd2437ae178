import type { Point } from './shape.js'

/**
 * Where the horizontal line at `y` crosses some polylines, from left to right. If together they are closed, each pair
 * of crossings spans the inside.
 */
export function crossingsAt(polylines: readonly (readonly Point[])[], y: number): number[] {
  const crossings: number[] = []
  for (const points of polylines)
    for (let i = 1, wasBelow = points[0][1] > y; i < points.length; i++) {
      const isBelow = points[i][1] > y
      if (isBelow === wasBelow) continue
      wasBelow = isBelow
      const a = points[i - 1]
      const b = points[i]
      crossings.push(a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]))
    }
  // Two is the usual number, and a call to sort costs more than finding them.
  if (crossings.length === 2) return crossings[0] > crossings[1] ? crossings.reverse() : crossings
  return crossings.sort((a, b) => a - b)
}
