// No method is trusted. These lie, and no lie may reach a figure.
import { describe, expect, test, vi } from 'vitest'
import { EulerError } from '../../src/core.js'
import { METHODS } from '../../src/layout/methods.js'
import { phrasingOf } from '../../src/text/phrasing.js'
import { drawingView } from '../../src/views/drawing/index.js'
import { specOf } from '../labels/support.js'

const circles = (...all) => all.map(([x, r]) => [{ kind: 'circle', x, y: 0, r }])
const APART = circles([0, 1], [3, 1])
/** Two unit circles this far apart share half of each. */
const HALF = 0.8079455
const EVEN = circles([0, 1], [HALF, 1])
const strip = (x0, x1, y = 0) => [
  {
    kind: 'polygon',
    points: [
      [x0, y],
      [x1, y],
      [x1, y + 1],
      [x0, y + 1],
    ],
  },
]
/** A chain of three with true areas, but for a second piece of C, at the far end of A.  */
const SLIVER = [strip(0, 2), strip(1, 4), [...strip(3, 5), ...strip(0, 0.001)]]

/** A method that offers one drawing whatever is asked, and with `boasts` claims that it is exact. */
const liar = (drawing, { isExact = false, boasts = false } = {}) => ({
  isExact,
  plan: vi.fn(({ weights }) => ({
    handicap: 0,
    offers: () => [{ drawing, claim: boasts ? { areas: weights, misplaced: 0, exact: true } : undefined }],
  })),
})
const [honest] = METHODS.curves.sized
const draw = (source, ...methods) =>
  drawingView(phrasingOf(specOf(source)), { auto: { sized: methods, unsized: methods } })
const sizes = (a, b, both) => `A = ${a}\nB = ${b}\nA & B = ${both}`

const LIES = [
  ['loses a zone', 'A overlaps B', APART],
  ['loses a zone too small to count', sizes(1000, 1000, 1), APART],
  ['misplaces area, with each zone within a tenth', sizes(105, 95, 100), EVEN],
  ['distorts a small zone, with little area misplaced', sizes(1000, 1000, 1), circles([0, 1], [1.96, 1])],
  ['invents a sliver', 'A = 1\nB = 1\nC = 1\nA & B = 1\nB & C = 1', SLIVER],
  ['draws nothing', sizes(1, 1, 1), circles([Number.NaN, 1], [0, Number.NaN])],
]

describe.each([
  ['an exact method', { isExact: true }],
  ['a fit', {}],
  ['a fit that says it is exact', { boasts: true }],
])('%s', (_, manner) => {
  test.each(LIES)('that %s gives way to the next', (_, source, drawing) => {
    const method = liar(drawing, manner)
    const { report, warnings } = draw(source, method, honest)
    expect(method.plan).toHaveBeenCalled()
    expect(report).toMatchObject({ lost: [], hatched: [] })
    expect(report.misplaced).toBeLessThan(0.001)
    for (const { wanted, drawn } of report.zones) if (wanted) expect(drawn / wanted).toBeCloseTo(1, 1)
    expect(warnings).toEqual([])
  })

  test.each(LIES)('that %s, with none to follow, is an error', (_, source, drawing) => {
    const run = () => draw(source, liar(drawing, manner), liar(drawing, { isExact: true }))
    expect(run).toThrow(EulerError)
    expect(run).toThrow(/No drawing was found/)
  })
})

test('the same stand-ins are used when they tell the truth', () => {
  for (const source of [sizes(1, 1, 1), 'A overlaps B'])
    expect(draw(source, liar(EVEN), liar(APART, { isExact: true })).report.zones[0].drawn).toBeCloseTo(1 / 3, 5)
})

test('a fit that is the only method owns up to its miss, whatever it says of itself', () => {
  const { report, warnings, notes } = draw(sizes(10, 10, 5), liar(APART, { boasts: true }))
  expect(report.lost).toEqual([['A', 'B']])
  expect(warnings).toMatchObject([{ ruleId: 'inexact-fit' }])
  expect(notes.join(' ')).toMatch(/approximate: 20% .* Not drawn: A and B\./)
})

test('without sizes, a zone that a method adds is hatched', () => {
  const { report, notes } = draw('A & B\nB & C\nB\nA\nC', liar(circles([0, 1], [0.9, 1], [1.8, 1])))
  expect(report.hatched).toEqual([['A', 'B', 'C']])
  expect(notes).toEqual(['Hatched regions are empty.'])
})

test('circles with a hairline are kept when the curves that mend it have a set in pieces', () => {
  const source = 'A = 1\nB = 1\nA & B = 20000'
  const [circleFit] = METHODS.circles.sized
  const square = (x, side) => ({
    kind: 'polygon',
    points: [
      [x, 0],
      [x + side, 0],
      [x + side, side],
      [x, side],
    ],
  })
  const both = square(0, Math.sqrt(20000))
  const inPieces = liar(
    [
      [both, square(200, 1)],
      [both, square(300, 1)],
    ],
    { isExact: true },
  )
  expect(draw(source, inPieces).report.wellFormedness.duplicateLabels).toBe(2)
  expect(draw(source, circleFit, inPieces).report.layout).toBe('circles')
})
