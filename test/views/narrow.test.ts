import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { withNarrow } from '../../src/views/narrow.js'
import { drawnZones } from '../drawn.js'
import { descendants, figureOf, textIn } from '../figure/support.js'
import { key } from '../keys.js'

const PROSE = [
  'Mitosis = {One division, Two daughter cells, Genetically identical, Body cells}',
  'Meiosis = {Two divisions, Four daughter cells, Crossing over, Sex cells}',
  'Mitosis & Meiosis = {Start with a diploid cell, DNA is copied first, Spindle fibres form}',
]
const LISTS = [
  'venn: SQL, Document, Columnar',
  'SQL & Document = {Aggregate queries, Unique indexes}',
  'SQL & Document & Columnar = {ACID, Secondary indexes, JSON}',
]
const THIN = ['A = 15127', 'B = 1245', 'C = 2243', 'A & B = 176', 'A & C = 295', 'B & C = 56', 'A & B & C = 7']
const CROWDED = Array.from({ length: 50 }, (_, i) => `${key(i + 1)} = ${Math.ceil(3e4 / (i + 1) ** 1.5)}`)

const widthOf = ({ viewBox }) => Number(viewBox.split(' ')[2])
const textsIn = (svg) => descendants(svg).filter(({ tagName }) => tagName === 'text')
const smallestIn = (svg, column) =>
  Math.min(...textsIn(svg).map(({ properties }) => properties.fontSize ?? svg.properties.fontSize)) *
  Math.min(1, column / widthOf(svg.properties))
const smallestOnPhone = (svg) => smallestIn(svg, 328)
const leadersIn = (svg) => descendants(svg).filter(({ properties }) => 'dataEulerLeader' in properties).length

test.each([
  ['A overlaps B'],
  ['venn: Design, Code, Writing'],
  ['A = 40\nB = 25\nA & B = 10'],
  ['Regular < Context-free < Context-sensitive < Recursively enumerable'],
  ['layout: upset\nA = 4\nA & B = 2'],
])('a simple figure has one drawing, which suits a phone: %j', (source) => {
  const { tagged, narrow } = figureOf(source)
  expect([tagged('svg').length, narrow]).toEqual([1, []])
  expect(smallestOnPhone(tagged('svg')[0])).toBeGreaterThanOrEqual(10)
})

describe.each([
  ['prose', PROSE],
  ['lists', LISTS],
  ['thin zones', THIN],
])('a figure with %s', (_, lines) => {
  test('has a wide drawing for a desktop, and a narrow one that says the same legibly on a phone', () => {
    const { tagged, narrow } = figureOf(lines)
    const [wide] = tagged('svg')
    expect(widthOf(wide.properties)).toBeLessThanOrEqual(680)
    expect([smallestOnPhone(wide) < 10, smallestOnPhone(narrow[0]) >= 10]).toEqual([true, true])
    expect([...drawnZones(narrow[0]).keys()].sort()).toEqual([...drawnZones(wide).keys()].sort())
    const wordsIn = (svg) => [...textsIn(svg).map(textIn).join('').replace(/[\s•]/g, '')].sort().join('')
    expect(wordsIn(narrow[0])).toBe(wordsIn(wide))
  })

  test('is one image, and a file of it has the wide drawing', () => {
    const { all, svg, narrow, description } = figureOf(lines)
    const images = all.filter(({ properties }) => properties.role === 'img' && !properties.ariaHidden)
    expect(images.map(({ properties }) => properties['aria-description'])).toEqual([description])
    expect(narrow[0].properties).toMatchObject({ ariaHidden: 'true', width: '0', height: '0' })
    const file = render(lines.join('\n')).svg
    expect([file.match(/<svg/g).length, Number(/ width="(\d+)"/.exec(file)[1])]).toEqual([1, widthOf(svg) + 16])
  })

  test('has the same wide drawing alone with `narrow: false`, and one drawing with a `width`', () => {
    const alone = figureOf(['narrow: false', ...lines])
    expect([alone.narrow, alone.svg.viewBox]).toEqual([[], figureOf(lines).svg.viewBox])
    expect(figureOf(['width: 600', ...lines]).narrow).toEqual([])
  })
})

test('a drawing with sizes grows to take counts off their leaders', () => {
  const { tagged, narrow } = figureOf(THIN)
  expect(leadersIn(tagged('svg')[0])).toBeLessThan(leadersIn(narrow[0]))
})

test('it does not grow for counts that would fit at no size', () => {
  const { svg, narrow } = figureOf(['A = 1000', 'B = 900', 'A & B = 0.01'])
  expect([widthOf(svg) < 460, narrow]).toEqual([true, []])
})

test('nor to give one count its full size', () => {
  const sizes = { A: 5400, T: 610, C: 40, 'A & T': 1900, 'A & C': 380, 'T & C': 25, 'A & T & C': 720 }
  const names = { A: 'Alcohol', T: 'Tobacco', C: 'Cannabis' }
  const { svg } = figureOf(
    Object.entries(sizes).map(([zone, size]) => `${zone.replace(/\w/g, (set) => names[set])} = ${size}`),
  )
  expect(widthOf(svg)).toBeLessThan(460)
})

describe('the column in which the narrow drawing shows', () => {
  const pictureOf = (width) => ({ box: { x0: 0, y0: 0, x1: width, y1: 9 }, items: [{ kind: 'letter', size: 20 }] })
  const phrasing = { spec: { settings: { narrow: true } } }

  test.each([
    ['is none if the wide one suits a phone', 656, 400, undefined],
    ['is any in which its text is under 10 px', 658, 400, 329],
    ['is never as wide as a desktop’s', 1400, 400, 620],
    ['is none if it is no more legible', 900, 900, undefined],
  ])('%s', (_, wide, narrow, below) => {
    const [panel] = withNarrow([phrasing], [pictureOf(wide)], () => [pictureOf(narrow)])
    expect(panel.narrow?.below).toBe(below)
  })
})

test('a drawing that is too crowded for a desktop keeps its text legible in a column of 720 px', () => {
  const [svg] = figureOf(CROWDED).tagged('svg')
  expect(smallestIn(svg, 720)).toBeGreaterThanOrEqual(10)
})

test('very many sets have a narrow drawing as boxes, but not as circles that pointers would hide', () => {
  const members = Array.from({ length: 44 }, (_, i) => `Department ${i}`)
  const { narrow } = figureOf(['layout: circles', ...members.map((name, i) => `${name} = ${100 + 9 * i}`)])
  expect(narrow).toEqual([])
  const boxes = figureOf(['layout: boxes', `${members.join(', ')} < All`])
  expect(smallestOnPhone(boxes.narrow[0] ?? boxes.tagged('svg')[0])).toBeGreaterThanOrEqual(10)
})

test('two circles stand one above the other on a phone, the first on top', () => {
  const centresIn = (svg) =>
    descendants(svg).flatMap(({ properties: { dataEulerSet, cx, cy } }) => (dataEulerSet ? [[+cx, +cy]] : []))
  const { tagged, narrow } = figureOf(PROSE)
  const [[left, right], [top, bottom]] = [tagged('svg')[0], narrow[0]].map(centresIn)
  expect([left[1], top[0]]).toEqual([right[1], bottom[0]])
  expect([left[0] < right[0], top[1] < bottom[1]]).toEqual([true, true])
})

describe('a figure with links has one drawing, so that the keyboard meets each once', () => {
  const linked = (lines) =>
    figureOf(['markdown: true', ...lines.map((line) => line.replace(/JSON|Sex cells/, '"[$&](/a)"'))])

  test('the narrow one, if that has the same shapes', () => {
    const { tagged, narrow } = linked(PROSE)
    expect([narrow, tagged('a').length, smallestOnPhone(tagged('svg')[0]) >= 10]).toEqual([[], 1, true])
  })

  test('and else the wide one', () => {
    const { tagged, narrow, report } = linked(LISTS)
    expect([narrow, tagged('a').length, report.layout]).toEqual([[], 1, 'circles'])
  })
})

test('a note on one of the drawings goes with that drawing', () => {
  const hatchedIfWide = figureOf([
    'SQL = {ACID, Secondary indexes, JSON, Schemas, Aggregate queries, Unique indexes, Joins}',
    'Document = {ACID, Secondary indexes, JSON, Aggregate queries, Unique indexes, Partial updates}',
    'Columnar = {ACID, Secondary indexes, JSON, Schemas, Huge write volume}',
  ])
  const onlyWide = ({ all }) => all.filter(({ properties }) => properties.className?.includes('euler-wide')).map(textIn)
  expect(onlyWide(hatchedIfWide)).toEqual(['Hatched regions are empty.'])
  expect(textIn(hatchedIfWide.narrow[0])).not.toContain('Hatched')

  const crowded = figureOf(CROWDED)
  const unlabelledIn = (svg) => 50 - descendants(svg).filter(({ properties }) => properties.dataEulerZone).length
  const [wide, narrow] = [crowded.tagged('svg')[0], crowded.narrow[0]]
  expect(unlabelledIn(narrow)).toBeGreaterThan(unlabelledIn(wide))
  expect(textIn(narrow)).toContain(`${unlabelledIn(narrow)} small regions have no label.`)
  expect(crowded.note).not.toContain(`${unlabelledIn(narrow)} small`)
})
