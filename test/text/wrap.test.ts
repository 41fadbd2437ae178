import fc from 'fast-check'
import { expect, test } from 'vitest'
import { itemsOf, wordsOf, wrap } from '../../src/text/wrap.js'

const font = { size: 14, bold: false }
const lines = (text, limit) => wrap(wordsOf(text, font), limit).map((line) => line.text)

test('lines are even, with no word left alone', () => {
  expect(lines('one two six ten red', 125)).toEqual(['one two ', 'six ten red'])
})

test("an author's line break is kept", () => {
  expect(lines('a\nb c', 500)).toEqual(['a ', 'b c'])
})

test('a compound breaks at its hyphen, but not to leave a scrap', () => {
  expect(lines('Datenschutz-Grundverordnung', 0)).toEqual(['Datenschutz-', 'Grundverordnung'])
  expect(lines('co-NP', 0)).toEqual(['co-NP'])
})

test('a soft hyphen shows only at a break', () => {
  expect(lines('Donau\u00addampfer', 0)).toEqual(['Donau-', 'dampfer'])
  expect(lines('Donau\u00addampfer', 500)).toEqual(['Donaudampfer'])
})

test('Japanese breaks between phrases, never before a particle or a full stop', () => {
  expect(lines('統計とデータで意思決定を支える。', 0)).toEqual(['統計と', 'データで', '意思決定を', '支える。'])
})

test('an endless word is cut, and an endless text is shortened', () => {
  const cut = wrap(wordsOf('x'.repeat(5000), font), 100)
  expect(Math.max(...cut.map(({ width }) => width))).toBeLessThan(300)
  expect(cut.map(({ text }) => text).join('')).toBe(`${'x'.repeat(399)}…`)
})

test('a list breaks between its items', () => {
  expect(wrap(itemsOf(['New York', 'Rome', 'Oslo'], font), 90).map(({ text }) => text)).toEqual([
    'New York ',
    'Rome, Oslo',
  ])
})

test('wrapping loses no character', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab W-/ 機械のー「」。😀é'), maxLength: 60 })
  fc.assert(
    fc.property(text, fc.nat(200), (one, limit) => lines(one, limit).join('') === one.replace(/ +/g, ' ')),
    { seed: 1 },
  )
})
