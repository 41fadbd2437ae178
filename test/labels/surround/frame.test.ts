import { expect, test } from 'vitest'
import { areaOf } from '../../../src/geometry/area.js'
import { boundsOf } from '../../../src/geometry/bounds.js'
import { areaOfBox, gapBetween, isWithin, overlap } from '../../../src/geometry/box.js'
import { boxOfLabel, inkOf } from '../../../src/labels/label.js'
import { render } from '../../../src/render.js'
import { compositionOf, nameLabel } from '../support.js'

const CLASS = ['Physics = 50', 'Chemistry = 40', 'Physics & Chemistry = 20']

test.each([0, 1, 7, 30, 55, 100, 5000])(
  'with %d outside, the frame is a rectangle that holds all the labels',
  (outside) => {
    const { frame, drawing, labels } = compositionOf([...CLASS, `outside: ${outside}`])
    const box = boundsOf(frame)
    expect(areaOf(frame) / areaOfBox(box)).toBeGreaterThan(0.998)
    expect(labels.filter(({ zone }) => zone === 0n)).toHaveLength(1)
    for (const held of [boundsOf(drawing), ...labels.map(boxOfLabel)]) expect(isWithin(held, box)).toBe(true)
  },
)

test.each([55, 100, 5000])('it is to scale with %d outside, and has no note', (outside) => {
  const lines = [...CLASS, `outside: ${outside}`, 'universe: All']
  const { frame, drawing } = compositionOf(lines)
  expect(areaOf(frame) / areaOf(drawing[0][0]) / ((110 + outside) / 70)).toBeCloseTo(1, 2)
  expect(render(lines.join('\n')).html).not.toContain('not to scale')
})

test.each([0, 1, 30])('the note says that it is not with %d outside', (outside) => {
  expect(render([...CLASS, `outside: ${outside}`].join('\n')).html).toContain(
    'The area outside the sets is not to scale.',
  )
})

test.each([
  [55, false],
  [200, true],
  [7, true],
])('with %d outside, the universe’s name is inside the frame: %s', (outside, isInside) => {
  const { frame, labels, box } = compositionOf([...CLASS, `outside: ${outside}`, 'universe: All who sat the test'])
  const name = boxOfLabel(labels.at(-1))
  expect([isWithin(name, boundsOf(frame)), overlap(name, boundsOf(frame))]).toEqual([isInside, isInside])
  expect(isWithin(name, box)).toBe(true)
})

test('a list of what is in no set keeps clear of the curves', () => {
  const { labels, drawing } = compositionOf([
    'outside: {alpha, beta, gamma, delta, epsilon, zeta, eta, theta}',
    'Left = {one, two, three}',
    'Right = {three, four}',
  ])
  const [ink] = inkOf(labels.find(({ zone }) => zone === 0n))
  for (const [{ x, y, r }] of drawing) expect(gapBetween(ink, { x0: x, y0: y, x1: x, y1: y })).toBeGreaterThan(r + 4)
})

test('the count of the outside does not stand beside a name, as if it were its total', () => {
  const sizes = ['A = 21', 'B = 5', 'Geography = 4', 'A & B = 11', 'A & Geography = 9', 'B & Geography = 17']
  const composition = compositionOf([...sizes, 'A & B & Geography = 23', 'outside: 17'])
  const count = boxOfLabel(composition.labels.find(({ zone }) => zone === 0n))
  expect(gapBetween(count, boxOfLabel(nameLabel(composition, 2)))).toBeGreaterThan(60)
})
