import { expect, test } from 'vitest'
import { middleOf } from '../../../src/geometry/box.js'
import { zoneAt } from '../../../src/regions/zone-at.js'
import { boxesOf } from '../../layout/boxes/support.js'

const CELLS = ['Men & Died = 136', 'Men & Lived = 37', 'Women & Died = 23', 'Women & Lived = 64']

test('the columns of a mosaic are named in a row above it, and its rows at their cells on the left', () => {
  const { names, boxes } = boxesOf(...CELLS)
  expect(names.Men.y).toBe(names.Women.y)
  expect(names.Men.y).toBeLessThan(boxes.Men.y0)
  expect(names.Women.x).toBeCloseTo(middleOf(boxes.Women)[0])
  const line = boxes.Men.y0 + ((boxes.Men.y1 - boxes.Men.y0) * 136) / 173
  expect(names.Died.bracket[1][1]).toBeCloseTo(line - 3)
  expect(names.Lived.bracket[0][1]).toBeCloseTo(line + 3)
  expect(Math.max(names.Died.x, names.Lived.x)).toBeLessThan(boxes.Men.x0)
})

test('the whole is named above them, with a bracket across them all', () => {
  const { names, boxes } = boxesOf('All = Men | Women', 'All = Died | Lived', ...CELLS)
  const [[from, y], [to]] = names.All.bracket
  expect([from - boxes.All.x0, boxes.All.x1 - to]).toEqual([expect.closeTo(3), expect.closeTo(3)])
  expect(names.All.y).toBeLessThan(y)
  expect(y).toBeLessThan(names.Men.y - names.Men.block.height / 2)
})

test('a row that does not reach the left is named at the right', () => {
  const { names, boxes } = boxesOf(
    ...['Free & Web = 50', 'Free & App = 30', 'Pro & Web = 20', 'Pro & App = 15', 'Pro & PC = 12'],
    ...['Team & Web = 10', 'Team & PC = 18'],
  )
  expect(names.App.x).toBeLessThan(boxes.Free.x0)
  expect(names.PC.x).toBeGreaterThan(boxes.Team.x1)
  expect(names.PC.bracket).toBeDefined()
})

test('rows are not named beside a sliver of a column', () => {
  const { names, boxes } = boxesOf(
    'All = Sick | Well',
    'Yes < All',
    'Sick = 1',
    'Sick & Yes = 9',
    'Well = 901',
    'Well & Yes = 89',
  )
  expect(names.Yes.x).toBeGreaterThan(boxes.All.x1)
})

test('a band across flat strips is named above, which takes no width from them', () => {
  const strips = ['Billing and payments', 'Account access', 'Feature requests', 'Everything else']
  const { names, boxes } = boxesOf(
    ...strips.flatMap((strip, i) => [`${strip} = ${i ? 12 : 50}`, `${strip} & Late = 6`]),
  )
  expect(names[strips[0]].x).toBeLessThan(boxes[strips[0]].x0)
  expect(names.Late.y).toBeLessThan(boxes[strips[0]].y0)
})

test('a whole with no names between it and its side needs no bracket', () => {
  const { names, boxes } = boxesOf(
    'All = Billing and payments | Account access | Feature requests',
    'Late < All',
    ...['Billing and payments = 50', 'Account access = 4', 'Feature requests = 4'],
    ...['Account access & Late = 4', 'Feature requests & Late = 4'],
  )
  expect(names.Late.y).toBeGreaterThan(boxes.All.y0)
  expect(names.All.y).toBeLessThan(boxes.All.y0)
  expect(names.All.bracket).toBeUndefined()
})

test('no name stands in a set that lies beside the table', () => {
  const { names, drawing } = boxesOf(
    ...['Other = 126', 'More = 80', 'W = A | B', 'W = X | Y'],
    ...['A & X = 20', 'A & Y = 15', 'B & X = 16', 'B & Y = 36'],
  )
  for (const set of 'WABXY') expect(zoneAt(drawing, [names[set].x, names[set].y])).toBe(0n)
})
