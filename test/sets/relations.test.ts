import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Hierarchy, inReadingOrder } from '../../src/sets/relations.js'
import { bit, has } from '../../src/sets/zone.js'
import { zone } from '../support.js'

test('zones are read from the shallow to the deep', () => {
  expect(inReadingOrder(['BC', 'ABC', 'B', 'AD', 'A'], zone)).toEqual(['A', 'B', 'AD', 'BC', 'ABC'])
})

test('the zones of groups are the parts of their closures that hold their own supersets', () => {
  const all = Array.from({ length: 63 }, (_, i) => BigInt(i + 1))
  const pairs = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 6 })
  fc.assert(
    fc.property(pairs, fc.array(fc.constantFrom(...all), { maxLength: 4 }), (nestings, groups) => {
      const hierarchy = new Hierarchy(6)
      for (const [inner, outer] of nestings) hierarchy.nest(bit(inner), bit(outer))
      const closed = all.filter((sets) => nestings.every(([inner, outer]) => !has(sets, inner) || has(sets, outer)))
      const closures = groups.map((group) => closed.find((sets) => (sets & group) === group))
      const wanted = closed.filter((sets) => closures.some((closure) => (closure & sets) === sets))
      expect(new Set(hierarchy.zonesOf(groups, 100))).toEqual(new Set(wanted))
    }),
    { seed: 1 },
  )
})

test('it stops just past the limit', () => {
  expect(new Hierarchy(128).zonesOf([bit(128) - 1n], 10)).toHaveLength(11)
})
