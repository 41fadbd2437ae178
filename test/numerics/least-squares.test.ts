import { expect, test } from 'vitest'
import { minimise } from '../../src/numerics/least-squares.js'

function rosenbrock(steps) {
  const x = Float64Array.of(-1.2, 1)
  let calls = 0
  const evaluate = (sum) => {
    calls++
    sum.slope(1, 1)
    sum.slope(0, -2 * x[0])
    sum.add(x[1] - x[0] ** 2, 100)
    sum.slope(0, -1)
    sum.add(1 - x[0], 1)
  }
  const cost = minimise(x, evaluate, { steps, stall: 1e-6, enough: 1e-20, inertia: Float64Array.of(1, 1) })
  return { x, cost, calls }
}

test('follows a curved valley to its minimum', () => {
  expect([...rosenbrock(100).x]).toEqual([expect.closeTo(1, 8), expect.closeTo(1, 8)])
})

test('keeps to its budget, and ends where the cost is the one it returns', () => {
  for (let steps = 1; steps < 12; steps++) {
    const { x, cost, calls } = rosenbrock(steps)
    expect(calls).toBeLessThanOrEqual(steps)
    expect(cost).toBeCloseTo(100 * (x[1] - x[0] ** 2) ** 2 + (1 - x[0]) ** 2, 10)
  }
})
