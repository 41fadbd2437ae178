import { describe, expect, test } from 'vitest'
import { COLORED } from '../../../src/paint/look.js'
import { drawnZones } from '../../drawn.js'
import { figureOf, textIn } from '../../figure/support.js'

const [BLUE, ORANGE, TEAL] = COLORED.palette
const GREY = COLORED.palette[7]
const colorsOf = (lines) =>
  Object.fromEntries(
    figureOf(lines)
      .marked('dataEulerSet')
      .map(({ properties }) => [properties.dataEulerSet, properties.fill]),
  )
/** The zones that an element covers, found by drawing it as the hatching. */
function zonesUnder({ all, marked }, mark, value) {
  const hatching = { properties: { dataEulerEmpty: '', d: marked(mark, value)[0].properties.d } }
  return [...drawnZones({ children: [...all.filter(({ properties }) => 'dataEulerSet' in properties), hatching] })]
    .flatMap(([key, { hatched }]) => (hatched > 0.9 ? key : []))
    .sort()
}

describe('hues', () => {
  test.each([
    ['a nest has one', ['A < B < C'], { A: BLUE, B: BLUE, C: BLUE }],
    ['separate nests differ', ['A < B', 'C < D'], { A: BLUE, B: BLUE, C: ORANGE, D: ORANGE }],
    ['sets that cross differ, in a grey frame', ['A, B < C', 'A overlaps B'], { A: BLUE, B: ORANGE, C: GREY }],
    ['a subset that another set crosses has its own', ['A < B', 'C overlaps A'], { A: BLUE, B: ORANGE, C: TEAL }],
    [
      'so have two in one superset, though they do not cross each other',
      ['S', 'S & A', 'S & B', 'S & A & C', 'S & B & C', 'S & C', 'C'],
      { S: BLUE, A: ORANGE, B: TEAL, C: COLORED.palette[3] },
    ],
    ['a subset that nothing crosses keeps its nest', ['B', 'B & A', 'B & C', 'C'], { B: BLUE, A: BLUE, C: ORANGE }],
    ['tiles differ', ['W = A | B | C'], { W: GREY, A: BLUE, B: ORANGE, C: TEAL }],
    ['keys to a legend differ', ['Inner < Outer', 'labels: legend'], { Inner: BLUE, Outer: ORANGE }],
    ["a nest takes its outermost set's own colour", ['A < B', 'colors: B = teal'], { A: 'teal', B: 'teal' }],
  ])('%s', (_, lines, colors) => {
    expect(colorsOf(lines)).toEqual(colors)
  })

  test('a superset of another hue does not muddy its subset', () => {
    const drawn = figureOf(['A < B', 'colors: A = red, B = blue'])
    expect(drawn.marked('dataEulerSet', 'B')[0].properties.fillOpacity).toBe('0')
    expect(zonesUnder(drawn, 'dataEulerFill', 'B')).toEqual(['B'])
  })
})

describe("a zone's own colour", () => {
  const inkOn = (color) =>
    figureOf(['A', 'B', 'A & B = "x"', `colors: A & B = ${color}`]).marked('dataEulerZone', '["A","B"]')[0].properties

  test('fills just its zones, with no set over it', () => {
    const drawn = figureOf(['venn: A, B, C', 'colors: A & B = gold'])
    expect(zonesUnder(drawn, 'dataEulerColor')).toEqual(['A&B', 'A&B&C'])
    expect(zonesUnder(drawn, 'dataEulerFill', 'C')).toEqual(['A&C', 'B&C', 'C'])
  })

  test.each([
    ['navy', '#fff'],
    ['#747474', '#fff'],
    ['#767676', '#000'],
    ['yellow', '#000'],
    ['#00000020', undefined],
  ])('%s takes the text %s', (color, ink) => {
    expect(inkOn(color).fill).toBe(ink)
    expect(inkOn(color).style).toBeUndefined()
  })

  test('that depends on the page leaves the text to the browser', () => {
    expect(inkOn('light-dark(gold, navy)')).toMatchObject({
      fill: '#000',
      style: expect.stringContaining('from light-dark(gold, navy)'),
    })
  })

  test('stays under a highlight, which is then dots that suit it, in its key too', () => {
    const drawn = figureOf(['venn: A, B, C', 'colors: A & B & C = navy', 'highlight: A & B "Both"'])
    expect(zonesUnder(drawn, 'dataEulerColor')).toEqual(['A&B&C'])
    const fills = [...drawn.marked('dataEulerHighlight'), ...drawn.marked('dataEulerHighlightKey')]
    expect(fills.map(({ properties }) => properties.fillOpacity)).toEqual(['0', '0', '0'])
    const dots = drawn.marked('dataEulerStipple').map(({ properties }) => properties.stroke)
    expect(dots).toEqual(['currentColor', '#fff', 'currentColor'])
  })

  test('leaves a highlight elsewhere its fill', () => {
    const { marked } = figureOf(['venn: A, B', 'colors: A - B = navy', 'highlight: A & B'])
    expect([marked('dataEulerHighlight')[0].properties.fill, marked('dataEulerStipple')]).toEqual([
      COLORED.highlight,
      [],
    ])
  })

  test('brings a frame when it is for the outside', () => {
    expect(figureOf(['A overlaps B', 'colors: !(A | B) = silver']).marked('dataEulerUniverse')).toHaveLength(1)
  })

  test('is as strong for the sets when every overlap has one', () => {
    const fills = (colors) =>
      figureOf(['A overlaps B', `colors: ${colors}`])
        .marked('dataEulerColor')
        .map(({ properties }) => properties.fill)
    expect(fills('A = red, B = lime, A & B = yellow')).toEqual(['yellow', 'red', 'lime'])
    expect(fills('A = red, A & B = yellow')).toEqual(['yellow'])
  })
})

describe('overlaps', () => {
  /** For each number of hues, the zones of each fill. */
  const overlapsIn = (lines) => {
    const { all, marked } = figureOf(lines)
    return marked('dataEulerOverlaps').map(({ children }) =>
      children.flatMap((path) => zonesUnder({ all, marked: () => [path] })).sort(),
    )
  }

  test.each([
    ['have a fill each, grouped by depth', ['venn: A, B, C'], [['A&B', 'A&C', 'B&C'], ['A&B&C']]],
    ['have none in a nest', ['A < B < C'], []],
    ['have none where they are empty', ['venn: A, B, C', 'shade: A & B'], [['A&C', 'B&C']]],
    ["have none under an author's fill", ['venn: A, B, C', 'colors: A & C = gold'], [['A&B', 'B&C']]],
    ['have none beside a large highlight', ['venn: A, B, C', 'highlight: A'], []],
    ['have none where the strokes would cover it', ['A = circle(0, 0, 1)', 'B = circle(1.998, 0, 1)'], []],
  ])('%s', (_, lines, zones) => {
    expect(overlapsIn(lines)).toEqual(zones)
  })

  test('mix five colours at most', () => {
    const { html } = figureOf(Array.from({ length: 8 }, (_, i) => `S${i} = circle(${i}, 0, 8)`))
    const counts = html.match(/fill:oklch\([^"]*/g).map((style) => style.match(/--euler-color/g).length)
    expect(Math.max(...counts)).toBe(5)
  })
})

test('sets keep a faint fill beside a small highlight, and none beside a large one', () => {
  const opacity = (expression) =>
    Number(figureOf(['venn: A, B, C', `highlight: ${expression}`]).tagged('g')[0].properties.fillOpacity)
  expect(opacity('A & B & C')).toBeGreaterThan(0.04)
  expect(opacity('A & B & C')).toBeLessThan(0.08)
  expect(opacity('A')).toBe(0)
  expect(figureOf(['venn: A, B', 'highlight: A & B']).tagged('g')[0].properties.fillOpacity).toBe('0')
})

test.each([[['venn: A, B', 'shade: A & B']], [['A = circle(0, 0, 2)', 'B = circle(2, 0, 2)', 'A & B = 0']]])(
  '%j hatches the overlap, and says so',
  (lines) => {
    const { figure, report, tagged } = figureOf(lines)
    expect([...drawnZones(figure)].flatMap(([key, { hatched }]) => (hatched > 0.9 ? key : []))).toEqual(['A&B'])
    expect(report).toMatchObject({ hatched: [['A', 'B']], zones: [{ sets: ['A'] }, { sets: ['B'] }] })
    expect(textIn(tagged('p')[0])).toBe('Hatched regions are empty.')
  },
)
