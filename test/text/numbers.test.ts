import { expect, test } from 'vitest'
import { numbersFor } from '../../src/text/numbers.js'
import { specOf } from '../labels/support.js'

const numbers = (...lines) => numbersFor(specOf(lines))

test('sizes are grouped, and free of floating-point noise', () => {
  expect([1234567.5, 0.1 + 0.2, 999].map(numbers('A = 1').size)).toEqual(['1,234,567.5', '0.3', '999'])
})

test('a language has its own separators', () => {
  const german = numbers('lang: de', 'A = 1')
  expect([german.size(12400.5), german.share(0.25)]).toEqual(['12.400,5', '25\u00a0%'])
})

test('a share is never rounded to none or all', () => {
  expect([0, 0.00004, 0.145, 0.9996, 1].map(numbers('A = 1').share)).toEqual(['0%', '0.004%', '15%', '99.96%', '100%'])
})

test('the total counts what is outside and what is left out', () => {
  expect(numbers('A = 10', 'B = 10', 'A & B = 1', 'min-size: 2', 'outside: 9').total).toBe(30)
})

test('percentages are written as they were given', () => {
  expect(numbers('A = 12.5%').size(12.5)).toBe('12.5%')
})

test('shares get a decimal only where whole ones would not seem to add up', () => {
  const equal = (count) => numbers('show: percent', ...Array.from({ length: count }, (_, i) => `S${i} = 1`))
  expect([3, 7, 8, 16].map((count) => equal(count).share(1 / count))).toEqual(['33%', '14.3%', '12.5%', '6.3%'])
})

test('sizes are written in the unit that they were given in, and never rounded', () => {
  expect([12e9, 2.6e9, 4e8, 1500, 999, 0, 1234567].map(numbers('A = $12B').size)).toEqual([
    '$12B',
    '$2.6B',
    '$400M',
    '$1.5k',
    '$999',
    '$0',
    '$1,234,567',
  ])
  expect(numbers('A = 3bn').size(9e9)).toBe('9bn')
  expect(numbers('A = $5000').size(5000)).toBe('$5,000')
})
