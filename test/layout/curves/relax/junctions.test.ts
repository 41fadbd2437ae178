import { expect, test } from 'vitest'
import { junctionsOf } from '../../../../src/layout/curves/relax/junctions.js'

/** Three edges between two vertices, and a contour round each pair of them that is listed. */
const fans = [
  [0, 2, 4],
  [5, 3, 1],
]
const contours = (...pairs: number[][]) => pairs.map(([a, b], set) => ({ set, halfEdges: [2 * a, 2 * b + 1] }))

test('curves that merge have corners until they are seen to be nearly straight, and then a cusp', () => {
  const merging = contours([1, 0], [2, 0])
  expect(junctionsOf(fans, merging).passes).toEqual([])
  const { passes, strokes, cusps, places } = junctionsOf(fans, merging, () => 0.2)
  expect(passes).toHaveLength(4)
  expect(strokes).toHaveLength(2)
  expect([cusps[0], cusps[2], cusps[4]]).toEqual([0, 0, 1])
  expect([places[0], places[2], places[4]]).toEqual([0, 0.5, -0.5])
})

test('of three curves that meet like soap films, only the straightest is made smooth', () => {
  const kinkOf = ({ back, ahead }) => (back >> 1 === 0 && ahead >> 1 === 2 ? 0.1 : 0.5)
  const { passes, strokes } = junctionsOf(fans, contours([1, 0], [2, 1], [2, 0]), kinkOf)
  expect(passes).toEqual([
    { back: 0, ahead: 4 },
    { back: 1, ahead: 5 },
  ])
  expect(strokes.map(({ contour }) => contour)).toEqual([0, 0, 1, 1, 2])
})
