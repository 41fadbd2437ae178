import { expect, test } from 'vitest'
import { areaOf } from '../../../src/geometry/area.js'
import { polygonContains } from '../../../src/geometry/contains.js'
import { flattenShape } from '../../../src/geometry/flatten.js'
import { frameWithArea } from '../../../src/labels/surround/frame.js'

const drawing = [0, 1].map((x) => [{ kind: 'circle', x, y: 0, r: 1 }])

test.each([5.7, 6.3, 7, 40, 1e7])('a frame has the area %d, and holds the drawing', (area) => {
  const frame = frameWithArea(drawing, area)
  expect(areaOf(frame) / area).toBeCloseTo(1, 3)
  for (const [shape] of drawing)
    expect(flattenShape(shape, 0.001).every((point) => polygonContains(frame.points, point))).toBe(true)
})

test('there is none smaller than the convex hull', () => {
  expect(frameWithArea(drawing, Math.PI + 2)).toBeUndefined()
})
