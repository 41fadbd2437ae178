import { expect, test } from 'vitest'
import { completions, eulerCharacteristic, mayBeDrawn } from '../../../src/layout/fit/obstacles.js'
import { seededRandom } from '../../../src/numerics/random.js'
import { bit } from '../../../src/sets/zone.js'
import { description, request } from '../../support.js'
import { randomEllipses, requestFor, targetOf, venn } from './support.js'

const masks = (text) => description(text).zones.map(Number)

test('whatever has been drawn is never ruled out', () => {
  const random = seededRandom(1)
  for (let round = 0; round < 300; round++) {
    const asked = requestFor(randomEllipses(3 + (round % 5), random, 3 * (round % 2)))
    expect(mayBeDrawn(targetOf(asked), round % 2 ? 'ellipses' : 'circles')).toBe(true)
  }
})

test.each([
  ['a zone two curves from any other', 'A B C ABC', 'ellipses'],
  ['a set in two pieces', 'A B AC BC', 'ellipses'],
  ['an overlap without a crossing', 'A B AB BC ABC C AD ACD', 'ellipses'],
  ['more zones than crossings', venn('ABCD'), 'circles'],
])('%s is ruled out', (_, zones, kind) => {
  expect(mayBeDrawn(targetOf(request(zones)), kind)).toBe(false)
})

test('zones of more than thirty sets have to hang together too', () => {
  const chain = Array.from({ length: 40 }, (_, set) => (set ? [bit(set), bit(set) | bit(set - 1)] : [1n])).flat()
  const may = (zones) => mayBeDrawn(targetOf({ setCount: 40, zones, weights: zones.map(() => 1) }), 'circles')
  expect(may(chain)).toBe(true)
  expect(may([...chain, bit(3) | bit(20) | bit(37)])).toBe(false)
})

test('completions come shortest first', () => {
  const [none, one] = completions([0, ...masks('A B AC BC')], 3, 1)
  expect(none).toEqual([])
  expect(one).toEqual([masks('C')])
})

test.each([
  ['A B AB', 1],
  ['A B', 2],
  ['A B C AB BC AC', 0],
  [venn('ABCD'), 1],
])('islands less holes of %s are %i', (zones, characteristic) => {
  expect(eulerCharacteristic(masks(zones))).toBe(characteristic)
})
