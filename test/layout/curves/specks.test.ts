import { expect, test } from 'vitest'
import { searchMaps } from '../../../src/layout/curves/maps/search.js'
import { measureMap } from '../../../src/layout/curves/maps/well-formedness.js'
import { mapsWithSpecks } from '../../../src/layout/curves/specks.js'
import { request, zone } from '../../support.js'
import { validate } from './maps/validate.js'

function withSpecks(sizes, specks: string, beads: boolean) {
  const asked = request(sizes)
  const [map] = mapsWithSpecks(asked, new Set(specks.split(' ').map(zone)), beads, (rest) =>
    searchMaps(rest, 'dual', 1),
  )
  validate(map, asked)
  return measureMap(map)
}

test('beads keep each set in one piece, and islands do not', () => {
  expect(withSpecks({ A: 1, B: 1, AB: 1e6 }, 'A B', true).duplicateLabels).toBe(0)
  expect(withSpecks({ A: 1, B: 1, AB: 1e6 }, 'A B', false).duplicateLabels).toBe(2)
})

test('a set may consist of specks alone', () => {
  expect(withSpecks({ A: 1e6, B: 1e6, AB: 1e6, AC: 2, ACD: 0.01 }, 'AC ACD', true).duplicateLabels).toBe(0)
})
