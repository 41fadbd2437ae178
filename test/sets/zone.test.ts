import { expect, test } from 'vitest'
import { has, setsOf, zoneOf } from '../../src/sets/zone.js'

test('a zone holds any of 128 sets', () => {
  const sets = [0, 29, 30, 31, 32, 64, 127]
  expect(setsOf(zoneOf(sets))).toEqual(sets)
  expect([has(zoneOf(sets), 127), has(zoneOf(sets), 126)]).toEqual([true, false])
})
