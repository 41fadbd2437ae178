import { describe, expect, test } from 'vitest'
import { areaOf, signedAreaOf } from '../../src/geometry/area.js'
import { boundsOf, boundsOfPoints } from '../../src/geometry/bounds.js'
import { contains, polygonContains } from '../../src/geometry/contains.js'
import { flattenPath, flattenShape } from '../../src/geometry/flatten.js'
import { pathOf, reversePath } from '../../src/geometry/outline.js'
import { pointTransform, transformPath, transformShape } from '../../src/geometry/transform.js'
import { seededRandom } from '../../src/numerics/random.js'

const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]))

describe.each([
  { kind: 'circle', x: 1, y: 2, r: 3 },
  { kind: 'ellipse', x: -1, y: 2, rx: 4, ry: 1.5, angle: 35 },
  { kind: 'polygon', points: pairs(0, 0, 4, 0, 1, 1, 2, 3) },
  { kind: 'spline', points: pairs(0, 0, 1, -3, 3, 2, 4, 0, 6, 5, -2, 4) },
])('a $kind', (shape) => {
  const points = flattenShape(shape, 1e-6)
  const random = seededRandom(1)
  const samples = Array.from({ length: 300 }, () => [10 * random() - 5, 8 * random() - 2])
  const similarity = { mirror: true, scale: 2, turn: 50, dx: 3, dy: -1 }

  test('has the area, bounds and inside of its fine polygon', () => {
    expect(areaOf(shape)).toBeCloseTo(areaOf({ kind: 'polygon', points }), 4)
    for (const [side, value] of Object.entries(boundsOfPoints(points)))
      expect(boundsOf([[shape]])[side]).toBeCloseTo(value, 5)
    for (const sample of samples) expect(contains(shape, sample)).toBe(polygonContains(points, sample))
  })

  test('moves with its points and its path', () => {
    const move = pointTransform(similarity)
    const moved = transformShape(shape, similarity)
    for (const sample of samples) expect(contains(moved, move(sample))).toBe(contains(shape, sample))
    const expected = flattenPath(pathOf(shape), 0.01).flatMap(move)
    const found = flattenPath(transformPath(pathOf(shape), similarity), 0.02).flat()
    expect(found).toEqual(expected.map((value) => expect.closeTo(value, 9)))
  })

  test('has the opposite area when reversed', () => {
    expect(signedAreaOf(reversePath(pathOf(shape)))).toBeCloseTo(-signedAreaOf(pathOf(shape)), 12)
  })
})
