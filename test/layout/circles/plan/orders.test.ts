import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planCircles } from '../../../../src/layout/circles/index.js'
import { has } from '../../../../src/sets/zone.js'
import { upToFourSets } from '../../../four.js'
import { request, zone } from '../../../support.js'
import { compacted, drawn, isInductivelyPierced, requestFor } from '../support.js'

test.each([
  ['Fig. 21', 'A B AC ABC ABD BD', ['AB']],
  ['Fig. 22', 'A B C AC BC ABC', ['AB']],
  ['Fig. 23', 'AC B AB', ['A']],
])('circles-2012 %s needs one more zone', (_, zones, added) => {
  expect(drawn(request(zones))).toMatchObject({ added: added.map(zone), extraCurves: 0 })
})

test('circles-2012 Fig. 5 needs two more zones and a split', () => {
  expect(drawn(request('AB AC BC'))).toMatchObject({ hatched: 2, extraCurves: 1 })
})

test('a Venn diagram of four sets splits one of them in two double piercings (circles-2012 §9.4)', () => {
  expect(drawn(request('A B AB C AC BC ABC D AD BD ABD CD ACD BCD ABCD'))).toMatchObject({ hatched: 0, extraCurves: 1 })
})

test('a third double piercing of two sets is split, as both crossings are taken', () => {
  expect(drawn(request('A B AB C AC BC ABC D AD BD ABD E AE BE ABE'))).toMatchObject({ hatched: 0, extraCurves: 1 })
})

test('one hatched zone is preferred to a set in two pieces', () => {
  expect(drawn(request('A B C AB AC BC'))).toMatchObject({ added: [zone('ABC')], extraCurves: 0 })
})

test('with unique-labels, so are several', () => {
  expect(drawn(request('AB AC BC', { require: ['unique-labels'] }))).toMatchObject({ hatched: 4, extraCurves: 0 })
})

test('up to four sets, exactly the pierced descriptions need nothing added, and the rest need little', () => {
  const all = upToFourSets()
  const flaws = all.map((one) => planCircles(requestFor(one))).map((plan) => plan.hatched + plan.extraCurves)
  expect(flaws.map((count) => count === 0)).toEqual(all.map(isInductivelyPierced))
  expect(flaws.reduce((a, b) => a + b) / all.length).toBeLessThan(2.9)
})

test('containment and disjointness survive recomposition (circles-2012 Theorem 9.2)', () => {
  const masks = fc.uniqueArray(fc.integer({ min: 1, max: 127 }), { minLength: 1, maxLength: 10 })
  fc.assert(
    fc.property(masks, fc.nat(9), fc.subarray(['unique-labels']), (numbers, seed, require) => {
      const asked = requestFor(compacted(numbers), { seed, require })
      const { zones, circles } = drawn(asked)
      const meet = (all, a, b) => all.some((one) => has(one, a) && has(one, b))
      const leaves = (all, a, b) => all.some((one) => has(one, a) && !has(one, b))
      for (const a of circles.keys())
        for (const b of circles.keys()) {
          expect(meet(zones, a, b)).toBe(meet(asked.zones, a, b))
          if (leaves(asked.zones, b, a)) expect(leaves(zones, a, b)).toBe(leaves(asked.zones, a, b))
        }
    }),
    { seed: 1, numRuns: 150 },
  )
})
