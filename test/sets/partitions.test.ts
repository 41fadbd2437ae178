import { expect, test } from 'vitest'
import { partitionsOf } from '../../src/sets/partitions.js'
import { description } from '../support.js'

const letters = (sets) => sets.map((set) => 'ABCDEF'[set]).join('')

test.each([
  ['AB AC', ['A=BC']],
  ['A AB AC', []],
  ['AB AC ABC', []],
  ['AB AC ABD ACD', ['A=BC']],
  ['AB ACD ACE', ['A=BC', 'C=DE']],
  ['ABD ABE ACD ACE', ['A=BC', 'A=DE']],
  ['ABC ABD', ['A=CD']],
  ['AB B AC', []],
])('%s has %j', (zones, found) => {
  expect(partitionsOf(description(zones)).map(({ whole, tiles }) => `${letters([whole])}=${letters(tiles)}`)).toEqual(
    found,
  )
})

test.each([
  ['two families that cross', 'AC AD BC BD', ['AB', 'CD']],
  ['a table with an empty cell', 'AC AD AE BC BD', ['AB', 'CDE']],
  ['sets that lie apart, and one across them', 'A B AC BC', ['AB']],
  ['those and one that it misses', 'A B D AC BC', ['ABD']],
  ['sets that only lie apart', 'A B C', []],
  ['a subset of one of them', 'A B AC', []],
  ['a set that reaches outside them', 'A B C AC BC', []],
  ['two sets across them', 'A B AC BC AD BD', []],
  ['three families', 'ACE ACF ADE ADF BCE BCF BDE BDF', []],
  ['a table and a set beside it', 'AC AD BC BD E', []],
  ['a table and a set within it', 'AC AD BC BD ACE BDE', []],
])('without a whole, %s: %s has %j', (_, zones, found) => {
  const partitions = partitionsOf(description(zones))
  expect(partitions.map(({ whole, tiles }) => [whole, letters(tiles)]).sort()).toEqual(
    found.map((tiles) => [undefined, tiles]),
  )
})

test('a chain is no table', () => {
  expect(partitionsOf(description('AB BC CD')).map(({ whole }) => whole)).not.toContain(undefined)
})

test('a second partition may have a tile within one of the first', () => {
  const partitions = partitionsOf(description('ABD ABE ABF ACD ACE')).filter(({ whole }) => whole === 0)
  expect(partitions.map(({ tiles }) => letters(tiles))).toEqual(['BC', 'DEF'])
})
