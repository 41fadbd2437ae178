import { expect, test } from 'vitest'
import { boundsOf } from '../../../src/geometry/bounds.js'
import { heightOf, widthOf } from '../../../src/geometry/box.js'
import { compact } from '../../../src/layout/boxes/lengths/edge-compaction.js'
import { thicknessesOf } from '../../../src/regions/thickness.js'
import { boxesOf, validate } from './support.js'

/** The least px between two parallel edges that face each other and are not flush. */
function leastGap({ drawing }) {
  const boxes = drawing.flat().map(boundsOf)
  const gapsAlong = (a, b, edges, [from, to]) =>
    a[from] < b[to] && b[from] < a[to] ? edges.flatMap((p) => edges.map((q) => Math.abs(a[p] - b[q]))) : []
  const gaps = boxes.flatMap((a) =>
    boxes.flatMap((b) => [
      ...gapsAlong(a, b, ['x0', 'x1'], ['y0', 'y1']),
      ...gapsAlong(a, b, ['y0', 'y1'], ['x0', 'x1']),
    ]),
  )
  return Math.min(...gaps.filter((gap) => gap > 1e-6))
}

test.each(['A overlaps B', 'venn: A, B, C', 'venn: A, B, C, D'])(
  'the parallel edges of `%s` are 16 px apart',
  (line) => {
    expect(leastGap(boxesOf(line))).toBeCloseTo(16)
  },
)

test('they close up where the width is tight, but not below 10 px', () => {
  const drawn = boxesOf('width: 200', 'venn: Alpha, Beta, Gamma, Delta')
  validate(drawn)
  expect(leastGap(drawn)).toBeCloseTo(10)
})

test('a hatched margin is narrower than others', () => {
  const drawn = boxesOf('Both = A & B', 'require: no-concurrency')
  expect(drawn.layout.hatched).toHaveLength(1)
  expect(leastGap(drawn)).toBeCloseTo(12)
})

test('a zone with nothing to say is twice as thick as a margin', () => {
  const { layout } = boxesOf('venn: A, B, C, D')
  const radii = [...thicknessesOf(layout.reading).values()]
  expect(radii).toHaveLength(15)
  expect(Math.min(...radii)).toBeGreaterThan(16)
})

test('a cluster in a zone keeps as clear of the edges that cross round it', () => {
  const drawn = boxesOf('A overlaps B', 'C < A, B')
  expect(leastGap(drawn)).toBeCloseTo(16)
  expect(Math.min(widthOf(drawn.boxes.C), heightOf(drawn.boxes.C))).toBeGreaterThan(30)
})

test('drawn edges that nearly pass each other keep their gap too', () => {
  const spanWith = (apart, isDrawn) =>
    compact(
      [
        { order: [0, 1], across: [0, 50], isDrawn: true },
        { order: [2, 3], across: [50 + apart, 100], isDrawn },
      ],
      { drawn: 16, other: 10 },
    ).spacing.span()
  expect([spanWith(12, true), spanWith(12, false), spanWith(20, true)]).toEqual([30, 10, 10])
})
