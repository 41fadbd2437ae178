import { expect, test } from 'vitest'
import { Meetings } from '../../../../../src/layout/curves/maps/dual/junction-faults.js'

const meetings = new Meetings(8, { concurrent: 1, crowded: 0 })

test.each([
  ['nothing meets', 0, 0, 0, 0],
  ['a curve passes by', 0, 1, 1, 0],
  ['two curves join', 1, 1, 2, 0],
  ['two curves pass by together', 0, 2, 2, 1],
  ['three curves each part one zone from the others', 2, 2, 2, 1.5],
  ['a bundle of eight passes by', 0, 8, 8, 4.5 - 4.5 / 7],
])('prices a point where %s, in any order', (_, a, b, c, cost) => {
  expect([meetings.cost(a, b, c), meetings.cost(b, c, a), meetings.cost(c, a, b)]).toEqual([cost, cost, cost])
})
