import { expect, test } from 'vitest'
import { boundsOfPoints } from '../../../src/geometry/bounds.js'
import { flattenPath } from '../../../src/geometry/flatten.js'
import { lanesOf } from '../../../src/labels/scene/lanes.js'
import { readBack } from '../../../src/regions/read-back.js'
import { sideBySide } from '../../../src/views/drawing/strokes.js'

const box = (x0, y0, x1, y1) => [
  {
    kind: 'polygon',
    points: [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
  },
]

function strokesOf(drawing) {
  const reading = readBack(drawing)
  return new Map(
    [...sideBySide(reading.borders, lanesOf(reading))].map(([set, paths]) => [
      set,
      paths.map((path) => flattenPath(path, 0.01)),
    ]),
  )
}

test('curves that only cross keep their own strokes', () => {
  expect(strokesOf([box(0, 0, 100, 100), box(50, 50, 150, 150)]).size).toBe(0)
})

test('neighbours each keep to their own side, and to their true line elsewhere', () => {
  const strokes = strokesOf([box(0, 0, 100, 100), box(100, 0, 200, 100)])
  expect(boundsOfPoints(strokes.get(0)[0])).toMatchObject({ x0: 0, x1: expect.closeTo(98.75) })
  expect(boundsOfPoints(strokes.get(1)[0])).toMatchObject({ x0: expect.closeTo(101.25), x1: 200 })
})

test('a subset runs inside its superset', () => {
  const strokes = strokesOf([box(0, 25, 50, 75), box(0, 0, 100, 100)])
  expect(boundsOfPoints(strokes.get(0)[0]).x0).toBeCloseTo(1.25)
  expect(boundsOfPoints(strokes.get(1)[0]).x0).toBeCloseTo(-1.25)
})

test('equal circles become concentric', () => {
  const circle = [{ kind: 'circle', x: 0, y: 0, r: 50 }]
  const strokes = strokesOf([circle, circle, circle])
  for (const [set, radius] of [52.5, 50, 47.5].entries()) {
    expect(strokes.get(set)).toHaveLength(1)
    for (const point of strokes.get(set)[0]) expect(Math.hypot(...point)).toBeCloseTo(radius, 1)
  }
})
