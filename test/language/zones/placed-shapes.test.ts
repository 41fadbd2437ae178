import { expect, test } from 'vitest'
import { clean, errors, said } from '../support.js'

const two = 'A = circle(0, 0, 3)\nB = circle(4, 0, 3)\n'

test('the zones are computed, and zone lines add text and counts', () => {
  const spec = clean(`${two}A & B = 5 "both"`)
  expect(spec).toMatchObject({ names: ['A', 'A&B', 'B'], sizes: { 'A&B': 5 }, texts: { 'A&B': 'both' } })
  expect(spec.settings).toMatchObject({ proportional: false, show: ['counts'] })
})

test.each([
  ['Circle(-1.5, 2e1, 3)', { kind: 'circle', x: -1.5, y: 20, r: 3 }],
  ['ellipse(2, 0, 3, 2, 30°)', { kind: 'ellipse', x: 2, y: 0, rx: 3, ry: 2, angle: 30 }],
  ['ellipse (2 0 3 2)', { kind: 'ellipse', x: 2, y: 0, rx: 3, ry: 2, angle: 0 }],
  ...['0 0, 4 0, 2 3', '0,0 4,0 2,3', '\n 0 0,\n 4 0,\n 2 3,\n'].map((points) => [
    `polygon(${points})`,
    {
      kind: 'polygon',
      points: [
        [0, 0],
        [4, 0],
        [2, 3],
      ],
    },
  ]),
])('%j', (text, shape) => expect(clean(`A = ${text}`).shapes).toEqual([[shape]]))

test('a name may have several shapes', () => {
  expect(clean('A = circle(0, 0, 1), circle(3, 0, 1)\nA = circle(6, 0, 1)').shapes[0]).toHaveLength(3)
})

test.each([
  ['A = circle(0, 0, 1)\nB = circle(5, 0, 1)\nA & B = "x"', /^3:1 zone-not-formed/],
  [`${two}C = "x"`, /^3:1 missing-shape/],
  [`${two}A < B`, /bad-relation/],
  [`${two}A = 1\nproportional: true`, /cannot be made proportional/],
  ['A & B = circle(0, 0, 1)', /bad-shape/],
  ['A = circle(0, 0)', /three numbers/],
  ['A = circle(0, 0, 1,5)', /three numbers/],
  ['A = circle(0, 0, -1)', /no area/],
  ['A = circle(0, 0, r)', /^1:18 bad-shape/],
  ['A = circle(0, 0, 1e300)', /too large/],
  ['A = circle(0, 0, 1\nB = circle(0, 0, 2)', /^1:19 bad-shape The circle has no closing bracket[^\n]*$/],
  ['A = circel(0, 0, 1)', /Did you mean `circle`/],
  ['A = polygon(0 0, 1 1)', /three or more pairs/],
  ['A = polygon(0 0 1, 1 2, 0)', /three or more pairs/],
  ['A = polygon(0 0, 1 1, 2 2)', /encloses nothing/],
])('%j is refused', (block, message) => expect(said(errors(block))).toMatch(message))

test('a zone that the shapes do not form may be said to be empty', () => {
  expect(clean('A = circle(0, 0, 1)\nB = circle(4, 0, 1)\nA & B = 0').names).toEqual(['A', 'B'])
})
