import { expect, test } from 'vitest'
import { Spacing } from '../../../src/layout/boxes/lengths/spacing.js'

const chain = (...lengths) => lengths.map((length, i) => ({ from: i, to: i + 1, length }))
const lengthsOf = (links) => links.map(({ length }) => Number(length.toFixed(4)))

test('the span is the longest path', () => {
  expect(new Spacing(3, [{ from: 0, to: 2, length: 4 }, ...chain(1, 2)]).span()).toBe(4)
})

test('slack goes to the shortest first, and then to equals together', () => {
  const links = chain(1, 5, 20)
  new Spacing(4, links).stretch(links, 34)
  expect(lengthsOf(links)).toEqual([7, 7, 20])
})

test('a link stops at its limit, and one beside a longer path still grows', () => {
  const [beside, ...links] = [{ from: 0, to: 2, length: 1 }, ...chain(1, 1)]
  new Spacing(3, [beside, ...links]).stretch([beside, ...links], 10, (link) => (link === links[0] ? 2 : Infinity))
  expect(lengthsOf([beside, ...links])).toEqual([10, 2, 8])
})
