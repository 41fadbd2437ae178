import { expect, test } from 'vitest'
import { tablesIn, tiledPartsOf } from '../../src/sets/tables.js'
import { description } from '../support.js'

const letters = (sets) => sets.map((set) => 'ABCDEFG'[set] ?? '').join('')
const tables = (zones) =>
  tablesIn(description(zones)).map(
    ({ whole, strips, bands }) => `${letters([whole])}=${letters(strips)}/${letters(bands)}`,
  )

test.each([
  ['a set across a partition', 'AB AC ABD ACD', ['A=BC/D']],
  ['one that reaches outside', 'AB AC ABD ACD D', ['A=BC/D']],
  ['two partitions', 'ABD ABE ACD ACE', ['A=BC/DE']],
  ['two without a whole, of which the first written gives the strips', 'AD AE BD BE CD CE', ['=ABC/DE']],
  ['strips without a whole', 'A B AC BC', ['=AB/C']],
  ['crossed tiles, which gather at the first of them', 'AB AC AD AE ACF AEF', ['A=BCED/F']],
  ['a table in another set', 'A ABC ABD ABCE ABDE', ['B=CD/E']],
  ['equal sets, which are one band', 'AB AC ABDE ACDE', ['A=BC/D']],
  ['a partition that nothing crosses', 'AB AC', []],
  ['one that two sets cross', 'AB AC ABD ACD ABE ACE', []],
  ['sets that only overlap', 'A B AB', []],
])('%s: %s is %j', (_, zones, found) => expect(tables(zones)).toEqual(found))

test('a strip that meets no other set is in one part with the rest', () => {
  expect(tiledPartsOf(description('A B D AC BC')).map(({ sets }) => letters(sets))).toEqual(['ABCD'])
  expect(tiledPartsOf(description('A B AB C')).map(({ sets }) => letters(sets))).toEqual(['AB', 'C'])
})
