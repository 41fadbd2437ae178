import { expect, test } from 'vitest'
import { measureMap } from '../../../../src/layout/curves/maps/well-formedness.js'
import { measures } from '../../../regions/support.js'
import { mapOf } from './samples.js'

test.each([
  ['two curves that cross', mapOf(['', [1, 7]], ['A', [0, 3]], ['AB', [2, 5]], ['B', [4, 6]]), {}],
  ['a curve in a curve', mapOf(['', [1]], ['A', [0], [3]], ['AB', [2]]), {}],
  ['two curves that share an edge', mapOf(['', [1, 5]], ['A', [0, 3]], ['B', [2, 4]]), { concurrency: 1 }],
  ['three equal curves', mapOf(['', [1]], ['ABC', [0]]), { concurrency: 2 }],
  ['two curves that touch', mapOf(['', [1, 3]], ['A', [0]], ['B', [2]]), { brushingPoints: 1 }],
  [
    'three curves that touch',
    mapOf(['', [1, 3, 5]], ['A', [0]], ['B', [2]], ['C', [4]]),
    { brushingPoints: 3, triplePoints: 1 },
  ],
  ['a figure of eight', mapOf(['', [1, 3]], ['A', [0]], ['A', [2]]), { nonSimple: 1, disconnectedZones: 1 }],
  ['a ring', mapOf(['', [1]], ['A', [0], [3]], ['', [2]]), { duplicateLabels: 1, disconnectedZones: 1 }],
])('measures %s', (_, map, faults) => {
  expect(measureMap(map)).toEqual(measures(faults))
})
