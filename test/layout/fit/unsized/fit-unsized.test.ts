import { expect, test } from 'vitest'
import { fitUnsized } from '../../../../src/layout/fit/index.js'
import { distinct, upToFourSets } from '../../../four.js'
import { request, zone } from '../../../support.js'
import { distance, kinds, read, spread, venn } from '../support.js'

/** Fits, and holds the result against the read-back. */
function fit(asked, kind, maxHatched) {
  const result = fitUnsized(asked, kind, maxHatched)
  if (!result) return undefined
  const reading = read(result.shapes)
  expect([...reading.zones.keys()]).toEqual(expect.arrayContaining(asked.zones))
  const hatched = reading.zones.size - asked.zones.length
  expect(hatched).toBeLessThanOrEqual(maxHatched)
  return { ...result, reading, hatched }
}

test.each([0, 1, 2, 3])('a ring of four is four equal circles in a square, with seed %i', (seed) => {
  const result = fit(request('A B C D AB BC CD AD', { seed }), 'ellipses', 2)
  const [a, b, c, d] = result.shapes
  expect([kinds(result), result.hatched]).toEqual(['cccc', 0])
  expect(spread(result.shapes.map(({ r }) => r))).toBeLessThan(0.01)
  expect(spread([distance(a, c), distance(b, d)])).toBeLessThan(0.02)
})

test('a ring of three is drawn in circles when asked, and otherwise in ellipses, which have far more room', () => {
  expect(kinds(fit(request('A B C AB BC AC'), 'circles', 0))).toBe('ccc')
  expect(kinds(fit(request('A B C AB BC AC'), 'ellipses', 0))).toBe('eee')
})

test.each([0, 1, 2])('a ring of four over a hub is symmetric, with seed %i', (seed) => {
  const { shapes } = fit(request('A B C D E AB BC CD AD AE BE CE DE ABE BCE CDE ADE', { seed }), 'ellipses', 0)
  const hub = shapes.pop()
  expect(hub.kind).toBe('circle')
  expect(spread(shapes.map((shape) => distance(shape, hub)))).toBeLessThan(0.03)
})

test.each(['ABCD', 'ABCDE'])('the Venn diagram of %s is the well-formed figure of congruent ellipses', (sets) => {
  const { shapes, upright, reading } = fit(request(venn(sets)), 'ellipses', 0)
  expect(upright).toBe(true)
  expect(new Set(shapes.map(({ rx, ry }) => `${rx} ${ry}`)).size).toBe(1)
  expect(Object.values(reading.wellFormedness).filter(Boolean)).toEqual([])
})

test('Venn 4 less a zone is the same figure with that zone hatched', () => {
  expect(fit(request(venn('ABCD').replace(' ABCD', '')), 'ellipses', 2)).toMatchObject({ hatched: 1, upright: true })
})

test('hatches no more than it has to, or is allowed to', () => {
  expect(fit(request('A B AC BC'), 'ellipses', 5).hatched).toBe(1)
  expect(fit(request('A B AC BC'), 'ellipses', 0)).toBeUndefined()
  expect(fit(request(venn('ABCD')), 'circles', 5)).toBeUndefined()
})

test('draws scattered zones when many may be hatched', () => {
  expect(fit(request('A B C D E F ABC CDE AEF ABCDEF'), 'ellipses', 50)).toBeDefined()
})

test('a heavier zone gets more room', () => {
  const { zones } = fit(request('A B C D AB BC CD AD', { weights: [1, 1, 1, 1, 4, 1, 1, 1] }), 'ellipses', 0).reading
  expect(zones.get(zone('AB')).area).toBeGreaterThan(2 * zones.get(zone('CD')).area)
})

test('keeps zones in one piece when that is required', () => {
  const sample = upToFourSets().filter((one, i) => i % 25 === 0 && distinct(one))
  const results = sample.flatMap((one) => {
    const asked = request('A', { ...one, weights: one.zones.map(() => 1), require: ['connected-zones'] })
    return fit(asked, 'ellipses', 2) ?? []
  })
  expect(results.length).toBeGreaterThan(10)
  for (const { reading } of results) expect(reading.wellFormedness.disconnectedZones).toBe(0)
})
