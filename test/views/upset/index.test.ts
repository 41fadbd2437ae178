import { expect, test } from 'vitest'
import { figureOf, textIn } from '../../figure/support.js'
import { key } from '../../keys.js'

/** The rows from the top down, each read from its dots and its bar alone. */
function chartOf(...lines) {
  const drawn = figureOf(['layout: upset', ...lines])
  const dots = drawn.marked('dataEulerDot').map(({ properties }) => properties)
  const rows = drawn.marked('dataEulerBar').map(({ properties: { y, height, width, dataEulerBar } }) => ({
    sets: dots.filter(({ cy }) => cy >= +y && cy <= +y + +height).map((dot) => dot.dataEulerDot),
    says: JSON.parse(dataEulerBar),
    length: Number(width),
  }))
  for (const { sets, says } of rows) expect(sets).toEqual(says)
  return { ...drawn, table: drawn.rows, rows, dots }
}
const SIZED = ['Tea = 30', 'Coffee = 60', 'Tea & Coffee = 15 "Both"']

test('a row for each zone, the largest first, with its bar to scale and its count', () => {
  const { rows, textsOf, report, svg } = chartOf(...SIZED)
  expect(rows.map(({ sets }) => sets)).toEqual([['Coffee'], ['Tea'], ['Tea', 'Coffee']])
  expect(rows.map(({ length }) => length / rows[0].length)).toEqual([1, expect.closeTo(0.5), expect.closeTo(0.25)])
  expect(textsOf('Tea', 'Coffee')).toEqual(['15', 'Both'])
  expect(report).toMatchObject({ layout: 'upset', misplaced: expect.closeTo(0, 9), hatched: [], lost: [] })
  expect(report.zones.map(({ drawn }) => drawn)).toEqual([30, 60, 15].map((size) => expect.closeTo(size / 105, 9)))
  expect(svg.ariaLabel).toBe('UpSet chart of Tea and Coffee')
})

test('each name starts over its own column, with its total to scale', () => {
  const { marked, dots, tagged } = chartOf(...SIZED)
  for (const label of marked('dataEulerLabel')) {
    const { cx, r } = dots.find((dot) => dot.dataEulerDot === textIn(label))
    expect(Number(label.properties.x)).toBeCloseTo(cx - r, 0)
  }
  const [coffee, tea] = marked('dataEulerTotal').map(({ properties }) => properties.width)
  expect(tea / coffee).toBeCloseTo(45 / 75)
  expect(tagged('text').map(textIn)).toEqual(expect.arrayContaining(['75', '45']))
})

test('the smallest bar is still a pixel long', () => {
  expect(chartOf('A = 1000000', 'B = 1').rows[1].length).toBe(1)
})

test('the report measures the bars, and so owns up to those that are longer than their sizes', () => {
  const { rows, report } = chartOf('A = 1000000', 'B = 1', 'C = 1', 'outside: 500000')
  const total = rows[0].length + 2
  const excess = 1 / total - 1 / 1000002
  expect(report.zones.map(({ drawn }) => drawn * total)).toEqual(
    [rows[0].length, 1, 1].map((px) => expect.closeTo(px, 2)),
  )
  expect(report.misplaced).toBeCloseTo(2 * excess, 6)
  expect(report.diagError).toBeCloseTo(2 * excess, 6)
  expect(report.stress).toBeGreaterThan(1e-5)
})

test('without sizes the bars are equal, and a shaded zone has no row', () => {
  const { rows, marked } = chartOf('venn: A, B, C', 'shade: A & B')
  expect(rows.map(({ sets }) => sets.join(''))).toEqual(['A', 'B', 'C', 'AC', 'BC'])
  expect(new Set(rows.map(({ length }) => length)).size).toBe(1)
  expect(marked('dataEulerTotal')).toEqual([])
})

test('the outside is a last row with no dot, on the same scale', () => {
  const { rows, textsOf } = chartOf(...SIZED, 'outside: 120', 'show: counts, percent')
  expect(rows.at(-1)).toMatchObject({ sets: [], length: expect.closeTo(2 * rows[0].length, 1) })
  expect(textsOf()).toEqual([expect.stringMatching(/^120 \(53/), 'In no set'])
})

test('a highlight marks its rows, and its name is a key', () => {
  const { marked } = chartOf(...SIZED, 'highlight: Tea "Tea drinkers"')
  expect(marked('dataEulerHighlight')).toHaveLength(2)
  expect(marked('dataEulerHighlightName').map(textIn)).toEqual(['Tea drinkers'])
})

test('after `min-size` a total is only a bound, and the note says why', () => {
  const { tagged, note } = chartOf(...SIZED, 'min-size: 20')
  expect(tagged('text').map(textIn)).toContain('≥ 60')
  expect(note).toMatch(/left out/)
})

test('511 zones in one part are charted, with no warning', () => {
  const { rows, table, warnings } = chartOf(...Array.from({ length: 511 }, (_, i) => `${key(i + 1)} = ${1 + (i % 40)}`))
  expect([rows.length, table.length, warnings]).toEqual([511, 512, []])
})

test('placed shapes are charted by the zones that they form', () => {
  const { rows, warnings } = chartOf('A = circle(0, 0, 2)', 'B = circle(0, 0, 1)')
  expect([rows.map(({ sets }) => sets.join('')), warnings]).toEqual([['A', 'AB'], []])
})

test('charts in panels share one scale', () => {
  const [a, b] = figureOf(['layout: upset', 'A = 10', '---', 'A = 40']).marked('dataEulerBar')
  expect(b.properties.width / a.properties.width).toBeCloseTo(4, 2)
})

test('the totals of charts in panels share one scale, also in the panel that has the longest row', () => {
  const totalsOf = (...lines) =>
    figureOf(['layout: upset', ...lines])
      .marked('dataEulerTotal')
      .map(({ properties }) => Number(properties.width))
  const [ten, hundred] = totalsOf('A = 10', '---', 'A = 100')
  expect(hundred / ten).toBeCloseTo(10, 1)
  const [fifty, eighty] = totalsOf('A = 50', '---', 'A = 40', 'A & B = 40')
  expect(eighty / fifty).toBeCloseTo(1.6, 1)
})

test('a refusal and a warning of too many zones point to the chart', () => {
  const zones = (count) => Array.from({ length: count }, (_, i) => key(i + 1))
  expect(() => figureOf(zones(300))).toThrow(/layout: upset.*sets:/)
  expect(figureOf(['layout: circles', ...zones(33)]).warnings).toMatchObject([
    { hint: expect.stringContaining('layout: upset') },
  ])
})
