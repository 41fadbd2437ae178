import { describe, expect, test } from 'vitest'
import { figureOf } from '../../figure/support.js'

const TEXTS = ['x', 'A few words', 'Enough words to need a good deal of room, however they are wrapped']
const linesOf = (words, text) => words.split(' ').map((word) => `${[...word].join(' & ')} = "${text}"`)
const shapesOf = ({ marked }) => marked('dataEulerSet').map(({ tagName }) => tagName)

describe.each(TEXTS)('with the text “%s” in each zone', (text) => {
  test.each([
    ['A B AB', 0],
    ['A B C AB BC', 0],
    ['A B C AB AC BC ABC', 0],
    ['A B C AB AC BC', 1],
    ['A B C AB AC ABC', 1],
    ['A B AB AC BC ABC', 1],
    ['A B C AB ABC', 2],
  ])('%s is a circle for each set, with %d zones hatched', (words, hatched) => {
    const figure = figureOf(linesOf(words, text))
    expect(shapesOf(figure)).toEqual(figure.report.sets.map(() => 'circle'))
    expect(figure.report.hatched).toHaveLength(hatched)
  })

  test.each(['A, B, C, D', 'A, B, C, D, E'])('`venn: %s` is ellipses', (sets) => {
    const { report } = figureOf([`venn: ${sets}`, ...linesOf('A AB ABCD', text)])
    expect(report).toMatchObject({ layout: 'ellipses', hatched: [] })
  })
})

test('three sets that would be much hatched as circles are curves', () => {
  expect(figureOf(linesOf('A B C ABC', 'x')).report).toMatchObject({ layout: 'curves', hatched: [] })
})

test('a set with no part of its own is the smallest circle, where its texts allow', () => {
  const { marked } = figureOf([
    'Compiled = {C, Go, Java, Rust}',
    'Managed = {Go, Java, Python, Ruby, Erlang}',
    'Concurrent = {Go, Rust, Erlang}',
  ])
  const [first, second, third] = marked('dataEulerSet').map(({ properties }) => Number(properties.r))
  expect([first === second, third < 0.9 * first]).toEqual([true, true])
})

test('`layout: ellipses` is still taken at its word', () => {
  const { report } = figureOf(['layout: ellipses', ...linesOf('A B C AB AC BC', 'x')])
  expect(report).toMatchObject({ layout: 'ellipses', hatched: [] })
})

describe('a lens', () => {
  const LENS = 'Sepsis = Infection & SIRS'
  const strokedIn = ({ marked }) =>
    [...marked('dataEulerSet'), ...marked('dataEulerStroke')]
      .filter(({ properties }) => properties.stroke)
      .map(({ properties }) => properties.dataEulerSet ?? properties.dataEulerStroke)
      .sort()
  const setIn = ({ marked }, name) => marked('dataEulerSet', name)[0].properties

  test.each([
    ['on its own', []],
    ['with sizes', ['Infection = 120', 'SIRS = 80', 'Sepsis = 45']],
    ['with sizes, and too thin for its name', ['Infection = 1200', 'SIRS = 800', 'Sepsis = 3']],
    ['with lists', ['Infection = {Bacteraemia, Viraemia}', 'SIRS = {Trauma, Burns}', 'Sepsis = "Both at once"']],
  ])('%s is the overlap of two circles, with no third outline or hue', (_, lines) => {
    const figure = figureOf([LENS, ...lines])
    expect(figure.report).toMatchObject({ layout: 'circles', hatched: [] })
    expect([strokedIn(figure), figure.marked('dataEulerStroke')]).toEqual([['Infection', 'SIRS'], []])
    expect([setIn(figure, 'Sepsis').fillOpacity, figure.marked('dataEulerLabel', 'Sepsis').length]).toEqual(['0', 1])
  })

  test('has no third outline among boxes', () => {
    expect(strokedIn(figureOf([LENS, 'layout: boxes']))).toEqual(['Infection', 'SIRS'])
  })

  test('is drawn as a curve of its own where shared outlines are ruled out', () => {
    expect(figureOf([LENS, 'require: no-concurrency']).report.require.unmet).toEqual([])
  })

  test("takes an author's colour", () => {
    const { fill, fillOpacity } = setIn(figureOf([LENS, 'colors: Sepsis = crimson']), 'Sepsis')
    expect([fill, fillOpacity]).toEqual(['crimson', undefined])
  })

  test.each(['labels: outside', 'labels: legend'])('keeps an outline for its name to stand at, with %s', (option) => {
    expect(strokedIn(figureOf([LENS, option]))).toEqual(['Infection', 'SIRS', 'Sepsis'])
  })

  test('has subsets of a hue that neither of its sets has', () => {
    const figure = figureOf([LENS, 'Shock < Severe < Sepsis'])
    const [infection, sirs, severe, shock] = ['Infection', 'SIRS', 'Severe', 'Shock'].map(
      (set) => setIn(figure, set).fill,
    )
    expect(figure.report.layout).toBe('circles')
    expect([new Set([infection, sirs, severe]).size, shock]).toEqual([3, severe])
  })
})
