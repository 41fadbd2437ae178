import { expect, test } from 'vitest'
import { Mesh } from '../../../../src/layout/curves/relax/mesh.js'
import { skeletonOf } from '../../../../src/layout/curves/relax/skeleton.js'
import { tangledEdges } from '../../../../src/layout/curves/relax/tangles.js'
import { zone } from '../../../support.js'

/** B and C apart inside A. */
const skeleton = skeletonOf(
  { next: [0, 1, 2, 3, 4, 5], face: [1, 0, 2, 1, 3, 1], zones: [0n, zone('A'), zone('AB'), zone('AC')] },
  3,
)
const square = (x: number, y: number, side: number) => [x, y, x + side, y, x + side, y + side, x, y + side, x, y]
const tangles = (b: number[]) => tangledEdges(new Mesh(skeleton, [square(0, 0, 10), b, square(5, 5, 4)])).sort()

test('a drawing of the map has no tangles', () => expect(tangles(square(1, 1, 2))).toEqual([]))
test('edges that cross are found', () => expect(tangles(square(4, 4, 2))).toEqual([1, 2]))
test('a hole that jumps out of its face is found', () => expect(tangles(square(20, 1, 2))).toEqual([1]))
test('a hole that jumps into another is found', () => expect(tangles(square(6, 6, 2))).toEqual([1]))
test('a face turned inside out is found', () => expect(tangles([1, 1, 1, 3, 3, 3, 3, 1, 1, 1])).toEqual([1]))
test('an edge that crosses itself is found', () => expect(tangles([0.5, 1, 4, 1, 2, 3, 3, 3, 0.5, 1])).toEqual([1]))
