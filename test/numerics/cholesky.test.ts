import { expect, test } from 'vitest'
import { solveCholesky } from '../../src/numerics/cholesky.js'

test('solves a system from its lower triangle', () => {
  const matrix = Float64Array.of(4, NaN, NaN, 0, 3, NaN, 1, -1, 2)
  const vector = Float64Array.of(7, 3, 5)
  expect(solveCholesky(matrix, vector, 3)).toBe(true)
  expect([...vector]).toEqual([1, 2, 3].map((value) => expect.closeTo(value, 12)))
})

test('refuses a matrix that is not positive definite', () => {
  expect(solveCholesky(Float64Array.of(1, 2, 2, 1), Float64Array.of(1, 1), 2)).toBe(false)
})
