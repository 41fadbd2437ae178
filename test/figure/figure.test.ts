import { describe, expect, test } from 'vitest'
import { render } from '../../src/core.js'
import { key } from '../keys.js'
import { figureOf, textIn } from './support.js'

const SIZED = ['A = 40', 'B = 55', 'A & B = 25 "Both"']
const MEMBERS = Array.from({ length: 30 }, (_, i) => `m${i}`)

test('a figure holds an image, a table and a caption, in that order', () => {
  const { figure, svg } = figureOf([...SIZED, 'caption: Hello', 'id: here', 'lang: en-GB'])
  expect(figure.properties).toMatchObject({ className: ['euler'], id: 'here', lang: 'en-GB' })
  expect(figure.children.map(({ tagName, value }) => tagName ?? value)).toEqual(['svg', 'div', ' ', 'figcaption'])
  expect(svg).toMatchObject({ role: 'img', ariaLabel: 'Venn diagram of A and B' })
})

test('it has no id, transform, script or style sheet', () => {
  const { html } = figureOf([
    'A',
    'B',
    'C',
    'A & B',
    'B & C',
    'A & C',
    'layout: circles',
    'highlight: !A',
    'labels: legend',
  ])
  expect(html).not.toMatch(/ id=|url\(|transform|<script|<style|foreignObject/)
})

test('a typical figure of three sets is about 5 kB', () => {
  const sizes = [
    'Design = 30',
    'Code = 40',
    'Writing = 25',
    'Design & Code = 12',
    'Design & Writing = 8',
    'Code & Writing = 9',
    'Design & Code & Writing = 4',
  ]
  expect(figureOf(sizes).html.length).toBeLessThan(5100)
})

test('names are only text', () => {
  const names = ['__proto__', '<b>&amp;', '{sets} {{ x }} $&']
  const { marked, svg, textsOf } = figureOf(names.map((name) => `"${name}" = 1`))
  expect(marked('dataEulerSet').map(({ properties }) => properties.dataEulerSet)).toEqual(names)
  expect(marked('dataEulerLabel').map(textIn).sort()).toEqual(names.toSorted())
  expect(svg.ariaLabel).toBe('Euler diagram of __proto__, <b>&amp; and {sets} {{ x }} $&')
  expect(textsOf('__proto__')).toEqual(['1'])
})

test('equal sets each have a shape, a stroke and a name', () => {
  const { marked } = figureOf(['A = B', 'B = C'])
  for (const mark of ['dataEulerSet', 'dataEulerStroke', 'dataEulerLabel'])
    expect(marked(mark).map(({ properties }) => properties[mark])).toEqual(['A', 'B', 'C'])
})

test.each([
  ['counts', ['Both', '25']],
  ['percent', ['Both', '21%']],
  ['counts, percent', ['Both', '25 (21%)']],
  ['none', ['Both']],
])('show: %s', (show, texts) => {
  expect(figureOf([...SIZED, `show: ${show}`]).textsOf('A', 'B')).toEqual(texts)
})

test('a long member list is cut short, and is whole in the table', () => {
  const { textsOf, rows } = figureOf(`A = {${MEMBERS}}`, { maxMembers: 12 })
  expect(textsOf('A').at(-1)).toBe('+18 more')
  expect(rows[1].at(-1)).toBe(MEMBERS.join(', '))
})

test.each([120, 300, 900])('width: %d', (width) => {
  const { svg } = figureOf([...SIZED, `width: ${width}`])
  expect(svg.width).toBe(String(width))
  // Text keeps its size unless the figure is too small for that.
  expect(Number(svg.viewBox.split(' ')[2]) === width).toBe(width > 250)
})

test('a legend names the sets, and keys tie it to the curves without colour', () => {
  const { marked } = figureOf(['First overlaps Second', 'labels: legend'])
  expect(marked('dataEulerKey').map(textIn).sort()).toEqual(['A', 'B'])
  expect(textIn(marked('dataEulerLegend')[0])).toBe('A First B Second ')
})

test('a key is never the name of another set', () => {
  const keys = figureOf(['First', 'A', 'labels: legend']).marked('dataEulerKey')
  expect(Object.fromEntries(keys.map((key) => [key.properties.dataEulerKey, textIn(key)]))).toEqual({
    First: 'B',
    A: 'A',
  })
})

test('a highlighted complement brings a frame', () => {
  expect(figureOf(['A overlaps B', 'highlight: A']).marked('dataEulerUniverse')).toHaveLength(0)
  expect(figureOf(['A overlaps B', 'highlight: !A']).marked('dataEulerUniverse')).toHaveLength(1)
})

test('right-to-left text says so', () => {
  expect(figureOf('עברית').marked('dataEulerLabel')[0].properties.direction).toBe('rtl')
})

test('a zone far thinner than a pixel survives rounding', () => {
  const [a, b] = figureOf(['A = 1000000', 'B = 1000000', 'A & B = 1'])
    .marked('dataEulerSet')
    .map(({ properties }) => properties)
  const depth = Number(a.r) + Number(b.r) - Math.hypot(a.cx - b.cx, a.cy - b.cy)
  expect(((4 / 3) * Math.sqrt(a.r * depth ** 3)) / (Math.PI * a.r ** 2) / 1e-6).toBeCloseTo(1, 1)
})

describe('the note', () => {
  test.each([
    [SIZED, /^$/],
    [['A', 'B', 'C', 'A & B', 'B & C', 'A & C', 'layout: circles'], /^Hatched regions are empty\.$/],
    [
      ['A = 10', 'B = 10', 'A & C = 10', 'B & C = 10', 'layout: circles'],
      /Areas are approximate: [\d.]+% of the area is misplaced\./,
    ],
    [['A = 60', 'B = 38', 'A & B = 2', 'min-size: 5'], /^One small region is left out, of size 2 \(2%\)\.$/],
    [[...SIZED, 'outside: 1'], /not to scale/],
  ])('of %j', (lines, note) => {
    expect(figureOf(lines).note).toMatch(note)
  })
})

describe('the table', () => {
  test('has a row for each zone, and a column for each kind of content', () => {
    const { rows, tagged } = figureOf([...SIZED, 'outside: 80', 'show: counts, percent', 'highlight: A & B'])
    expect(rows).toEqual([
      ['Region', 'Size', 'Share', 'Text', 'Highlighted'],
      ['A only', '40', '20%', '', 'No'],
      ['B only', '55', '28%', '', 'No'],
      ['A and B', '25', '13%', 'Both', 'Yes'],
      ['In no set', '80', '40%', '', 'No'],
    ])
    expect(tagged('th').map(({ properties }) => properties.scope)).toEqual([
      ...Array(5).fill('col'),
      ...Array(4).fill('row'),
    ])
  })

  test('is hidden, visible, folded or absent', () => {
    const wrapper = (table) => figureOf(SIZED, { table }).figure.children[1]
    expect(wrapper('hidden').properties.style).toContain('clip-path')
    expect(wrapper('visible').properties.style).toBeUndefined()
    expect(wrapper('details').tagName).toBe('details')
    expect(wrapper('none')).toBeUndefined()
  })
})

describe('zones too many to label', () => {
  const specks = Array.from({ length: 60 }, (_, i) => `S${i} & All = ${i < 30 ? 5000 : 1}`)
  const crowded = ['All = 100000', ...specks.slice(0, 30), ...specks.slice(30).map((line, i) => `S${i} & ${line}`)]

  test('are counted in the note, and are a warning only without the table', () => {
    const { note, warnings, marked } = figureOf(crowded)
    const labelled = new Set(marked('dataEulerZone').map(({ properties }) => properties.dataEulerZone))
    expect(note).toBe(`${crowded.length - labelled.size} small regions have no label.`)
    expect(warnings).toEqual([])
    expect(figureOf([...crowded, 'table: none']).warnings).toMatchObject([{ ruleId: 'unlabelled-zones' }])
  })

  test('never take the text of one that has some', () => {
    const { textsOf } = figureOf(crowded.with(-1, `${crowded.at(-1)} "Rare"`))
    expect(textsOf('All', 'S29', 'S59')).toContain('Rare')
  })
})

test('no two words run together for an indexer that drops the tags', () => {
  const panel = 'heading: Before\ncaption: After\nalt: Described\nwalrus = 3\nnarwhal = 4\nwalrus & narwhal = 2'
  const words = render(`${panel}\n---\n${panel}`)
    .html.replace(/<[^>]*>/g, '')
    .split(/[ ,]+/)
  expect(words.filter((word) => !/^(?:[A-Z]?[a-z]+|\d|)$/.test(word))).toEqual([])
  expect(words).toEqual(expect.arrayContaining(['Before', 'Described', 'walrus', 'narwhal', 'After']))
})

test('a figure stays on one page, unless it is a chart too long for one', () => {
  const styleOf = (rows) =>
    figureOf(['layout: upset', ...Array.from({ length: rows }, (_, i) => key(i + 1))]).figure.properties.style
  expect([5, 70].map((rows) => styleOf(rows).includes('break-inside:avoid'))).toEqual([true, false])
})
