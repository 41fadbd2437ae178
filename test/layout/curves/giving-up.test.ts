import { beforeEach, expect, test, vi } from 'vitest'
import { Budget } from '../../../src/layout/budget.js'
import { attemptMap, complete } from '../../../src/layout/curves/attempt.js'
import { drawCurves } from '../../../src/layout/curves/index.js'
import { searchMaps } from '../../../src/layout/curves/maps/search.js'
import { zoneOf } from '../../../src/sets/zone.js'
import { expectTrue } from './expect.js'
import { randomRequest, requestFor } from './maps/samples.js'

vi.mock('../../../src/layout/curves/attempt.js', { spy: true })
vi.mock('../../../src/layout/curves/maps/search.js', { spy: true })

beforeEach(() => vi.clearAllMocks())

/** Rows that cross columns. */
function grid(rows, columns) {
  const zones = Array.from({ length: rows * columns }, (_, i) => zoneOf([i % rows, rows + Math.floor(i / rows)]))
  return requestFor(rows + columns, zones)
}

/** Draws with uneven sizes and the budget of a block. */
function draw(asked, method = 'auto') {
  const weights = asked.zones.map((_, i) => 1000 ** (((i * 7) % 11) / 10))
  const budget = new Budget(asked.setCount)
  const sized = { ...asked, weights, proportional: true, budget }
  const [drawing] = drawCurves(sized, method)
  expectTrue(drawing, sized)
  return budget
}

test('the very largest parts get no search, unless a method is named', () => {
  draw(grid(2, 110))
  expect(searchMaps).not.toHaveBeenCalled()
  draw(grid(2, 110), 'dual')
  expect(searchMaps).toHaveBeenCalled()
})

test('a large map with many sets in pieces is not relaxed', () => {
  draw(randomRequest(1, 40, 140, 0.1))
  expect(searchMaps).toHaveBeenCalledOnce()
  expect(attemptMap).not.toHaveBeenCalled()
})

test('a map that the budget cannot finish is given up before the budget is spent', () => {
  const budget = draw(grid(4, 50))
  expect(vi.mocked(attemptMap).mock.results.map(({ value }) => value.cost)).toEqual([Infinity])
  expect(complete).not.toHaveBeenCalled()
  expect(budget.isOverdrawn).toBe(false)
})
