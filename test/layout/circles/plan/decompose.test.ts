import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decompose } from '../../../../src/layout/circles/plan/decompose.js'
import { membershipOf } from '../../../../src/layout/circles/plan/membership.js'
import { planCircles } from '../../../../src/layout/circles/plan/orders.js'
import { bit, setsOf, zoneOf } from '../../../../src/sets/zone.js'
import { orders, upToFourSets } from '../../../four.js'
import { description } from '../../../support.js'
import { isInductivelyPierced, randomPierced, requestFor } from '../support.js'

const VENN = 'A B AB C AC BC ABC'

test('1, 3, 11 and 59 descriptions of one to four sets are inductively pierced', () => {
  const pierced = upToFourSets().filter(isInductivelyPierced)
  expect([1, 2, 3, 4].map((sets) => pierced.filter(({ setCount }) => setCount === sets).length)).toEqual([1, 3, 11, 59])
})

/** The same for descriptions that differ only in the names of their sets. */
function shapeOf(zones, setCount) {
  const renamed = (order) =>
    zones
      .map((zone) => String(zoneOf(setsOf(zone).map((set) => order[set]))))
      .sort()
      .join()
  return orders([...Array(setCount).keys()])
    .map(renamed)
    .sort()[0]
}

/** Every way to add `set` as a base, single or double piercing (piercings-2011 Definitions 6.1, 5.3 and 5.4). */
function piercingsOf(zones, set) {
  const steps = [0n, ...Array.from({ length: set }, (_, other) => bit(other))]
  return zones
    .flatMap((zone) => steps.flatMap((a) => steps.map((b) => [...new Set([zone, zone ^ a, zone ^ b, zone ^ (a | b)])])))
    .filter((cluster) => cluster.every((zone) => zones.includes(zone)))
    .map((cluster) => [...zones, ...cluster.map((zone) => zone | bit(set))])
}

test('those are just the ones that piercings build, even with no limit on double piercings', () => {
  const pierced = upToFourSets().filter(isInductivelyPierced)
  let built = new Map([['', [0n]]])
  for (let sets = 1; sets <= 4; sets++) {
    const larger = [...built.values()].flatMap((zones) => piercingsOf(zones, sets - 1))
    built = new Map(larger.map((zones) => [shapeOf(zones, sets), zones]))
    const recognised = pierced.filter(({ setCount }) => setCount === sets)
    expect(new Set(recognised.map(({ zones }) => shapeOf([0n, ...zones], sets)))).toEqual(new Set(built.keys()))
  }
})

test.each([
  ['piercings-2011 Fig. 9', 'A B AB AC ABC ACD ABCD'],
  ['piercings-2011 Fig. 12', 'A B AB C CD'],
  ['piercings-2011 Fig. 13', 'A B AB BC ABC'],
  ['piercings-2011 Fig. 14', `${VENN} CD ACD BCD ABCD`],
  ['piercings-2011 Fig. 15', `${VENN} CD ACD BCD ABCD BE ABE`],
  ['circles-2012 Fig. 4', 'A B AB AC ABC'],
  ['circles-2012 Fig. 17', `${VENN} D AD BD ABD`],
  ['circles-2012 Fig. 18', `${VENN} D AD BD ABD DE ADE BDE ABDE AF ABF ACF ABCF`],
])('%s is pierced', (_, zones) => {
  expect(isInductivelyPierced(description(zones))).toBe(true)
})

test.each([
  ['three double piercings of two sets (piercings-2011 Fig. 18)', `${VENN} D AD BD ABD E AE BE ABE`],
  ['two double piercings side by side in a third', `${VENN} CD ACD BCD ABCD CE ACE BCE ABCE`],
  ['a triple piercing (piercings-2011 §8)', `${VENN} D AD BD ABD CD ACD BCD ABCD`],
  ['piercings-2011 Fig. 30', `${VENN} AD ACD E BE CE BCE ABE ABCE`],
  ['circles-2012 Fig. 5', 'AB AC BC'],
  ['a ring', 'A B C D AB BC CD AD'],
  ['two equal sets', 'AB'],
])('%s is refused', (_, zones) => {
  expect(isInductivelyPierced(description(zones))).toBe(false)
})

test('whatever is built from piercings is recognised, in any order of removal', () => {
  for (let seed = 0; seed < 200; seed++) {
    const membership = membershipOf(randomPierced(3 + (seed % 12), seed))
    const sets = [...membership.members.keys()]
    expect(decompose(membership, sets).pierced).toBe(true)
    expect(decompose(membership, sets.toReversed()).pierced).toBe(true)
  }
})

test('pseudo-piercings tell the same clusters available as keeping track of the crossings does', () => {
  const verdicts = new Set()
  fc.assert(
    fc.property(fc.integer({ min: 3, max: 8 }), fc.nat(), fc.nat(), (setCount, seed, choice) => {
      const { zones } = randomPierced(setCount, seed)
      const all = new Set([0n, ...zones])
      const squares = zones
        .flatMap((top) => setsOf(top).flatMap((a) => setsOf(top).map((b) => [top, bit(a), bit(b)])))
        .map(([top, a, b]) => [...new Set([top, top ^ a, top ^ b, top ^ (a | b)])])
        .filter((square) => square.length === 4 && square.every((zone) => all.has(zone)))
      const added = squares[choice % squares.length].map((zone) => zone | bit(setCount))
      const larger = { setCount: setCount + 1, zones: [...zones, ...added] }
      const { hatched, extraCurves } = planCircles(requestFor(larger))
      verdicts.add(isInductivelyPierced(larger))
      expect(isInductivelyPierced(larger)).toBe(hatched + extraCurves === 0)
    }),
    { seed: 1, numRuns: 300 },
  )
  expect(verdicts.size).toBe(2)
})

test('a set is removed before any that contains it (circles-2012 Fig. 23)', () => {
  const { order } = decompose(membershipOf(description('AC B AB')), [2, 1, 0])
  expect(order.indexOf(0)).toBeLessThan(order.indexOf(2))
})
