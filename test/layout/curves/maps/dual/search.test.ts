import { expect, test } from 'vitest'
import { dualMaps } from '../../../../../src/layout/curves/maps/dual/search.js'
import { measureMap } from '../../../../../src/layout/curves/maps/well-formedness.js'
import { measures } from '../../../../regions/support.js'
import { request, zone } from '../../../../support.js'
import { chain, overlapping, requestFor } from '../samples.js'

test('closes a ring of sets round a gap', () => {
  const [map] = dualMaps(overlapping(24, [...chain(24), [0, 23]]), 1)
  expect(measureMap(map)).toEqual(measures({ disconnectedZones: 1 }))
  expect(map.zones.filter((one) => one === 0n)).toHaveLength(2)
})

test('has three curves cross at a point rather than share edges', () => {
  expect(measureMap(dualMaps(request('A B C AB AC BC'), 1)[0])).toEqual(measures({ triplePoints: 1 }))
})

test('draws Venn 5 with one simple curve a set', () => {
  const zones = Array.from({ length: 31 }, (_, i) => BigInt(i + 1))
  expect(measureMap(dualMaps(requestFor(5, zones), 1)[0])).toMatchObject({ nonSimple: 0, duplicateLabels: 0 })
})

test.each(['A', 'B', 'C', 'D'])('buries the small zone when all pairs overlap, as %s is', (small) => {
  const sizes = { A: 50, B: 50, C: 50, D: 50, AB: 1, AC: 1, AD: 1, BC: 1, BD: 1, CD: 1, [small]: 1 }
  const [{ face, zones }] = dualMaps(request(sizes), 1)
  const outermost = face.filter((_, h) => face[h ^ 1] === 0).map((left) => zones[left])
  for (const large of 'ABCD'.replace(small, '')) expect(outermost).toContain(zone(large))
})

test('splits a set when that is the only way to meet a condition', () => {
  const [map] = dualMaps(request('A B AC BC', { require: ['no-concurrency'] }), 1)
  expect(measureMap(map)).toMatchObject({ concurrency: 0 })
  expect(measureMap(map).duplicateLabels + measureMap(map).nonSimple).toBe(1)
})

test('draws a core that many sets share as a flower', () => {
  const sets = Array.from({ length: 40 }, (_, set) => set)
  expect(measureMap(dualMaps(overlapping(40, [sets]), 1)[0]).duplicateLabels).toBe(0)
})
