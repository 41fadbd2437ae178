import { expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { key } from '../keys.js'
import { figureOf, textIn } from './support.js'

const chart = (count, text = () => '') => [
  'layout: upset',
  ...Array.from({ length: count }, (_, i) => `${key(i + 1)} = ${1000 - i} ${text(i)}`),
]
const within = (node) =>
  (node.children ?? []).flatMap((child) => (child.type === 'element' ? [child, ...within(child)] : []))
const printOf = ({ all }) => all.find(({ properties }) => properties.className?.includes('euler-print'))
const tagged = (node, name) => within(node).filter(({ tagName }) => tagName === name)

test('a chart that fits a page, and a drawing however tall, are carried once', () => {
  expect(figureOf(chart(30)).tagged('svg')).toHaveLength(1)
  const tall = figureOf(['A = 1', 'width: 2000'])
  expect([Number(tall.svg.height) > 1000, tall.tagged('svg').length]).toEqual([true, 1])
})

test('the bands join up to the whole chart, and each text and dot lies wholly in one', () => {
  const figure = figureOf([...chart(60, (i) => (i % 7 ? '' : `"${'Many words. '.repeat(20)}"`)), 'highlight: A "Key"'])
  const [whole, ...bands] = figure.tagged('svg')
  const boxOf = ({ properties }) => properties.viewBox.split(' ').map(Number)
  let [, bottom] = boxOf(whole)
  for (const band of bands) {
    const [, top, , height] = boxOf(band)
    expect([top, Number.isInteger(top)]).toEqual([bottom, true])
    bottom += height
    for (const { tagName, properties } of within(band).filter(({ tagName }) => /text|tspan|circle/.test(tagName))) {
      const [y, above, below] = tagName === 'circle' ? [properties.cy, 5, 5] : [properties.y, 10, 3]
      if (y !== undefined) expect([y - above >= top, Number(y) + below <= bottom]).toEqual([true, true])
    }
  }
  expect(bottom).toBe(boxOf(whole)[1] + boxOf(whole)[3])
  expect(bands.length).toBeGreaterThan(10)
  expect(tagged(printOf(figure), 'text').map(textIn)).toEqual(tagged(whole, 'text').map(textIn))
  expect(tagged(printOf(figure), 'circle')).toHaveLength(figure.marked('dataEulerDot').length)
  expect([tagged(bands[0], 'circle'), tagged(bands[0], 'text').length]).toEqual([[], 12])
})

test('the bands have no marks, links, tips or names, and are not in the standalone file', () => {
  const figure = figureOf([...chart(60, () => '"[more](/more)"'), 'markdown: true'])
  const print = printOf(figure)
  expect(print.properties.ariaHidden).toBe('true')
  expect(figure.tagged('a')).toHaveLength(60)
  expect(new Set(within(print).map(({ tagName }) => tagName))).toEqual(
    new Set(['div', 'svg', 'g', 'rect', 'path', 'circle', 'text', 'tspan']),
  )
  const names = within(print).flatMap(({ properties }) => Object.keys(properties))
  expect(names.filter((name) => /^(dataEuler|aria|role|href|id)/.test(name))).toEqual([])
  expect(render(chart(60).join('\n')).svg.match(/<svg/g)).toHaveLength(1)
})
