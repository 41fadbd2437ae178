import polylabel from 'polylabel'
import type { Circle, Point } from './shape.js'

/** Closed polygons that together bound an area, by the even-odd rule. The first is the outer one. */
export type Rings = readonly (readonly Point[])[]

/** The distance from a point to the nearest ring: positive inside the area, and negative outside. */
export function clearanceAt(rings: Rings, point: Point): number {
  const x = point[0]
  const y = point[1]
  let inside = false
  let least = Infinity
  for (const ring of rings)
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const ax = ring[i][0] - x
      const ay = ring[i][1] - y
      const bx = ring[j][0] - x
      const by = ring[j][1] - y
      if (ay > 0 !== by > 0 && ax - (ay / (by - ay)) * (bx - ax) > 0) inside = !inside
      least = Math.min(least, squareToSegment(ax, ay, bx, by))
    }
  return inside ? Math.sqrt(least) : -Math.sqrt(least)
}

/** The squared distance from the origin to the segment from a to b. */
export function squareToSegment(ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax
  const dy = by - ay
  const t = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy || 1)))
  return (ax + t * dx) ** 2 + (ay + t * dy) ** 2
}

/** A disc in the area whose radius is within `precision` of the largest. A long strip costs its length over that. */
export function largestDisc(rings: Rings, precision: number): Circle {
  const pole = polylabel(rings as [number, number][][], precision)
  return { kind: 'circle', x: pole[0], y: pole[1], r: pole.distance }
}
