import { expect, test } from 'vitest'
import { upToFourSets } from './four.js'

test('the descriptions of up to four sets are as many as piercings-2011 Table 1 says, less the empty one', () => {
  const all = upToFourSets()
  expect([1, 2, 3, 4].map((most) => all.filter(({ setCount }) => setCount <= most).length)).toEqual([1, 5, 39, 1991])
  for (const { setCount, zones } of all) expect(zones.reduce((a, b) => a | b)).toBe(2n ** BigInt(setCount) - 1n)
})
