import { expect, test } from 'vitest'
import { decompose } from '../../../../../src/layout/curves/maps/inductive/decompose.js'
import { seededRandom } from '../../../../../src/numerics/random.js'
import { description, zone } from '../../../../support.js'

test('projects the zones onto the sets drawn so far', () => {
  const additions = decompose(description('A B AB BC ABC'), 0, seededRandom(0))
  expect(additions.map(({ zones }) => zones.size)).toEqual([2, 4, 6])
  expect(additions[1].zones).toEqual(new Set(['', 'A', 'B', 'AB'].map(zone)))
  expect(additions[2].set).toBe(2)
})

test('never removes a disconnecting label while there is another', () => {
  // G is in the fewest zones, but it alone joins the two Venn diagrams.
  const joined = description('A B C AB AC BC ABC D E F DE DF EF DEF G AG DG')
  for (let seed = 0; seed < 20; seed++) {
    const order = decompose(joined, seed, seededRandom(seed)).map(({ set }) => set)
    const before = order.slice(0, order.indexOf(6))
    expect(before.some((set) => set < 3) && before.some((set) => set >= 3)).toBe(false)
  }
})
