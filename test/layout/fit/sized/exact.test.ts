import { expect, test, vi } from 'vitest'
import { isExact, searchExact } from '../../../../src/layout/fit/sized/exact.js'
import { requestFor, sketchOf } from '../support.js'

const pair = (apart) => [0, apart].map((x) => ({ kind: 'circle', x, y: 0, r: 1 }))

test('a sliver of an unwanted zone spoils a fit, however little area it misplaces', () => {
  const asked = requestFor(pair(3))
  const overlapping = sketchOf(pair(1.999), asked)
  expect(overlapping.misplaced()).toBeLessThan(1e-4)
  expect(isExact(overlapping, 0.01)).toBe(false)
  expect(isExact(sketchOf(pair(2.001), asked), 0.01)).toBe(true)
})

test.each([
  [12, true],
  [48, false],
])('whether a row of %i circles descends from a poor start: %s', (count, descends) => {
  const row = (apart) => Array.from({ length: count }, (_, i) => ({ kind: 'circle', x: apart * i, y: 0, r: 1 }))
  const asked = requestFor(row(1.7))
  function descendsFrom(apart) {
    const sketch = sketchOf(row(apart), asked)
    const start = sketch.save()
    const descend = vi.spyOn(sketch, 'descend')
    searchExact(sketch, 'circles', { next: () => ({ value: start }) }, 0.005)
    return descend.mock.calls.length > 0
  }
  expect(descendsFrom(1.68)).toBe(true)
  expect(descendsFrom(1.05)).toBe(descends)
})
