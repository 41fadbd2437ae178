import { expect, test } from 'vitest'
import { joined } from '../../../src/layout/boxes/outlines.js'

const box = (x0, y0, x1, y1, set = 0) => ({ x0, y0, x1, y1, set })
const rings = (...boxes) => joined(boxes).map(({ corners }) => corners.map(String).join(' '))

test('boxes of a set that share a whole side make one rectangle', () => {
  expect(rings(box(0, 0, 1, 1), box(1, 0, 3, 1))).toEqual(['3,0 3,1 0,1 0,0'])
})

test('those that share a stretch make a step, clockwise', () => {
  expect(rings(box(0, 1, 1, 2), box(1, 0, 2, 2))).toEqual(['2,0 2,2 0,2 0,1 1,1 1,0'])
})

test('those that meet at a point stay apart', () => {
  expect(rings(box(0, 0, 1, 1), box(1, 1, 2, 2))).toEqual(['1,0 1,1 0,1 0,0', '2,1 2,2 1,2 1,1'])
})

test('a ring of boxes keeps its hole', () => {
  expect(rings(box(0, 0, 3, 1), box(0, 1, 1, 2), box(2, 1, 3, 2), box(0, 2, 3, 3))).toEqual([
    '3,0 3,3 0,3 0,0',
    '2,2 2,1 1,1 1,2',
  ])
})

test('boxes of different sets are never joined', () => {
  expect(joined([box(0, 0, 1, 1), box(1, 0, 2, 1, 1)]).map(({ set }) => set)).toEqual([0, 1])
})
