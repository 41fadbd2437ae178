import { expect, test } from 'vitest'
import { crossesMoreThan } from '../../src/regions/tangle.js'
import { box, circle } from './support.js'

test('counts crossings, and not corners', () => {
  const drawing = [[box(-1, -1, 1, 1)], [circle(0, 0, 1.2)]]
  expect([crossesMoreThan(drawing, 7), crossesMoreThan(drawing, 8)]).toEqual([true, false])
})

test('stops early on a star with millions of crossings', () => {
  const points = Array.from({ length: 4001 }, (_, i) => [Math.cos(3 * i), Math.sin(3 * i)])
  expect(crossesMoreThan([[{ kind: 'polygon', points }]], 10_000)).toBe(true)
})
