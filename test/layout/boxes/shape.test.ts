import { expect, test } from 'vitest'
import { render } from '../../../src/core.js'
import { widthFor } from '../../../src/layout/boxes/lengths/shape.js'

const LIMITS = { most: 660, free: 410 }
/** Something that has one height while it is within the free width, and another beyond. */
const flow = (within, beyond, least = 100) => ({
  least,
  easy: 660,
  heightAt: (width) => (width > 410 ? beyond : within),
})

test('a flow takes no more than it would like, and no less than it needs', () => {
  expect(widthFor({ ...flow(200, 200), easy: 300 }, LIMITS)).toBe(300)
  expect(widthFor(flow(200, 200, 700), LIMITS)).toBe(700)
})

test('it goes beyond the free width to be much lower, but not to be a little lower', () => {
  expect(widthFor(flow(400, 200), LIMITS)).toBeGreaterThan(410)
  expect(widthFor(flow(260, 200), LIMITS)).toBe(410)
})

test('a flat strip is no gain', () => {
  expect(widthFor(flow(160, 50), LIMITS)).toBe(410)
})

test('the same ratio is worth more to a drawing that fills a screen', () => {
  expect(widthFor(flow(780, 600), LIMITS)).toBeGreaterThan(410)
})

test.each([
  ['peers', ['layout: boxes', 'Oak, Horse chestnut, Ash, Silver birch, Yew, Elm < Trees']],
  [
    'strips',
    [
      'Triangles = Acute | Right | Obtuse',
      'Isosceles < Triangles',
      'Equilateral < Isosceles, Acute',
      'Isosceles overlaps Right, Obtuse',
    ],
  ],
  ['a table', ['Cases = Actually positive | Actually negative', 'Cases = Predicted positive | Predicted negative']],
])('a simple figure of %s has one drawing for all columns', (_, lines) => {
  const { html, report } = render(lines.join('\n'))
  expect(report.layout).toBe('boxes')
  expect(html.match(/viewBox=/g)).toHaveLength(1)
})
