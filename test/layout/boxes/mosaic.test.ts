import { expect, test } from 'vitest'
import { areaOfBox, heightOf, widthOf } from '../../../src/geometry/box.js'
import { mosaicOf } from '../../../src/layout/boxes/to-scale/mosaic.js'
import { tablesIn } from '../../../src/sets/tables.js'
import { description, zone } from '../../support.js'

/** The mosaic of some sizes with names of one width, and the rectangle of a zone and the boxes of a set by their letters. */
function mosaic(sizes, nameWidth = 40) {
  const byZone = new Map(Object.entries(sizes).map(([key, size]) => [zone(key), size]))
  const [table] = tablesIn(description(Object.keys(sizes).join(' ')))
  const nameOf = () => ({ least: nameWidth, easy: nameWidth, heightAt: () => 18 })
  const { cells, boxes } = mosaicOf(table, (each) => byZone.get(each) ?? 0, { nameOf })
  return {
    cell: (key) => cells.find((each) => each.zone === zone(key)).box,
    boxesOf: (letter) => boxes.filter(({ set }) => set === letter.charCodeAt(0) - 65),
  }
}

test.each([
  ['a table', { AC: 30, AD: 10, BC: 15, BD: 45 }],
  ['one with an empty cell', { AC: 30, AD: 10, AE: 9, BC: 15, BD: 45 }],
  ['a band that hangs out', { AB: 20, AC: 8, AD: 15, ABE: 15, ACE: 4, E: 10 }],
  ['one that is mostly outside', { AB: 5, AC: 6, ABD: 3, ACD: 2, D: 200 }],
])('the cells of %s have areas in the ratio of their sizes', (_, sizes) => {
  const { cell } = mosaic(sizes)
  const [first, ...rest] = Object.entries(sizes).map(([key, size]) => areaOfBox(cell(key)) / size)
  expect(rest).toEqual(rest.map(() => expect.closeTo(first, 9)))
})

test('the first partition gives the columns, and the rows run in written order', () => {
  const { boxesOf, cell } = mosaic({ AC: 30, AD: 10, BC: 15, BD: 45 })
  expect(boxesOf('A')).toMatchObject([{ x0: 0, y0: 0, x1: 0.4, y1: 1 }])
  expect(cell('AC')).toMatchObject({ y0: 0, y1: 0.75 })
})

test('rows that differ only by rounding share their line', () => {
  const { cell } = mosaic({ AC: 0.1, AD: 0.2, BC: 0.3, BD: 0.6000000001 })
  expect(cell('AC').y1).toBe(cell('BC').y1)
})

test('strips lie flat where their names would not fit above them', () => {
  const sizes = { A: 50, B: 20, C: 15, AD: 10, BD: 5, CD: 5 }
  expect(heightOf(mosaic(sizes).boxesOf('C')[0])).toBe(1)
  expect(widthOf(mosaic(sizes, 120).boxesOf('C')[0])).toBe(1)
})

test('many narrow columns become rows, and not many colours', () => {
  const { boxesOf } = mosaic(
    Object.fromEntries(
      [...'ABCDEFG'].flatMap((day, i) => [
        [`${day}H`, 5 + i],
        [`${day}I`, 11 - i],
      ]),
    ),
    80,
  )
  expect(boxesOf('A').map(widthOf)).toEqual([1])
  expect(boxesOf('H')).toHaveLength(7)
})

test('the partitions swap where that lets every row be named on one side', () => {
  const { boxesOf } = mosaic({ AD: 10, AE: 10, BD: 10, BE: 10, BF: 10, BG: 10, CF: 10, CG: 10, CD: 10, AF: 10 }, 20)
  expect(boxesOf('D').map(heightOf)).toEqual([1])
})

test('an overhang is as wide as the strips that its band crosses', () => {
  const { cell } = mosaic({ AB: 20, AC: 8, AD: 15, ABE: 15, ACE: 4, E: 10 })
  expect(cell('E')).toEqual({ x0: 0, y0: cell('ABE').y1, x1: cell('AC').x1, y1: 1 })
})

test('it widens rather than hang as a sliver from narrow ones', () => {
  const { cell } = mosaic({ AB: 80, AC: 8, AD: 8, ACE: 2, ADE: 2, E: 49 }, 10)
  expect(cell('E')).toMatchObject({ x0: expect.closeTo(0.3), x1: 1 })
  expect(widthOf(mosaic({ AB: 5, AC: 6, ABD: 3, ACD: 2, D: 256 }, 10).boxesOf('A')[0])).toBeCloseTo(0.25)
})

test('a row is rather named on another side than broken in pieces', () => {
  const { boxesOf } = mosaic({ AD: 15, AE: 40, BD: 45, BE: 35, BF: 10, CD: 25, CF: 25 }, 10)
  expect(boxesOf('A').map(heightOf)).toEqual([1])
})
