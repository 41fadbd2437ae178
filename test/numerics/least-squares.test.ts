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

test('stays behind a wall of infinite cost, and does not start from beyond it', () => {
  const from = (start) => {
    const x = Float64Array.of(start)
    const evaluate = (sum) => {
      sum.slope(0, 1)
      sum.add(x[0] - 2, 1, x[0] < 1 ? undefined : Infinity)
    }
    minimise(x, evaluate, { steps: 200, stall: 1e-9, inertia: Float64Array.of(1) })
    return x[0]
  }
  expect(from(0)).toBeGreaterThan(0.99)
  expect(from(0)).toBeLessThan(1)
  expect(from(1.1)).toBe(1.1)
})

test('gives the same digits whatever was minimised before', () => {
  const size = 24
  const springs = (apart) => {
    const x = Float64Array.from({ length: size }, (_, i) => Math.sin(i))
    const evaluate = (sum) => {
      for (let i = 0; i < size; i++)
        for (const j of apart.map((by) => (i + by) % size)) {
          sum.slope(i, x[j])
          sum.slope(j, x[i])
          sum.add(x[i] * x[j] - Math.cos(i + j), 1)
        }
    }
    minimise(x, evaluate, { steps: 8, stall: 0, inertia: new Float64Array(size).fill(1) })
    return x
  }
  const alone = springs([3, 9])
  springs([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
  expect(springs([3, 9])).toEqual(alone)
})
