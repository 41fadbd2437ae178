import { expect, test } from 'vitest'
import { pathOf } from '../../../src/geometry/outline.js'
import { roundSpace, spaceIn } from '../../../src/layout/arrange/space.js'
import { swell } from '../../../src/layout/arrange/swell.js'
import { circle } from '../../regions/support.js'

const body = (r, margin = 0) => ({ discs: [circle(0, 0, r)], margin })
const unit = roundSpace(circle(0, 0, 1))

test.each([
  [2, 1 / 2],
  [3, 1 / (1 + 2 / Math.sqrt(3))],
  [7, 1 / 3],
])('%i equal discs come within 3%% of their densest packing in a disc', (count, radius) => {
  const { level } = swell(unit, Array(count).fill(body(1)), false)
  expect(level).toBeLessThanOrEqual(radius + 1e-9)
  expect(level).toBeGreaterThan(0.97 * radius)
})

test('equal bodies are set symmetrically, the first on top and the second at the left', () => {
  const { places } = swell(unit, Array(9).fill(body(1)), false)
  expect(Math.min(...places.map(([, y]) => y))).toBe(places[0][1])
  expect(places[1][0]).toBeLessThan(0)
  for (const [x, y] of places) expect(places.some(([u, v]) => Math.hypot(u + x, v - y) < 0.01)).toBe(true)
})

test('the level of rigid bodies is the gap between them, and negative when they do not fit', () => {
  expect(swell(unit, [body(0.35, 0.5), body(0.35, 0.5)], true).level).toBeCloseTo(0.2, 2)
  expect(swell(unit, [body(0.6, 0.5), body(0.6, 0.5)], true).level).toBeLessThan(0)
})

test('bodies spread along a long space', () => {
  const strip = pathOf({
    kind: 'polygon',
    points: [
      [0, 0],
      [6, 0],
      [6, 2],
      [0, 2],
    ],
  })
  const { places, level } = swell(spaceIn([strip], 12), [body(1), body(1), body(1)], false)
  expect(level).toBeGreaterThan(0.8)
  for (const [x, y] of places) expect(Math.min(x, 6 - x, y, 2 - y)).toBeGreaterThanOrEqual(level - 1e-9)
})

test.each([3, 30, 300])('a body %i times the size of another takes no more room than the two need', (r) => {
  expect(1 / swell(unit, [body(1), body(r)], false).level).toBeLessThan(r + 1.5)
})

test('a wide body beside two small ones stays in the middle', () => {
  const wide = { discs: [circle(-6, 0, 9), circle(6, 0, 9)], margin: 0 }
  const { places } = swell(unit, [body(2), wide, body(2.5)], false)
  expect(Math.hypot(...places[1])).toBeLessThan(0.02)
})
