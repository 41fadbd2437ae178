import { expect, test } from 'vitest'
import { clearanceAt, largestDisc } from '../../src/geometry/clearance.js'

const square = (x, y, side) => [
  [x, y],
  [x + side, y],
  [x + side, y + side],
  [x, y + side],
]
const holed = [square(0, 0, 10), square(1, 1, 2)]

test('clearance is positive inside, and negative outside and in a hole', () => {
  expect(clearanceAt(holed, [8, 5])).toBe(2)
  expect(clearanceAt(holed, [13, 14])).toBe(-5)
  expect(clearanceAt(holed, [2, 2])).toBe(-1)
})

test('the largest disc keeps clear of a hole', () => {
  const { x, y, r } = largestDisc(holed, 0.001)
  expect(r).toBeCloseTo(7 * (2 - Math.SQRT2), 2)
  expect(clearanceAt(holed, [x, y])).toBeCloseTo(r, 9)
})
