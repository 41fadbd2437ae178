import { expect, test } from 'vitest'
import { straightSideBySide } from '../../../src/views/drawing/straight-strokes.js'

const polygon = (...points) => [{ kind: 'polygon', points }]
const box = (x0, y0, x1, y1) => polygon([x0, y0], [x1, y0], [x1, y1], [x0, y1])
const cornersOf = (drawing) =>
  [...straightSideBySide(drawing, [...drawing.keys()], 2).values()].map(([{ segments }]) =>
    segments.map(({ to }) => to.map((at) => Number(at.toFixed(3)) + 0).join(' ')).sort(),
  )

test('a side keeps one lane from end to end, though only some of it is shared', () => {
  expect(cornersOf([box(0, 0, 100, 100), box(100, 20, 200, 60)])).toEqual([
    ['0 0', '0 100', '98.75 0', '98.75 100'],
    ['101.25 20', '101.25 60', '200 20', '200 60'],
  ])
})

test('a subset runs inside its superset round a shared corner, whichever way it is wound', () => {
  expect(cornersOf([polygon([0, 0], [0, 50], [50, 50], [50, 0]), box(0, 0, 100, 100)])).toEqual([
    ['1.25 1.25', '1.25 50', '50 1.25', '50 50'],
    ['-1.25 -1.25', '-1.25 100', '100 -1.25', '100 100'],
  ])
})

test('boxes that only cross keep their own strokes', () => {
  expect(cornersOf([box(0, 0, 100, 100), box(50, 50, 150, 150)])).toEqual([])
})
