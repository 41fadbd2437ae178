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
