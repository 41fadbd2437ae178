import { expect, test } from 'vitest'
import { phoneWidthFor } from '../../../src/labels/widths.js'
import { phrasingOf } from '../../../src/text/phrasing.js'
import { upsetView } from '../../../src/views/upset/index.js'
import { range, read } from '../../language/support.js'

const PHONE = phoneWidthFor(13)
const pictureOf = (...lines) => upsetView(phrasingOf(read(['layout: upset', ...lines].join('\n'))))
const paragraphsOf = ({ items }, role) =>
  items.filter((item) => item.kind === 'text' && (!role || item.role === role)).map(({ paragraph }) => paragraph)
const linesOf = (picture, role) => paragraphsOf(picture, role).map(({ lines }) => lines.map(({ text }) => text))
const lengthsOf = ({ items }, role) => items.filter((item) => item.role === role).map(({ width }) => width)

const LONG_NAMES = range(12, (i) => `Regulation of some long cellular process ${i} = ${1000 * (12 - i)}`)
const LONG_WORD = 'Immunohistochemicallyuncharacteristic'

test('a simple chart has one picture, which suits a phone', () => {
  expect(pictureOf('Tea = 30', 'Coffee = 60', 'Tea & Coffee = 15 "Both"').box.x1).toBe(360)
  expect(pictureOf(...range(12, (i) => `S${i} = ${i + 1}`)).box.x1).toBe(Math.floor(PHONE))
})

test('long names and texts get the width that keeps them on one line, and no more', () => {
  const named = pictureOf(...LONG_NAMES.map((line) => line.replace('some long', 'a')))
  expect(named.box.x1).toBeGreaterThan(600)
  expect(linesOf(named, 'label').map(({ length }) => length)).toEqual(range(12, () => 1))
  const told = pictureOf('A & B = "Any technique that lets a computer mimic the way that people reason"')
  expect(linesOf(told, 'zone')).toHaveLength(1)
  expect(told.box.x1).toBe(Math.ceil(2 * 6 + 2 * 22 + 18 + paragraphsOf(told, 'zone')[0].width + 6))
  expect(pictureOf(`A = "${'Many words. '.repeat(30)}"`).box.x1).toBeLessThanOrEqual(678)
})

test('more than twelve columns are not pressed together on a desktop', () => {
  expect(pictureOf(...range(14, (i) => `S${i} = 1`)).box.x1).toBe(2 * 6 + 14 * 22 + 235)
})

test('one name that has to wrap is not worth a second picture', () => {
  const picture = pictureOf(...range(11, (i) => `S${i} = 20`), 'Regulation of some long cellular process = 1')
  expect(picture.box.x1).toBe(Math.floor(PHONE))
})

test('a word that is too long for a phone stays whole on a desktop', () => {
  const picture = pictureOf(...range(11, (i) => `S${i} = 20`), `${LONG_WORD.slice(0, 30)} = 1`)
  expect(picture.box.x1).toBeGreaterThan(PHONE)
  expect(linesOf(picture, 'label').at(-1)).toEqual([LONG_WORD.slice(0, 30)])
})

test.each([
  ['long names', LONG_NAMES],
  [
    'long words and sums',
    range(12, (i) => `${LONG_WORD}${i} = $${(12 - i) * 123456789}`).concat('show: counts, percent'),
  ],
  ['long members', range(12, (i) => `S${i} = {${LONG_WORD}${i}, x${i}}`)],
  ['long texts', range(12, (i) => `S${i} = 5 "${LONG_WORD} and more words"`)],
  [
    'a long universe and key',
    [
      ...LONG_NAMES,
      `universe: ${'All '.repeat(40)}`,
      `highlight: !"${LONG_NAMES[0].split(' =')[0]}" "${'Key '.repeat(40)}"`,
    ],
  ],
])('twelve sets with %s fit a phone, and say all that they say on a desktop', (_, lines) => {
  const wide = pictureOf(...lines)
  const narrow = wide.narrowed()
  expect(narrow.box.x1).toBeLessThanOrEqual(PHONE)
  expect(new Set(paragraphsOf(narrow).map(({ font }) => font.size))).toEqual(new Set([13]))
  for (const { placed } of narrow.items.filter(({ kind }) => kind === 'text'))
    expect(placed.x + placed.block.width / 2).toBeLessThanOrEqual(narrow.box.x1)
  const wordsIn = (picture) => linesOf(picture).flat().join('').replaceAll(' ', '')
  expect(wordsIn(narrow)).toBe(wordsIn(wide))
  expect(narrow.report.misplaced).toBeCloseTo(0, 9)
})

test('the narrow picture keeps to shared scales', () => {
  const narrow = upsetView(
    phrasingOf({ ...read('layout: upset\nA = 40\nA & B = 10'), pxPerSize: 2, pxPerTotal: 0.5 }),
  ).narrowed()
  expect([lengthsOf(narrow, 'bar'), lengthsOf(narrow, 'total')]).toEqual([
    [80, 20],
    [25, 5],
  ])
  expect(narrow).toMatchObject({ pxPerSize: 2, pxPerTotal: 0.5 })
})
