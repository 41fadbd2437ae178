import { expect, test } from 'vitest'
import { pathOf } from '../../src/geometry/outline.js'
import { pathData, round } from '../../src/paint/path-data.js'

test('numbers are short, and never -0 or an exponent', () => {
  expect([round(1.05, 2), round(-0.04), round(-0.26), round(20, 3), round(1e-7, 7)]).toEqual([
    '1.05',
    '0',
    '-0.3',
    '20',
    '0.0000001',
  ])
})

test('relative steps do not add up their rounding', () => {
  const points = [0, 1, 2, 3].map((i) => [i * 0.14, 1])
  expect(pathData([pathOf({ kind: 'polygon', points })], 1)).toBe('M0 1l0.1 0l0.2 0l0.1 0l-0.4 0z')
})

test('an ellipse is four arcs', () => {
  const ellipse = { kind: 'ellipse', x: 0, y: 0, rx: 2, ry: 1, angle: 0 }
  expect(pathData([pathOf(ellipse)], 1)).toBe('M2 0a2 1 0 0 1-2 1a2 1 0 0 1-2-1a2 1 0 0 1 2-1a2 1 0 0 1 2 1z')
})
