import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packBoxes } from '../../../src/layout/arrange/pack.js'

const squares = (sides) => sides.map((side) => ({ x0: -side / 2, y0: -side / 2, x1: side / 2, y1: side / 2 }))

test('three equal parts make one row, in order', () => {
  expect(packBoxes(squares([10, 10, 10]), 2, 0).map(([x]) => x)).toEqual([-12, 0, 12])
})

test('small parts stack beside a large one', () => {
  const [large, a, b] = packBoxes(squares([10, 4, 4]), 1, 0)
  expect(a[0]).toBe(b[0])
  expect(a[0]).toBeGreaterThan(large[0])
})

test('parts always keep the gap', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 99 }), { minLength: 2, maxLength: 20 }), (sides) => {
      const at = packBoxes(squares(sides), 3, 0)
      for (const [i, [x, y]] of at.entries())
        for (const [j, [u, v]] of at.slice(0, i).entries())
          expect(Math.max(Math.abs(x - u), Math.abs(y - v)) - (sides[i] + sides[j]) / 2).toBeGreaterThan(3 - 1e-9)
    }),
    { seed: 1 },
  )
})
