import { describe, expect, test } from 'vitest'
import { srgbOf } from '../../src/color/srgb.js'
import { SLOTS } from '../../src/paint/display-list.js'
import { LOOKS } from '../../src/paint/looks.js'
import { render } from '../../src/render.js'
import { figureOf, textIn } from '../figure/support.js'

const SIZES = ['A = 100', 'B = 25', 'A & B = 4']
const lineOf = ({ properties }) => `${properties.strokeDashArray} ${properties.strokeWidth} ${properties.strokeOpacity}`

/** The middle of each dot in a stipple. */
const dotsOf = ({ properties }) =>
  [...properties.d.matchAll(/M(\S+) (\S+?)h([\d.]+)/g)].flatMap(([, x, y, length]) =>
    Array.from({ length: Math.ceil(length / properties.strokeDashArray[1]) }, (_, i) => [
      Number(x) + i * properties.strokeDashArray[1],
      Number(y),
    ]),
  )

describe('print', () => {
  test.each(['auto', 'upset'])("with layout: %s, nothing has a hue, not even an author's colours", (layout) => {
    const lines = ['look: print', `layout: ${layout}`, 'labels: legend', ...SIZES, 'highlight: B - A "B"']
    const { html, svg } = render([...lines, 'colors: A = red, B = var(--x), A & B = gold'].join('\n'))
    expect(html).not.toMatch(/--euler-(color|highlight)|--x|red|gold/)
    for (const text of [html, svg]) {
      const colors = [...text.matchAll(/ (?:fill|stroke|color)="(?!none)([^"]*)"/g)].map(([, css]) => srgbOf(css))
      expect(colors).toContainEqual([218, 218, 218, 1])
      expect(colors.filter(([red, green, blue]) => red !== green || green !== blue)).toEqual([])
    }
  })

  test('every slot has a line of its own', () => {
    const lines = LOOKS.print.lines.flat().map((line) => JSON.stringify(line))
    expect(new Set(lines).size).toBe(SLOTS.colors * SLOTS.dashes)
  })

  test('sets that cross differ by their lines, whatever their colours', () => {
    const circles = Array.from({ length: 11 }, (_, i) => `S${i} = circle(${i}, 0, 8)`)
    const sets = figureOf(['look: print', 'colors: red, red', ...circles]).marked('dataEulerSet')
    expect(new Set(sets.map(lineOf)).size).toBe(11)
  })

  test("a legend's swatches have the lines of their sets", () => {
    const { marked } = figureOf(['look: print', 'labels: legend', 'venn: One, Two, Three'])
    expect(marked('dataEulerLegend')[0].children[0].children.map(lineOf)).toEqual(marked('dataEulerSet').map(lineOf))
  })

  test('a highlight is dots, in its zone alone and clear of its text', () => {
    const { marked } = figureOf(['look: print', 'A', 'B', 'A & B = "Both"', 'highlight: A & B'])
    const dots = dotsOf(marked('dataEulerStipple')[0])
    expect(dots.length).toBeGreaterThan(300)
    for (const { cx, cy, r } of marked('dataEulerSet').map(({ properties }) => properties))
      expect(dots.filter(([x, y]) => Math.hypot(x - cx, y - cy) > r)).toEqual([])
    const text = marked('dataEulerZone')[0].properties
    expect(dots.filter(([x, y]) => Math.abs(x - text.x) < 15 && Math.abs(y - text.y + 5) < 7)).toEqual([])
  })

  test("in a chart, the highlight's bar and its key are dotted", () => {
    const { marked } = figureOf(['look: print', 'layout: upset', ...SIZES, 'highlight: B - A "B"'])
    const { x, y, width, height } = marked('dataEulerBar', '["B"]')[0].properties
    const [bar, key] = marked('dataEulerStipple').map(dotsOf)
    expect([bar.length > 10, key.length > 3]).toEqual([true, true])
    expect(bar.filter((dot) => dot[0] < x || dot[0] - x > width || dot[1] < y || dot[1] - y > height)).toEqual([])
  })
})

describe('heat', () => {
  const heatOf = (lines, options = {}) => {
    const drawn = figureOf(['look: heat', ...lines], options)
    const fills = [...drawn.marked('dataEulerHeat'), ...drawn.marked('dataEulerBar')]
    const keys = drawn.marked('dataEulerHeatKey')
    return {
      ...drawn,
      opacities: fills.map(({ properties }) => Number(properties.fillOpacity)),
      keys: keys.map(({ children }) => children.filter(({ tagName }) => tagName === 'text').map(textIn)),
      steps: keys[0]?.children[0].children.map(({ properties }) => Number(properties.fillOpacity)),
    }
  }

  test.each([
    ['proportional: true', 0.229],
    ['proportional: false', 0.229],
    ['layout: boxes', 0.229],
    ['layout: upset', 0.229],
    ['scale: sqrt', 0.335],
    ['scale: log', 0.421],
  ])('with %s, fills deepen from one end of the key to the other', (line, middle) => {
    const { opacities, keys, steps } = heatOf([line, ...SIZES])
    expect(opacities).toEqual([0.76, middle, 0.08])
    expect([keys, steps[0], steps.at(-1)]).toEqual([[['4', '100']], 0.08, 0.76])
  })

  test.each([
    [
      ['A = $2.6B', 'B = $400M'],
      ['$400M', '$2.6B'],
    ],
    [
      ['lang: de', 'A = 1200', 'B = 7'],
      ['7', '1.200'],
    ],
    [
      ['show: percent', 'A = 3', 'B = 1'],
      ['25%', '75%'],
    ],
    [
      ['A = {a, b, c}', 'B = {c}'],
      ['1', '2'],
    ],
    [
      ['venn: A, B', 'proportional: false', 'A = 3', 'B = 2'],
      ['0', '3'],
    ],
    [
      ['A = 3', 'B = 2', 'outside: 90'],
      ['2', '3'],
    ],
    [['A = 4', 'B = 4'], ['4']],
  ])('the key to %j reads %j', (lines, key) => {
    expect(heatOf(lines).keys).toEqual([key])
  })

  test('the key lies within a figure 300 px wide, under the drawing', () => {
    const { svg, marked } = heatOf(['width: 300', 'A = $1,234,567,891', 'B = $987,654,321', 'A & B = $100,000,001'])
    const [left, top, width, height] = svg.viewBox.split(' ').map(Number)
    const [, frame, ...texts] = marked('dataEulerHeatKey')[0].children.flatMap(({ properties }) => properties ?? [])
    const { cy, r } = marked('dataEulerSet')[0].properties
    expect(width).toBe(300)
    expect(frame.x - left).toBeGreaterThan(0)
    expect(frame.x - left + Number(frame.width)).toBeLessThan(300)
    expect(frame.y - cy).toBeGreaterThan(Number(r))
    expect(texts.map(({ y }) => y < top + height)).toEqual([true, true])
  })

  test("a zone's own colour takes the place of its heat, and a highlight does not", () => {
    const { opacities, marked } = heatOf([...SIZES, 'colors: A & B = gold', 'highlight: B - A'])
    expect(opacities).toEqual([0.76, 0.229])
    expect(marked('dataEulerStipple')).toHaveLength(1)
  })

  test.each([
    [
      'the same thing share a key',
      ['A = 1', 'B = 2', '---', 'A = 5', 'B = 9'],
      [
        ['1', '9'],
        ['1', '9'],
      ],
    ],
    [
      'other things do not',
      ['A = 1', 'B = 2', '---', 'A = $5', 'B = $9'],
      [
        ['1', '2'],
        ['$5', '$9'],
      ],
    ],
    [
      'shares do not',
      ['show: percent', 'A = 1', 'B = 3', '---', 'A = 10', 'B = 90'],
      [
        ['25%', '75%'],
        ['10%', '90%'],
      ],
    ],
    ['in another look have none', ['A = 1', 'B = 2', '---', 'look: print', 'A = 5', 'B = 9'], [['1', '2']]],
  ])('panels that count %s', (_, lines, keys) => {
    expect(heatOf(lines).keys).toEqual(keys)
  })

  test('without sizes, a block gets a warning and a program does not, and both get colour', () => {
    const plain = render('A overlaps B').html
    const [block, program] = [render('A overlaps B\nlook: heat'), render('A overlaps B', { look: 'heat' })]
    expect(block.warnings).toMatchObject([
      { line: 2, ruleId: 'unused-option', reason: expect.stringContaining('no sizes') },
    ])
    expect([block.html, program.html, program.warnings]).toEqual([plain, plain, []])
  })
})

test('each panel has its own look, in the page and in the file', () => {
  const { html, svg } = render('look: print\nA overlaps B\n---\nlook: color\nA overlaps B')
  for (const text of [html, svg])
    expect([...text.matchAll(/data-euler-set="A"[^>]* stroke="([^"]*)"/g)].map(([, css]) => css)).toEqual([
      'currentColor',
      '#2e6cda',
    ])
})
