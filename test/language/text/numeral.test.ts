import { expect, test } from 'vitest'
import { clean, errors, read, said } from '../support.js'

test.each([
  ['1,200', 1200],
  ['1 200', 1200],
  ['1\u202f200', 1200],
  ['1_200', 1200],
  ["1'200", 1200],
  ['1’200.5', 1200.5],
  ['12,5', 12.5],
  ['0,125', 0.125],
  ['0.125', 0.125],
  ['1234,567', 1234.567],
  ['3.5e3', 3500],
  ['1.234E+3', 1234],
  ['1e-7', 1e-7],
  ['.5', 0.5],
  ['5.', 5],
  ['+5', 5],
  ['1,200.5', 1200.5],
  ['1.200,5', 1200.5],
  ['1 200,5', 1200.5],
  ['1.200.000', 1_200_000],
  ['1,200,000', 1_200_000],
  ['1,20,000', 120_000],
  ['１，２００', 1200],
  ['٤٠', 40],
  ['40%', 40],
  ['12,5 %', 12.5],
  ['33.333%', 33.333],
])('%s is %d', (text, size) => {
  expect(clean(`A = ${text}`)).toMatchObject({ sizes: { A: size }, percentages: text.endsWith('%') })
  expect(clean(`A: ${text} "x"`).sizes).toEqual({ A: size })
})

test.each(['1,2,3', '1.2.3', '12 34', '1,20,0', '1,200 000', '1__0', '0x10', '1/2', '4-5', '1e', '5%%'])(
  '%s is refused',
  (text) => expect(said(errors(`A = ${text}`))).toMatch(/bad-size/),
)

test.each([
  ['en', 1200, 1.2],
  ['de', 1.2, 1200],
  ['pt-BR', 1.2, 1200],
  ['fr', 1.2, 1200],
  ['de-CH', 1200, 1.2],
  ['qqq', 1200, 1.2],
])('lang: %s settles 1,200 and 1.200, wherever it is set', (lang, A, B) => {
  expect(clean(`A = 1,200\nB = 1.200\nlang: ${lang}`).sizes).toEqual({ A, B })
  expect(clean('A = 1,200\nB = 1.200', { lang }).sizes).toEqual({ A, B })
})

test('without lang, a number that may well mean something else gets a warning', () => {
  expect(said(read('A = 1.200').warnings)).toMatch(/^1:5 ambiguous-number .* read as 1.2, but could be 1200/)
  expect(said(read('A = 1,200\nB = 12,5').warnings)).toMatch(/read as 1200, but could be 1.2/)
  expect(clean('A = 1.200\nB = 0.5').sizes).toEqual({ A: 1.2, B: 0.5 })
})

test('exclusive percentages above 100 suggest inclusive sizes', () => {
  expect(said(read('A = 65%\nB = 60%\nA & B = 25%').warnings)).toMatch(/150%.*sizes: inclusive/)
})
