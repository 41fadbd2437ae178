import { expect, test } from 'vitest'
import { measureMeeting } from '../../src/sets/meeting.js'
import { zone } from '../support.js'

test.each([
  ['a crossing', ['', 'A', 'AB', 'B'], 0, 0, 0],
  ['a touch from outside', ['', 'A', '', 'B'], 0, 0, 1],
  ['a touch from inside', ['', 'A', 'AB', 'A'], 0, 0, 1],
  ['the end of a shared edge', ['', 'A', 'AB'], 0, 0, 0],
  ['three curves that cross', ['A', 'AB', 'B', 'BC', 'C', 'AC'], 0, 1, 0],
  ['three shared edges', ['A', 'B', 'C'], 0, 1, 0],
  ['a figure of eight', ['', 'A', '', 'A'], 1, 0, 0],
  ['a figure of eight along another curve', ['', 'AB', 'B', 'A'], 1, 1, 0],
])('measures %s', (_, around, nonSimple, triplePoints, brushingPoints) => {
  expect(measureMeeting(around.map(zone))).toEqual({ nonSimple, triplePoints, brushingPoints })
})
