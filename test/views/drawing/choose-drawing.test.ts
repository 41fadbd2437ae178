import { expect, test } from 'vitest'
import { figureOf } from '../../figure/support.js'

const LONG = '"Enough words to need a good deal of room in any circle, however they are wrapped to fit"'

test.each([
  ['a small Venn diagram', ['venn: Design, Code, Writing'], 'circles'],
  ['a short nest', ['Cats < Mammals < Animals'], 'circles'],
  ['a nest with sizes', ['A = 9', 'A & B = 4', 'A & B & C = 2', 'A & B & C & D = 1'], 'circles'],
  ['a deep nest', ['A < B < C < D'], 'boxes'],
  ['a nest with long texts', ['A < B < C', `A = ${LONG}`, `B = ${LONG}`, `C = ${LONG}`], 'boxes'],
  [
    'a Venn diagram too wide for a phone',
    [`A = ${LONG}`, `B = ${LONG}`, `A & B = "${'more words '.repeat(25)}"`],
    'circles',
  ],
  ['a Venn diagram too wide for its `width`', ['width: 240', `A = ${LONG}`, `B = ${LONG}`, 'A & B'], 'boxes'],
  ['a partition', ['Integers = Even | Odd'], 'boxes'],
  ['a partition with sizes', ['All = A | B', 'A = 3', 'B = 1'], 'boxes'],
  ['a partition for which a method is named', ['All = A | B', 'A = 3', 'B = 1', 'method: dual'], 'curves'],
])('`auto` draws %s with %s', (_, lines, layout) => {
  expect(figureOf(lines).report).toMatchObject({ layout, hatched: [] })
})

test('`auto` keeps the grid of a table with empty cells', () => {
  const { report } = figureOf([
    'All = A | B | C',
    'All = X | Y',
    'A & X',
    'A & Y',
    'B & X',
    'B & Y',
    'C & X',
    'C & Y = 0',
  ])
  expect(report).toMatchObject({ layout: 'boxes', hatched: [['All', 'C', 'Y']] })
})

test('one line parts two tiles, in the colour of their whole', () => {
  const { marked } = figureOf('Integers = Even | Odd')
  const [whole, ...tiles] = marked('dataEulerSet').map(({ properties }) => properties)
  expect(tiles.map(({ stroke }) => stroke)).toEqual([undefined, undefined])
  expect(marked('dataEulerStroke')).toEqual([])
  expect(marked('dataEulerDivider').map(({ properties }) => properties)).toMatchObject([
    { dataEulerDivider: 'Integers', stroke: whole.stroke, d: expect.stringMatching(/^M[\d. ]+l0[ -][\d.]+$/) },
  ])
})

test('separate parts stack when a row would be too wide', () => {
  const { svg, report } = figureOf(['layout: circles', 'width: 300', `A = ${LONG}`, `B = ${LONG}`])
  expect(report.layout).toBe('circles')
  expect(svg.viewBox.split(' ')[2]).toBe('300')
  expect(Number(svg.height)).toBeGreaterThan(300)
})

test('`auto` never takes boxes that miss the sizes', () => {
  const lines = [
    'All = A | B',
    'X, Y < All',
    'A = 1',
    'B = 50',
    'A & X = 30',
    'B & X = 1',
    'A & Y = 1',
    'B & Y = 40',
    'A & X & Y = 1',
    'B & X & Y = 20',
  ]
  expect(figureOf(['layout: boxes', ...lines]).report.misplaced).toBeGreaterThan(0.1)
  const { report, warnings } = figureOf(lines)
  expect(report.misplaced).toBeLessThan(0.005)
  expect(warnings).toEqual([])
})

test.each([
  ['`layout: boxes`', ['layout: boxes', 'A', 'B', 'A & B', 'A & C', 'B & C']],
  ['the boxes of `auto`', ['All = A | B | C', 'X < All', 'X overlaps A, B, C']],
])('%s keep each zone in one piece if that is required', (_, lines) => {
  expect(figureOf(lines).report.wellFormedness.disconnectedZones).toBe(1)
  const { report } = figureOf(['require: connected-zones', ...lines])
  expect(report).toMatchObject({ layout: 'boxes', require: { unmet: [] }, wellFormedness: { disconnectedZones: 0 } })
})

test('`auto` takes round shapes where its boxes would break `require`', () => {
  const lines = ['require: no-triple-points', 'All = A | B']
  expect(figureOf(['layout: boxes', ...lines]).report.require.unmet).toEqual(['no-triple-points'])
  expect(figureOf(lines).report).toMatchObject({ layout: 'circles', require: { unmet: [] } })
})
