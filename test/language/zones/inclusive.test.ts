import fc from 'fast-check'
import { expect, test } from 'vitest'
import { clean, errors, range, read, said } from '../support.js'

const inclusive = { sizes: 'inclusive' }

test('totals become zones', () => {
  expect(clean('A = 10\nB = 3\nA & B = 3', inclusive).sizes).toEqual({ A: 7, 'A&B': 3 })
  expect(clean('A < B\nA = 10\nB = 30', inclusive).sizes).toEqual({ 'A&B': 10, B: 20 })
})

test('an intersection that is not listed holds only the listed ones within it', () => {
  expect(clean('A = 5\nB = 5\nC = 5\nA & B & C = 2', inclusive).sizes).toEqual({ A: 3, B: 3, C: 3, 'A&B&C': 2 })
})

test('decimals leave no slivers', () => {
  expect(clean('A = 0.3\nB = 0.3\nC = 0.2\nA & B = 0.1\nA & C = 0.2', inclusive).sizes).toEqual({
    B: 0.2,
    'A&B': 0.1,
    'A&C': 0.2,
  })
})

test('an impossible total shows the sum', () => {
  const problems = errors('A = 10\nB = 8\nC = 9\nA & B = 7\nA & C = 6', inclusive)
  expect(said(problems)).toMatch(/^1:1 impossible-sizes The total of “A” is 10.* 7 in “A & B” \+ 6 in “A & C” = 13\./)
  expect(said(errors('A = 5\nB = 5\nC = 5\nA & B = 0\nA & B & C = 2', inclusive))).toMatch(/^4:1 impossible-sizes/)
})

test('a total that is missing, or a text with no zone left, gets a warning', () => {
  expect(said(read('A = 5\nA & B = 2', inclusive).warnings)).toMatch(/missing-total “B”/)
  expect(said(read('A = 2 "x"\nB = 5\nA & B = 2', inclusive).warnings)).toMatch(/lost-text/)
})

test('the totals of any sizes give those sizes back', () => {
  const masks = range(15, (i) => i + 1)
  const name = (mask) => [...'ABCD'].filter((_, i) => (mask >> i) & 1).join('&')
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 15, maxLength: 15 }), (tenths) => {
      fc.pre(tenths.some(Boolean))
      const total = (mask) => masks.reduce((sum, zone) => sum + ((zone & mask) === mask ? tenths[zone - 1] : 0), 0) / 10
      const wanted = masks.filter((mask) => tenths[mask - 1]).map((mask) => [name(mask), tenths[mask - 1] / 10])
      expect(read(masks.map((mask) => `${name(mask)} = ${total(mask)}`).join('\n'), inclusive).sizes).toEqual(
        Object.fromEntries(wanted),
      )
    }),
    { seed: 1 },
  )
})
