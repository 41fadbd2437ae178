import { expect, test } from 'vitest'
import { boundsOf } from '../../src/geometry/bounds.js'
import { transformDrawing } from '../../src/geometry/transform.js'
import { centreOf } from '../../src/layout/arrange/covering-discs.js'
import { layoutOf } from './support.js'

const SIZES = 'A = 5\nB = 3\nA & B = 2'
const drawn = (source: string, degrees: number) => layoutOf(`rotate: ${degrees}\n${source}`).drawing

test.each([SIZES, 'A overlaps B', 'A = circle(0, 0, 2)\nB = circle(3, 0, 2)'])(
  'a quarter turn clockwise takes the set at the left to the top: %s',
  (source) => {
    const [a, b] = drawn(source, 90).map(centreOf)
    expect(a[0]).toBeCloseTo(b[0])
    expect(a[1]).toBeLessThan(b[1])
  },
)

test.each([
  'A = 10\nB = 10\nA & C = 10\nB & C = 10',
  'A = 9\nA & B = 3\nC = 2',
  'A = polygon(0 0, 4 0, 4 4, 0 4)\nB = polygon(1 0, 3 0, 3 1, 1 1)\nC = polygon(4 1, 6 1, 6 3, 4 3)',
])('any angle turns the whole, and keeps its zones: %s', (source) => {
  const [level, turned] = [0, -37].map((degrees) => layoutOf(`rotate: ${degrees}\n${source}`))
  expect(turned.drawing).toEqual(transformDrawing(level.drawing, { turn: -37 }))
  expect(new Set(turned.reading.zones.keys())).toEqual(new Set(level.reading.zones.keys()))
})

test('boxes to scale take the nearest quarter turn', () => {
  const source = `layout: boxes\n${SIZES}`
  const [level, turned] = [0, 80].map((degrees) => boundsOf(drawn(source, degrees)))
  expect(turned.y1 - turned.y0).toBeCloseTo(level.x1 - level.x0)
  expect(turned.x1 - turned.x0).toBeCloseTo(level.y1 - level.y0)
  expect(drawn(source, 30)).toEqual(drawn(source, 0))
})

test('boxes that are sized to their text are not turned', () => {
  expect(drawn('layout: boxes\nA overlaps B', 90)).toEqual(drawn('layout: boxes\nA overlaps B', 0))
})
