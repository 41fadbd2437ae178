import { expect, test } from 'vitest'
import { contoursOf } from '../../../../src/layout/curves/maps/contours.js'
import { inductiveMaps } from '../../../../src/layout/curves/maps/inductive/search.js'
import { originsOf } from '../../../../src/layout/curves/plane-map.js'
import { has } from '../../../../src/sets/zone.js'
import { mapOf, randomRequest } from './samples.js'

test('follows a curve through its crossings', () => {
  const venn = mapOf(['', [1, 7]], ['A', [0, 3]], ['AB', [2, 5]], ['B', [4, 6]])
  expect(contoursOf(venn, 0)).toEqual([[0, 5]])
  expect(contoursOf(venn, 1)).toEqual([[2, 6]])
})

test('gives a hole its own curve', () => {
  expect(contoursOf(mapOf(['', [1]], ['A', [0], [3]], ['', [2]]), 0)).toEqual([[0], [3]])
})

test('cuts a curve where it meets itself, from outside or from inside', () => {
  expect(contoursOf(mapOf(['', [1, 3]], ['A', [0]], ['A', [2]]), 0)).toEqual([[0], [2]])
  expect(contoursOf(mapOf(['', [1]], ['A', [0, 3]], ['', [2]]), 0)).toEqual([[0], [3]])
})

test('parts the border of every set into simple cycles', () => {
  for (let seed = 0; seed < 5; seed++) {
    const [map] = inductiveMaps(randomRequest(seed, 9, 30, 0.4), 1)
    const origins = originsOf(map)
    for (let set = 0; set < 9; set++) {
      const isInside = (h: number) => has(map.zones[map.face[h]], set)
      const cycles = contoursOf(map, set)
      expect(cycles.flat().sort((a, b) => a - b)).toEqual(
        [...map.next.keys()].filter((h) => isInside(h) && !isInside(h ^ 1)),
      )
      for (const cycle of cycles) {
        expect(new Set(cycle.map((h) => origins[h])).size).toBe(cycle.length)
        expect(cycle.map((h) => origins[h])).toEqual(cycle.map((_, i) => origins[cycle.at(i - 1)! ^ 1]))
      }
    }
  }
})
