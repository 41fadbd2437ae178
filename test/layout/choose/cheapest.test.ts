import { expect, test, vi } from 'vitest'
import { cheapest } from '../../../src/layout/choose/cheapest.js'

const option = (value, floor, cost) => ({
  floor,
  make: vi.fn(() => (cost === undefined ? undefined : { value, cost })),
})

test('the least cost wins, and the earlier of two that tie', () => {
  expect(cheapest([option('a', 0, 5), option('b', 1), option('c', 1, 3), option('d', 2, 3)]).value).toBe('c')
})

test('an option that could not win is never made, and one that could is told what to beat', () => {
  const [, hopeless, open] = [option('a', 0, 2), option('b', 2, 2), option('c', 1, 4)]
  cheapest([option('a', 0, 2), hopeless, open])
  expect(hopeless.make).not.toHaveBeenCalled()
  expect(open.make).toHaveBeenCalledWith(2)
})

test('what costs without bound is never chosen', () => {
  expect(cheapest([option('a', 0, Infinity)])).toBeUndefined()
})
