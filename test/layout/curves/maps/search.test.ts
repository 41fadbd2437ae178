import { describe, expect, test } from 'vitest'
import { contoursOf } from '../../../../src/layout/curves/maps/contours.js'
import { searchMaps } from '../../../../src/layout/curves/maps/search.js'
import { measureMap } from '../../../../src/layout/curves/maps/well-formedness.js'
import { orbits } from '../../../../src/layout/curves/plane-map.js'
import { type Condition, MEASURE_OF, unmet } from '../../../../src/sets/conditions.js'
import { upToFourSets } from '../../../four.js'
import { measures } from '../../../regions/support.js'
import { request } from '../../../support.js'
import { chain, overlapping, randomRequest, requestFor } from './samples.js'
import { validate } from './validate.js'

const VENN_4 = 'A B C D AB AC AD BC BD CD ABC ABD ACD BCD ABCD'
const RING = 'A B C D AB BC CD AD'

describe.each(['dual', 'inductive'] as const)('the %s method', (method) => {
  function mapFor(asked: ReturnType<typeof request>) {
    const maps = searchMaps(asked, method, 3)
    for (const map of maps) validate(map, asked)
    return maps[0]
  }

  test.each([
    ['one set', 'A'],
    ['Venn 3', 'A B C AB AC BC ABC'],
    ['area-proportional-2011 Fig. 6', 'A B AB C AC'],
    ['area-proportional-2011 Fig. 10', { A: 8, B: 5, AB: 3, BC: 3, ABC: 2 }],
    ['dual-graph-2010 Fig. 4', 'A B AB BC'],
  ])('draws %s well-formed', (_, zones) => {
    expect(measureMap(mapFor(request(zones)))).toEqual(measures())
  })

  test('draws the description that circles cannot with one curve a set and one shared edge', () => {
    const map = mapFor(request({ A: 10, B: 10, AC: 10, BC: 10 }))
    expect(measureMap(map)).toMatchObject({ concurrency: 1, nonSimple: 0, duplicateLabels: 0, disconnectedZones: 0 })
  })

  test('lets nested and disjoint parts float free', () => {
    const map = mapFor(request('A B AB ABC ABD ABCD E EF'))
    expect(measureMap(map)).toEqual(measures())
    expect(orbits(map, (h) => map.next[h])).toHaveLength(map.zones.length + 3)
  })

  test('draws a long chain well-formed', () => {
    expect(measureMap(mapFor(overlapping(40, chain(40))))).toEqual(measures())
  })

  test('draws descriptions of up to four sets with hardly an extra curve', () => {
    const sample = upToFourSets().filter((_, i) => i % 12 === 0)
    let extra = 0
    for (const { setCount, zones } of sample) {
      const map = mapFor(requestFor(setCount, zones))
      for (let set = 0; set < setCount; set++) extra += contoursOf(map, set).length - 1
    }
    expect(extra / sample.length).toBeLessThan(method === 'dual' ? 0.01 : 0.1)
  })

  test.each([
    [6, 12, 0.4],
    [12, 25, 0.15],
    [70, 8, 0.5],
  ])('draws any %i sets in %i zones', (sets, zones, density) => {
    for (let seed = 0; seed < 4; seed++) expect(mapFor(randomRequest(seed, sets, zones, density))).toBeDefined()
  })

  test('gives the same maps for a seed, and others for another', () => {
    const maps = (seed: number) => searchMaps(request(VENN_4, { seed }), method, 3)
    expect(maps(1)).toEqual(maps(1))
    expect(maps(1)).not.toEqual(maps(2))
  })

  test('gives no more maps than were asked for, and none twice', () => {
    expect(searchMaps(randomRequest(1, 6, 16, 0.4), method, 2).length).toBeLessThanOrEqual(2)
    expect(searchMaps(request('A B AB'), method, 5)).toHaveLength(1)
  })

  test.each<[string, Condition[]]>([
    [VENN_4, Object.keys(MEASURE_OF) as Condition[]],
    [RING, ['no-concurrency', 'no-triple-points', 'crossings', 'unique-labels', 'simple']],
    [RING, ['no-concurrency', 'connected-zones', 'unique-labels']],
    ['A B C AB AC BC', ['no-concurrency', 'connected-zones', 'unique-labels']],
    ['A B C AB AC BC', ['no-triple-points']],
  ])('draws %s under %j', (zones, require) => {
    expect(unmet(require, measureMap(mapFor(request(zones, { require }))))).toEqual([])
  })

  test('comes as near as it can to conditions that cannot be met', () => {
    // No zone differs from ABC in one set only, so its border has to be shared.
    const require: Condition[] = ['no-concurrency', 'connected-zones']
    expect(unmet(require, measureMap(mapFor(request('A B C ABC', { require }))))).toEqual(['no-concurrency'])
  })
})
