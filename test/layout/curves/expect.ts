import { expect } from 'vitest'
import { areaOf } from '../../../src/geometry/area.js'
import { largestDisc } from '../../../src/geometry/clearance.js'
import { flattenPath, flattenShape } from '../../../src/geometry/flatten.js'
import { readBack } from '../../../src/regions/read-back.js'

/** Just the zones that were asked for and, with sizes, each within 1% of its own and 0.02% misplaced in all. */
export function expectTrue(drawing, { zones, weights, proportional }) {
  const drawn = readBack(drawing).zones
  expect(new Set(drawn.keys())).toEqual(new Set(zones))
  if (!proportional) return
  const gaps = zones.map((zone, i) => Math.abs(drawn.get(zone).area - weights[i]))
  for (const [i, gap] of gaps.entries()) expect(gap / weights[i]).toBeLessThan(0.01)
  expect(gaps.reduce((a, b) => a + b) / 2 / weights.reduce((a, b) => a + b)).toBeLessThan(2e-4)
}

/** The mean of 4π·area / perimeter² over the curves. */
export function roundnessOf(drawing) {
  const each = drawing.flat().map((shape) => {
    const ring = flattenShape(shape, 1e-4)
    const length = ring.reduce((sum, [x, y], i) => sum + Math.hypot(x - ring.at(i - 1)[0], y - ring.at(i - 1)[1]), 0)
    return (4 * Math.PI * areaOf(shape)) / length ** 2
  })
  return each.reduce((a, b) => a + b) / each.length
}

/** The angle by which a spline turns at each of its knots. */
export const kinksOf = ({ points }) =>
  points.flatMap(([x, y], i) => {
    if (i % 3) return []
    const [ax, ay, bx, by] = [
      x - points.at(i - 1)[0],
      y - points.at(i - 1)[1],
      points[i + 1][0] - x,
      points[i + 1][1] - y,
    ]
    return Math.abs(Math.atan2(ax * by - ay * bx, ax * bx + ay * by))
  })

export function discRadius(drawing, zone) {
  const [{ outline, area }] = readBack(drawing).zones.get(zone).pieces
  const precision = Math.sqrt(area) / 200
  return largestDisc(
    outline.map((path) => flattenPath(path, precision)),
    precision,
  ).r
}
