import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { figureOf, textIn } from '../figure/support.js'
import { said } from './support.js'

const sizes = (unit = 1) => [`A = ${1023 * unit}`, `B = ${15 * unit}`, `A & B = ${unit}`]
const SCALED = { sqrt: [Math.sqrt(1023), Math.sqrt(15), 1], log: [10, 4, 1] }
const NOTES = { sqrt: 'Sizes are drawn on a square-root scale.', log: 'Sizes are drawn on a logarithmic scale.' }

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits))
const sharesOf = (values) => values.map((value) => value / values.reduce((a, b) => a + b))
const lengthsOf = (figure, mark) => figure.marked(mark).map(({ properties }) => Number(properties.width))
const discsOf = (figure) => figure.marked('dataEulerSet').map(({ properties: { r } }) => Math.PI * r * r)

describe.each(['sqrt', 'log'] as const)('scale: %s', (scale) => {
  test.each(['auto', 'curves', 'boxes', 'upset'])(
    'with layout: %s, the scaled shares are wanted and drawn',
    (layout) => {
      const { report, warnings } = figureOf(sizes(), { scale, layout })
      expect(report.zones.map(({ wanted }) => wanted)).toEqual(near(sharesOf(SCALED[scale]), 9))
      expect(report.zones.map(({ drawn }) => drawn)).toEqual(near(sharesOf(SCALED[scale])))
      expect(report.zones.map(({ size }) => size)).toEqual([1023, 15, 1])
      expect([report.misplaced, warnings]).toEqual([expect.closeTo(0, 2), []])
    },
  )

  test.each([1e-6, 0.5, 1000])('in units of %d the shares are the same', (unit) => {
    const { report } = figureOf(sizes(unit), { scale })
    expect(report.zones.map(({ drawn }) => drawn)).toEqual(near(sharesOf(SCALED[scale]), 3))
  })

  test('all that is written keeps the true sizes', () => {
    const lines = [...sizes(), 'C = 0.5', 'min-size: 1', 'show: counts, percent, totals', 'layout: upset']
    const [plain, scaled] = [figureOf(lines), figureOf(lines, { scale })]
    expect(scaled.textsOf('B')).toEqual(['15 (1%)'])
    expect(scaled.tagged('text').map(textIn)).toEqual(plain.tagged('text').map(textIn))
    expect([scaled.rows, scaled.description]).toEqual([plain.rows, plain.description])
    expect(scaled.note).toBe(`${NOTES[scale]} One small region is left out, of size 0.5 (0.05%).`)
  })
})

test('the note is in the standalone file, and can be translated', () => {
  expect(render('A = 9\nB = 1', { scale: 'log', width: 400 }).svg).toContain(NOTES.log)
  expect(figureOf(sizes(), { scale: 'sqrt', strings: { sqrtScale: 'Wurzelskala.' } }).note).toBe('Wurzelskala.')
})

test('the widest range of sizes is drawn in order', () => {
  const [large, small] = discsOf(figureOf(['scale: log', 'A = 1e100', 'B = 1e-100']))
  expect(large / small / (200 * Math.log2(10))).toBeCloseTo(1, 1)
})

test('the frame of an outside follows the scale', () => {
  const figure = figureOf(['scale: sqrt', 'A = 100', 'outside: 900'])
  const steps = [...figure.marked('dataEulerUniverse')[0].properties.d.matchAll(/l(-?[\d.]+) ?(-?[\d.]+)/g)]
  const [width, height] = [1, 2].map((axis) => steps.reduce((length, step) => length + Math.max(0, step[axis]), 0))
  expect((width * height) / discsOf(figure)[0]).toBeCloseTo(4, 1)
})

test('a chart scales its bars and its totals, and a small outside is the unit of its logarithm', () => {
  const chart = figureOf(['layout: upset', 'scale: log', 'A = 56', 'A & B = 7', 'outside: 1'])
  const [bars, totals] = [lengthsOf(chart, 'dataEulerBar'), lengthsOf(chart, 'dataEulerTotal')]
  expect(bars.map((length) => length / bars[2])).toEqual(near([Math.log2(57), 3, 1]))
  expect(totals[0] / totals[1]).toBeCloseTo(2)
})

test('panels share the scale and the unit of the logarithm', () => {
  const [small, large] = discsOf(figureOf(['scale: log', 'A = 2', '---', 'A = 30']))
  expect(large / small).toBeCloseTo(4, 1)
})

test('panels on other scales or in other units are not compared', () => {
  const [linear, root] = discsOf(figureOf(['A = 10000', '---', 'scale: sqrt', 'A = 10000']))
  expect(root).toBe(linear)
  const { panels } = figureOf(['scale: log', 'A = 1%', '---', 'A = $100', 'B = $700'])
  expect(panels[1].zones.map(({ wanted }) => wanted)).toEqual(near([0.25, 0.75], 9))
})

test.each([
  [['A & B'], 'without sizes'],
  [['A & B', 'look: heat'], 'without sizes'],
  [['A & B', 'layout: upset'], 'without sizes'],
  [['A = 9', 'B = 1', 'proportional: false'], 'where no area or bar follows the sizes'],
  [['A = {a, b}', 'B = {b}', 'layout: upset'], 'where no area or bar follows the sizes'],
  [['A = circle(0, 0, 1)', 'A = 4'], 'where no area or bar follows the sizes'],
])('%j has no use for a scale', (lines, reason) => {
  const own = figureOf(['scale: log', ...lines])
  expect(said(own.warnings)).toContain(`1:1 unused-option \`scale\` does nothing ${reason}.`)
  const byDefault = figureOf(lines, { scale: 'log' })
  expect([own.html, byDefault.html]).toEqual([figureOf(lines).html, figureOf(lines).html])
  expect(said(byDefault.warnings)).not.toContain('`scale`')
})

test.each(['look: heat', 'layout: upset'])('with %s a scale has a use though areas follow no size', (line) => {
  const { warnings, note } = figureOf(['scale: log', 'proportional: false', line, ...sizes()])
  expect([warnings, note]).toEqual([[], expect.stringContaining(NOTES.log)])
})

test('a scale carries on in silence to a panel without sizes', () => {
  const { warnings, note } = figureOf(['scale: log', 'A = 2', '---', 'B & C'])
  expect([warnings, note]).toEqual([[], NOTES.log])
})
