import { expect, test } from 'vitest'
import { boxAround } from '../../../src/geometry/box.js'
import { chargesOf, descend, pressure } from '../../../src/labels/candidates/pressure.js'
import { Trace } from '../../../src/labels/scene/trace.js'

test.each([
  [0, 0],
  [31.3, -17.9],
  [-2.4, 44.1],
])('the search ends between its steps, at the least cost: %d, %d', (x, y) => {
  const cost = (u, v) => 1 + (u - x) ** 2 + 3 * (v - y) ** 2
  expect(descend(cost, [[0, 0]], [6, 2])).toEqual([expect.closeTo(x), expect.closeTo(y)])
})

test('of two places that are as good, the upper one wins', () => {
  const cost = (x, y) => 1 + x * x + (Math.abs(y) - 40) ** 2
  const seeds = [
    [0, -38],
    [0, 38],
  ]
  expect(descend(cost, seeds, [6, 2])).toEqual([expect.closeTo(0), expect.closeTo(-40)])
})

test('along one axis, a label keeps its height', () => {
  expect(descend((x, y) => 1 + (x - 20) ** 2 + y * y, [[0, 9]], [6], 1)).toEqual([expect.closeTo(20), 9])
})

test('an even cost leaves a label where it is', () => {
  expect(descend(() => 1, [[3, 4]], [6, 2])).toEqual([3, 4])
})

test('an outline pushes a block to its middle', () => {
  const points = Array.from({ length: 65 }, (_, i) => [
    100 + 50 * Math.cos((i * Math.PI) / 32),
    20 + 25 * Math.sin((i * Math.PI) / 32),
  ])
  const path = { start: points[0], segments: points.slice(1).map((to) => ({ kind: 'line', to })) }
  const charges = chargesOf([new Trace({ path, left: 1n, right: 0n }, 1)], 9)
  const cost = (x, y, enough = Infinity) => pressure(charges, [boxAround(0, 0, 20, 12)], x, y, enough)
  const [x, y] = descend(cost, [[75, 27]], [6, 2])
  expect(Math.hypot(x - 100, y - 20)).toBeLessThan(0.25)
})
