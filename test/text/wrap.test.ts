import fc from 'fast-check'
import { expect, test } from 'vitest'
import { wordsOf, wrap } from '../../src/text/wrap.js'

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

test('styles follow their characters across breaks, and a word in two styles stays whole', () => {
  const bold = { bold: true }
  const words = wordsOf([{ text: 'un' }, { text: 'tied knot', style: bold }, { text: 's' }], font)
  expect(wrap(words, 0).map(({ runs }) => runs)).toEqual([
    [{ text: 'un' }, { text: 'tied ', style: bold }],
    [{ text: 'knot', style: bold }, { text: 's' }],
  ])
})

test('code is measured as monospaced, and strong text as bold', () => {
  const widthOf = (text, style) => wordsOf([{ text, style }], font)[0].width
  expect(widthOf('iiii', { code: true })).toBe(widthOf('WWWW', { code: true }))
  expect(widthOf('iiii', { code: true })).toBeGreaterThan(4 * 0.6 * font.size)
  expect(widthOf('word', { bold: true })).toBeGreaterThan(widthOf('word', undefined))
})

test('wrapping loses no character', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab W-/ 機械のー「」。😀é'), maxLength: 60 })
  fc.assert(
    fc.property(text, fc.nat(200), (one, limit) => lines(one, limit).join('') === one.replace(/ +/g, ' ')),
    { seed: 1 },
  )
})

test('a short stretch of code is not broken at its spaces', () => {
  const words = wordsOf([{ text: 'see ' }, { text: 'a | b', style: { code: true } }, { text: ' too' }], font)
  expect(wrap(words, 0).map(({ text }) => text)).toEqual(['see ', 'a | b ', 'too'])
})
