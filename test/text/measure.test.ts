import { expect, test } from 'vitest'
import { graphemesOf, isRightToLeft, textWidth } from '../../src/text/measure.js'

const em = (text, bold = false) => textWidth(text, { size: 1, bold })

test('narrow letters take less than wide ones, and bold more than regular', () => {
  expect(em('illi')).toBeLessThan(em('mwmw') / 2)
  expect(em('Label', true)).toBeGreaterThan(em('Label'))
})

test('an accent adds nothing, however it is encoded', () => {
  expect(em('é')).toBe(em('e'))
  expect(em('e\u0301')).toBe(em('e'))
})

test('ideographs, kana and Hangul are an em wide', () => {
  for (const text of ['機', 'ガ', '한']) expect(em(text)).toBeCloseTo(1, 1)
})

test('a joined emoji or a flag is one wide character', () => {
  for (const text of ['👩‍👩‍👧', '🇮🇪', '✍️']) {
    expect(graphemesOf(text)).toEqual([text])
    expect(em(text)).toBe(em('😀'))
  }
  expect(em('😀')).toBeGreaterThan(1.25)
})

test('the first letter decides the direction', () => {
  expect(['עברית', '12 كتاب', 'Hebrew עברית', '12'].map(isRightToLeft)).toEqual([true, true, false, false])
})
