import fc from 'fast-check'
import { expect, test } from 'vitest'
import { middleOf, widthOf } from '../../../src/geometry/box.js'
import { RIM } from '../../../src/labels/widths.js'
import { clustersOf } from '../../../src/layout/boxes/clusters.js'
import { tiledPartsOf } from '../../../src/sets/tables.js'
import { request } from '../../support.js'
import { boxesOf, validate } from './support.js'

test('a set across a partition runs over equal strips, clear of their rim', () => {
  const drawn = boxesOf('S = One | Second | 3', 'A < S')
  const { S, One, Second, 3: Third, A } = drawn.boxes
  validate(drawn)
  expect([One.x1, Second.x1, Third.y0, Third.y1]).toEqual([Second.x0, Third.x0, S.y0, S.y1])
  expect([widthOf(Second), widthOf(Third)]).toEqual([expect.closeTo(widthOf(One)), expect.closeTo(widthOf(One))])
  expect(Math.min(A.x0 - S.x0, A.y0 - S.y0, S.x1 - A.x1, S.y1 - A.y1)).toBeCloseTo(16)
})

test('`require: connected-zones` keeps a band from cutting a strip in two', () => {
  const splitsWith = (...lines) =>
    boxesOf(...lines, 'S = L | M | R', 'A < S').layout.reading.wellFormedness.disconnectedZones
  expect([splitsWith(), splitsWith('require: connected-zones')]).toEqual([1, 0])
})

test('a band that reaches outside hangs below', () => {
  const { S, A } = boxesOf('S = L | R', 'A overlaps S').boxes
  expect(A.y0).toBeGreaterThan(S.y0)
  expect(A.y1).toBeGreaterThan(S.y1)
})

test('a band that holds a strip whole is one shape with one name', () => {
  const drawn = boxesOf('S = L | M | R', 'A < S', 'M < A', 'A overlaps L, R')
  validate(drawn)
  expect(drawn.layout.hatched).toEqual([])
  expect(drawn.drawing.map(({ length }) => length)).toEqual([1, 1, 1, 1, 1])
  expect(drawn.labels).toHaveLength(5)
})

test('strips that are too wide side by side lie one above another', () => {
  const drawn = boxesOf('width: 300', 'S = Billing | Accounts | Features | Everything', 'A < S')
  validate(drawn)
  expect(widthOf(drawn.box)).toBeLessThanOrEqual(300)
  expect(drawn.boxes.Billing.y1).toBe(drawn.boxes.Accounts.y0)
})

test.each([
  ['with a whole', ['All = Sick | Well', 'All = Yes | No']],
  ['without one', ['Sick & Yes', 'Sick & No', 'Well & Yes', 'Well & No']],
])('a table %s has its columns named above and its rows at the left', (_, lines) => {
  const drawn = boxesOf(...lines)
  const { boxes, names } = drawn
  validate(drawn)
  expect(widthOf(boxes.Sick)).toBeCloseTo(widthOf(boxes.Well))
  for (const column of ['Sick', 'Well']) {
    expect(names[column].x).toBeCloseTo(middleOf(boxes[column])[0])
    expect(names[column].y).toBeLessThan(boxes[column].y0)
  }
  for (const row of ['Yes', 'No']) {
    expect(names[row].x).toBeLessThan(boxes[row].x0)
    expect(names[row].y).toBeCloseTo(middleOf(boxes[row])[1])
  }
  for (const name of Object.values(names)) expect(name.bracket).toBeDefined()
})

test('a table of many columns is transposed', () => {
  const { boxes } = boxesOf('All = January | February | March | April | September | October', 'All = Paid | Free')
  expect(boxes.January.y1).toBe(boxes.February.y0)
})

test('a table stays a grid, however many of its cells are hatched as empty', () => {
  const { layout, boxes } = boxesOf('A & X', 'A & Y', 'A & Z', 'B & X', 'B & Y', 'C & X')
  expect(layout.hatched).toHaveLength(3)
  expect([boxes.C.y1, boxes.Z.x1]).toEqual([boxes.A.y1, boxes.X.x1])
})

const COLUMNS = ['Free', 'Professional plan', 'Team', 'X']
const ROWS = ['Web', 'Mobile and tablet', 'Desktop']
/** The cells of a table, with a size each. Beyond the first row and column and the cell between them, they may be empty. */
const tables = fc
  .tuple(
    fc.integer({ min: 2, max: 4 }),
    fc.integer({ min: 2, max: 3 }),
    fc.array(fc.nat(60), { minLength: 12, maxLength: 12 }),
  )
  .map(([columns, rows, sizes]) =>
    COLUMNS.slice(0, columns).flatMap((column, i) =>
      ROWS.slice(0, rows).flatMap((row, k) => {
        const size = sizes[3 * i + k]
        return i * k > 1 && size % 3 === 0 ? [] : { key: `${column} & ${row}`, size: size + 1 }
      }),
    ),
  )

test('any table without sizes has each text in its cell', () => {
  for (const cells of fc.sample(tables, { seed: 4, numRuns: 30 }))
    validate(boxesOf(...cells.map(({ key, size }) => `${key} = "${'word '.repeat(1 + (size % 5))}"`)))
})

test('any table with sizes is exact, and has every name', () => {
  for (const cells of fc.sample(tables, { seed: 4, numRuns: 30 })) {
    const { layout, shortfall } = boxesOf(...cells.map(({ key, size }) => `${key} = ${size}`))
    expect(layout).toMatchObject({ inexact: false, hatched: [], lost: [] })
    expect(shortfall).toMatchObject({ misread: 0, unnamed: 0 })
  }
})

test('strips give up equal widths, and then lie flat, rather than overflow', () => {
  for (let width = 300; width <= 420; width += 4)
    expect(
      widthOf(boxesOf(`width: ${width}`, 'S = Intermediate | Intermediary | Elementary', 'A < S').boxes.S),
    ).toBeLessThanOrEqual(width - RIM)
})

test('a table is not searched for again with its hatched cells closed', () => {
  const asked = request('AD AE AF BD BE CD')
  const [{ arrangements, rearranged }] = clustersOf(tiledPartsOf(asked)[0], asked)
  expect(arrangements).toMatchObject([{ hatched: 3 }])
  expect(rearranged('flush', arrangements[0])).toEqual([])
})
