import { expect, test } from 'vitest'
import { isExact } from '../../../../src/layout/fit/sized/exact.js'
import { requestFor, sketchOf } from '../support.js'

const pair = (apart) => [0, apart].map((x) => ({ kind: 'circle', x, y: 0, r: 1 }))

test('a sliver of an unwanted zone spoils a fit, however little area it misplaces', () => {
  const asked = requestFor(pair(3))
  const overlapping = sketchOf(pair(1.999), asked)
  expect(overlapping.misplaced()).toBeLessThan(1e-4)
  expect(isExact(overlapping, 0.01)).toBe(false)
  expect(isExact(sketchOf(pair(2.001), asked), 0.01)).toBe(true)
})
