import { expect, test, vi } from 'vitest'
import { Budget } from '../../src/layout/budget.js'
import { drawCurves } from '../../src/layout/curves/index.js'
import { METHODS } from '../../src/layout/methods.js'
import { nestSized } from '../../src/layout/parts/nest-sized.js'
import { splitIntoParts } from '../../src/sets/parts.js'
import { request } from '../support.js'
import { expectTrue, roundnessOf } from './curves/expect.js'
import { layoutOf } from './support.js'

function overdrawn() {
  const budget = new Budget(1)
  budget.spend(1e9)
  return budget
}

test('the more sets a block has, the less is left for its searches', () => {
  expect(new Budget(10).affords(1e6)).toBe(true)
  expect(new Budget(128).affords(1e6)).toBe(false)
  expect(new Budget(128).isSpent).toBe(false)
})

test('a small part is drawn as well as ever after another has spent the budget', () => {
  const sizes = { A: 10, B: 10, AC: 10, BC: 10 }
  const [starved] = drawCurves(request(sizes, { budget: overdrawn() }), 'auto')
  const [usual] = drawCurves(request(sizes), 'auto')
  expect(starved).toEqual(usual)
})

test('a part that runs out is still true, and takes no further step', () => {
  const budget = overdrawn()
  vi.spyOn(budget, 'open').mockImplementation(() => {})
  const spend = vi.spyOn(budget, 'spend')
  const asked = request({ A: 4, B: 3, C: 5, AB: 2, BC: 1, AC: 2, ABC: 3 }, { budget })
  const [drawing] = drawCurves(asked, 'auto')
  expectTrue(drawing, asked)
  expect(drawing.flat()).toHaveLength(3)
  expect(spend).not.toHaveBeenCalled()
})

test('guests that do not fit are drawn again with their host only while the budget lasts', () => {
  const nest = (budget) => {
    const asked = request({ A: 1, AB: 10, AC: 10 }, { budget })
    return nestSized(splitIntoParts(asked), asked, { methods: METHODS.auto.sized, topology: 'auto' })[0]
  }
  expect(nest(new Budget(1)).outer).toHaveLength(3)
  expect(nest(overdrawn())).toBeUndefined()
})

const nestOf = (count: number, ...more: string[]) => {
  const names = Array.from({ length: count }, (_, i) => `S${i}`)
  const rings = names.map((_, i) => `${names.slice(0, i + 1).join(' & ')} = ${i % 3 ? 1 : 1000}`)
  return layoutOf([...rings, ...more.map((line) => `${names.join(' & ')} & ${line}`)].join('\n'))
}

test.each([12, 128])('a nest of %i uneven sets is exact circles', (count) => {
  const { kind, error, drawing } = nestOf(count)
  expect([kind, drawing.flat().length]).toEqual(['circles', count])
  expect(error.misplaced).toBeLessThan(1e-9)
})

test('a deep nest gives way round what does not fit in it', () => {
  const { inexact, drawing } = nestOf(12, 'A = 500', 'B = 500', 'A & B = 20')
  expect(inexact).toBe(false)
  expect(drawing.flat()).toHaveLength(14)
  expect(roundnessOf(drawing)).toBeGreaterThan(0.8)
})
