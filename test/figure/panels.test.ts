import { expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { figureOf, textIn } from './support.js'

const joins = ['venn: A, B', 'caption: Left', 'highlight: A', '---', 'caption: Inner', 'highlight: A & B']

test('each panel is a figure with its own name, caption and report', () => {
  const { figure, tagged, panels, report } = figureOf(joins, { caption: 'Joins', title: 'Two joins', alt: 'Both' })
  expect(figure.properties).toMatchObject({ className: ['euler'], ariaLabel: 'Two joins', 'aria-description': 'Both' })
  expect(tagged('figcaption').map(textIn)).toEqual(['Left', 'Inner', 'Joins'])
  expect(tagged('svg').map(({ properties }) => properties.ariaLabel.slice(0, 8))).toEqual(['Panel 1:', 'Panel 2:'])
  expect([panels.length, panels[0]]).toEqual([2, report])
  expect(render('A').panels).toHaveLength(1)
})

test.each(['', 'layout: curves', 'width: 300', 'outside: 5'])('panels with sizes share one scale: %s', (option) => {
  const { tagged, marked } = figureOf([option, 'A = 100', '---', 'A = 400'])
  const [small, large] = tagged('svg').map(({ properties }) => properties)
  expect([small.width, small.viewBox.split(' ')[2]]).toEqual([large.width, large.viewBox.split(' ')[2]])
  const [inner, outer] = marked('dataEulerSet').map(({ properties }) => Number(properties.r))
  expect(outer / inner).toBeCloseTo(2, 1)
})

test('a panel that is nothing beside another is still drawn', () => {
  expect(render('A = 1e-90\nB = 1e-90\nA & B = 1e-90\n---\nA = 1e90').html).not.toMatch(/NaN|Infinity/)
})

test('the standalone file holds every panel with its caption', () => {
  const { svg } = render(joins.join('\n'), { heading: 'Joins', caption: 'Both' })
  expect(svg.match(/<svg /g)).toHaveLength(3)
  for (const text of ['Left', 'Inner', 'Joins', 'Both']) expect(svg).toContain(`>${text}</text>`)
  expect(svg).not.toMatch(/var\(|style=/)
})

test.each([
  ['$100', '400', 2],
  ['$100', '€400', 1],
  ['20%', '400', 1],
])('%s beside %s', (first, second, ratio) => {
  const [a, b] = figureOf(`A = ${first}\n---\nA = ${second}`).marked('dataEulerSet')
  expect(Number(b.properties.r) / Number(a.properties.r)).toBeCloseTo(ratio, 1)
})

test('bars and areas are each on a scale of their own', () => {
  const [chart, drawing] = ['layout: upset\nA = 100', 'layout: circles\nA = 100']
  const sizesIn = (...panels) => {
    const { marked } = figureOf(panels.join('\n---\n'))
    return [marked('dataEulerBar')[0].properties.width, marked('dataEulerSet')[0].properties.r]
  }
  const alone = [
    figureOf(chart).marked('dataEulerBar')[0].properties.width,
    figureOf(drawing).marked('dataEulerSet')[0].properties.r,
  ]
  expect(sizesIn(chart, drawing)).toEqual(alone)
  expect(sizesIn(chart, drawing.replace('100', '1e6'))).toEqual(alone)
})

test('charts in panels keep their own width and height', () => {
  const panels = ['layout: upset', 'A = 1', '---', 'A = 1', 'B = 2', 'A & B = 3']
  const [short, tall] = figureOf(panels)
    .tagged('svg')
    .map(({ properties }) => properties)
  expect(Number(short.height)).toBeLessThan(Number(tall.height) - 40)
  expect(Number(short.width)).toBeGreaterThanOrEqual(Number(figureOf(panels.slice(0, 2)).svg.width))
})
