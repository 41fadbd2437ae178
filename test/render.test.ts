import { toHtml } from 'hast-util-to-html'
import { describe, expect, test } from 'vitest'
import * as core from '../src/core.js'
import { key } from './keys.js'

const { EulerError, render } = core
const COVERED = 'A = 10\nB = 10\nA & C = 10\nB & C = 10'
const ruleIds = ({ warnings }) => warnings.map(({ ruleId }) => ruleId)

test('core exports three names', () => {
  expect(Object.keys(core).sort()).toEqual(['EulerError', 'Regions', 'render'])
})

test('the result is plain data, and `html` is the text of `figure`', () => {
  const result = render('A = 30\nB = 10\nA & B = 10')
  expect(result.html).toBe(toHtml(result.figure))
  expect(JSON.parse(JSON.stringify(result.report))).toEqual(result.report)
  expect(result.report).toMatchObject({ layout: 'circles', proportional: true, hatched: [], lost: [] })
  expect(result.report.zones[0]).toEqual({ sets: ['A'], size: 30, wanted: 0.6, drawn: expect.closeTo(0.6, 6) })
  expect(result.warnings).toEqual([])
})

test('a bad block or option is an EulerError', () => {
  expect(() => render('A = -1')).toThrow(EulerError)
  expect(() => render('A', { layuot: 'circles' })).toThrow(/layout/)
})

describe('auto takes the simplest truthful drawing', () => {
  test.each([
    ['A = 5\nB = 5\nA & B = 1\nB & C = 1\nC = 5', 'circles'],
    ['A = 50\nB = 40\nC = 40\nA & B = 12\nA & C = 14\nB & C = 10\nA & B & C = 16', 'ellipses'],
    [COVERED, 'boxes'],
    [`${COVERED}\nA & B & C = 10`, 'curves'],
    ['venn: A, B, C', 'circles'],
    ['A overlaps B\nB overlaps C\nC overlaps D\nD overlaps A', 'circles'],
    ['venn: A, B, C, D', 'ellipses'],
    ['venn: A, B, C, D, E', 'ellipses'],
    ['A = circle(0, 0, 2)\nB = circle(2, 0, 2)', 'placed'],
  ])('%j', (source, layout) => {
    const { report, warnings } = render(source)
    expect(report).toMatchObject({ layout, hatched: [], lost: [], wellFormedness: { duplicateLabels: 0 } })
    expect(warnings).toEqual([])
  })

  test('a tighter tolerance gives up circles', () => {
    const source = 'A = 10\nB = 20\nC = 30\nA & B = 5\nA & C = 8\nB & C = 3\nA & B & C = 4'
    expect(render(source, { tolerance: '1%' }).report.layout).toBe('circles')
    const { report } = render(source, { tolerance: 0 })
    expect(report.layout).not.toBe('circles')
    expect(report.misplaced).toBeLessThan(0.001)
  })
})

describe('nearly equal sets', () => {
  const strokesOf = ({ html }) => [...html.matchAll(/data-euler-stroke="(\w+)"/g)].map(([, set]) => set)

  test.each([
    ['A = 1\nA & B = 1000', ['A', 'B']],
    ['A = 1\nA & B = 20000', ['A', 'B']],
    ['A = 1\nB = 1\nA & B = 50000', ['A', 'B']],
    ['A = 10000\nA & B = 1\nA & B & C = 10000', ['B', 'C']],
  ])('run side by side, where one circle would hide the other: %j', (source, sets) => {
    const result = render(source)
    expect(strokesOf(result)).toEqual(sets)
    expect(result.report).toMatchObject({ lost: [], wellFormedness: { duplicateLabels: 0, disconnectedZones: 0 } })
    for (const { wanted, drawn } of result.report.zones) expect(drawn / wanted).toBeCloseTo(1, 1)
  })

  test.each([
    ['the gap can be seen', 'A = 1\nA & B = 30'],
    ['the thin zone is short', 'A = 20000\nB = 20000\nA & B = 1'],
    ['circles are asked for', 'A = 1\nA & B = 20000\nlayout: circles'],
  ])('stay circles when %s', (_, source) => {
    expect(render(source).report).toMatchObject({ layout: 'circles', wellFormedness: { duplicateLabels: 0 } })
  })
})

test.each([1e-99, 1e99])('sizes near %d are drawn like any other', (unit) => {
  const { report } = render(`A = ${3 * unit}\nA & B = ${unit}`)
  expect(report.zones.map(({ drawn }) => drawn)).toEqual([expect.closeTo(0.75), expect.closeTo(0.25)])
})

test('circles that miss say so, at the line that asked for them', () => {
  const { report, warnings } = render(`${COVERED}\nlayout: circles`)
  expect(report.misplaced).toBeGreaterThan(0.005)
  expect(warnings).toMatchObject([{ ruleId: 'inexact-fit', line: 5, hint: expect.stringContaining('layout: auto') }])
  for (const sets of [...report.lost, ...report.hatched]) expect(warnings[0].reason).toContain(sets.join(' & '))
})

describe('require', () => {
  test('is met by hatching where no exact drawing can', () => {
    const { report, warnings } = render('A\nB\nA & C\nB & C\nrequire: no-concurrency, unique-labels')
    expect(report.require).toEqual({ met: ['no-concurrency', 'unique-labels'], unmet: [] })
    expect(report.wellFormedness).toMatchObject({ concurrency: 0, duplicateLabels: 0 })
    expect(warnings).toEqual([])
  })

  test('names the condition for which no drawing was found, and still draws the truth', () => {
    const { report, warnings } = render('A & B = 3\nrequire: no-concurrency, simple')
    expect(report.require).toEqual({ met: ['simple'], unmet: ['no-concurrency'] })
    expect(warnings).toMatchObject([{ ruleId: 'require-unmet', line: 2 }])
    expect(warnings[0].reason).toMatch(/found.*no-concurrency/)
  })
})

test('a dense part is drawn with a warning that points to min-size, and many small parts are not', () => {
  const dense = render(Array.from({ length: 36 }, (_, i) => `${key(i + 1)} = ${1 + (i % 7)}`).join('\n'))
  expect(dense.warnings).toMatchObject([{ ruleId: 'too-dense', hint: expect.stringContaining('min-size') }])
  expect(dense.report.misplaced).toBeLessThan(0.001)
  expect(ruleIds(render(Array.from({ length: 36 }, (_, i) => `S${i} = ${i + 1}`).join('\n')))).toEqual([])
})

test('another seed gives another arrangement', () => {
  const source = 'A = 9\nB = 7\nC = 8\nD = 5\nA & B = 2\nA & C & D = 3\nB & C = 1\nA & B & D = 2\nB & C & D = 1'
  expect(new Set([0, 1, 2, 3].map((seed) => render(source, { seed }).html)).size).toBeGreaterThan(1)
})
