import { describe, expect, test } from 'vitest'
import { boundsOf } from '../../../../src/geometry/bounds.js'
import { drawCurves } from '../../../../src/layout/curves/index.js'
import { drawTree } from '../../../../src/layout/curves/tree/index.js'
import { meshOfTree } from '../../../../src/layout/curves/tree/mesh-of-tree.js'
import { zoneTreeOf } from '../../../../src/layout/curves/tree/zone-tree.js'
import { seededRandom } from '../../../../src/numerics/random.js'
import { readBack } from '../../../../src/regions/read-back.js'
import { zoneOf } from '../../../../src/sets/zone.js'
import { description, request } from '../../../support.js'
import { expectTrue, roundnessOf } from '../expect.js'

/** Sets that each overlap one earlier set, with sizes from 1 to 1,000. */
function overlapping(setCount: number, earlier: (set: number, random: () => number) => number) {
  const random = seededRandom(setCount)
  const sets = Array.from({ length: setCount }, (_, set) => set)
  const zones = [...sets.map((set) => [set]), ...sets.slice(1).map((set) => [set, earlier(set, random)])].map(zoneOf)
  return request({ A: 1 }, { setCount, zones, weights: zones.map(() => 1000 ** random()) })
}
const previous = (set) => set - 1

test.each([
  ['A AB B BC C', 0],
  ['A AB ABC BC C CD', 0],
  ['AB AC AD B', 0],
  ['A AB B BC C AC', 1],
  ['A B C AB AC BC ABC', 0],
  ['AC AD BC BD', 1],
])('along a tree, %s has %i extra pieces', (zones, count) => {
  expect(zoneTreeOf(description(zones)).extraPieces).toBe(count)
})

describe.each([
  ['chain', previous],
  ['hub', () => 0],
  ['tree', (set, random) => Math.floor(set * random())],
])('a %s', (_, earlier) => {
  test.each([20, 128])('of %i uneven sets is true, with one curve for each', (setCount) => {
    const asked = overlapping(setCount, earlier)
    const [drawing] = drawCurves(asked, 'auto')
    expectTrue(drawing, asked)
    expect(drawing.flat()).toHaveLength(setCount)
  })
})

test('a short chain is relaxed until its sets are round and cross', () => {
  const asked = overlapping(20, previous)
  const [relaxed, built] = [...drawTree(zoneTreeOf(asked), asked)].filter((_, i, all) => !i || i === all.length - 1)
  expect(roundnessOf(relaxed)).toBeGreaterThan(0.8)
  expect(readBack(relaxed).wellFormedness.concurrency).toBeLessThan(readBack(built).wellFormedness.concurrency / 4)
})

test('a long chain is coiled', () => {
  const [drawing] = drawCurves(overlapping(128, previous), 'auto')
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  expect(Math.abs(Math.log((x1 - x0) / (y1 - y0)))).toBeLessThan(0.3)
})

test('buds that dozens of sets would run round are not offered', () => {
  const nest = Array.from({ length: 100 }, (_, depth) => 2n ** BigInt(depth + 1) - 1n)
  const zones = nest.flatMap((zone) => [zone, zone | zoneOf([100])])
  const asked = request({ A: 1 }, { setCount: 101, zones, weights: zones.map(() => 1) })
  expect(meshOfTree(zoneTreeOf(asked), asked)).toBeDefined()
  expect([...drawTree(zoneTreeOf(asked), asked)]).toEqual([])
})
