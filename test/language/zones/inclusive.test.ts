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

const nest = (sizes) =>
  sizes.flatMap((size, i) => [`S${i} = ${size}`, ...range(i, (outer) => `S${outer} & S${i} = ${size}`)]).join('\n')

test('totals and pairs that settle the diagram are solved', () => {
  expect(clean(nest([100, 40, 10.5, 0.1]), inclusive).sizes).toEqual({
    S0: 60,
    'S0&S1': 29.5,
    'S0&S1&S2': 10.4,
    'S0&S1&S2&S3': 0.1,
  })
  expect(clean(nest(range(60, (i) => 600 - 10 * i)), inclusive).zones.map(({ size }) => size)).toEqual(
    range(60, () => 10),
  )
  const chain = 'A = 9\nB = 5\nC = 2\nA & B = 5\nB & C = 2\nX = 3\nY = 3\nX & Y = 1'
  expect(clean(chain, inclusive).sizes).toEqual({ A: 4, 'A&B': 3, 'A&B&C': 2, X: 2, Y: 2, 'X&Y': 1 })
  const corner = 'A = 10\nB = 10\nC = 3\nA & B = 2\nA & C = 2\nB & C = 3'
  expect(clean(corner, inclusive).sizes).toEqual({ A: 8, B: 7, 'B&C': 1, 'A&B&C': 2 })
})

test('where several diagrams fit, the error says which overlap to give', () => {
  const totals = 'A = 10\nB = 20\nC = 20\nA & B = 7\nA & C = 6'
  expect(said(errors(`${totals}\nB & C = 5`, inclusive))).toMatch(/“A & B & C”, which can be from 3 to 5\.$/)
  expect(said(errors(totals, inclusive))).toMatch(/“B & C”, which can be from 3 to 19\.$/)
  expect(said(errors(`${totals}\nB & C = 2`, inclusive))).toMatch(/Raise the total/)
})

test('totals and pairs alone give sizes that meet them, or name an overlap', () => {
  const masks = range(15, (i) => i + 1)
  const letters = (mask) => [...'ABCD'].filter((_, i) => (mask >> i) & 1)
  const given = masks.filter((mask) => letters(mask).length < 3)
  fc.assert(
    fc.property(fc.array(fc.constantFrom(0, 0, 0, 1, 2, 7), { minLength: 15, maxLength: 15 }), (sizes) => {
      fc.pre(sizes.some(Boolean))
      const total = (mask) => masks.reduce((sum, zone) => sum + ((zone & mask) === mask ? sizes[zone - 1] : 0), 0)
      let found: [string, number][]
      try {
        found = Object.entries(
          read(given.map((mask) => `${letters(mask).join(' & ')} = ${total(mask)}`).join('\n'), inclusive).sizes,
        )
      } catch (error) {
        expect(error.hint).toMatch(/Give the size of “\w & \w & \w.*from/)
        return
      }
      for (const mask of given) {
        const within = found.filter(([name]) => letters(mask).every((letter) => name.includes(letter)))
        expect(within.reduce((sum, [, size]) => sum + size, 0)).toBeCloseTo(total(mask), 6)
      }
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a small total is not lost beside a huge one', () => {
  const totals = 'A = 1e30\nB = 5\nC = 2\nA & B = 5\nA & C = 2\nB & C = 2'
  expect(said(errors(totals, inclusive))).toMatch(/impossible-sizes/)
})
