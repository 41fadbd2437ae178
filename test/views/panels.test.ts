import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { render } from '../../src/render.js'
import { descendants, figureOf, textIn } from '../figure/support.js'
import { key } from '../keys.js'

const marksIn = (svg, mark) => descendants(svg).filter(({ properties }) => mark in properties)
/** Where a panel's curves and names are. */
const planOf = (svg) => ({
  viewBox: svg.properties.viewBox,
  frames: marksIn(svg, 'dataEulerUniverse').map(({ properties }) => properties.d),
  sets: marksIn(svg, 'dataEulerSet').map(({ properties: { d, cx, cy, r } }) => d ?? [cx, cy, r]),
  names: marksIn(svg, 'dataEulerLabel')
    .map((text) => {
      const { x, y } = (text.children[0].properties ? text.children[0] : text).properties
      return `${textIn(text)} ${x} ${y}`
    })
    .sort(),
})
const textsIn = (svg) => marksIn(svg, 'dataEulerZone').map((text) => textIn(text).replace(/\s/g, ''))

describe('panels of one description have the very same drawing and names', () => {
  test.each([
    ['shading', ['venn: M, S, P', 'shade: S & M', '---', 'shade: M - P']],
    ['a highlight of the outside', ['venn: A, B', 'highlight: A & B', '---', 'highlight: !(A | B)']],
    ['a named highlight', ['venn: Orders, Customers', '---', 'highlight: Orders & Customers "Matching rows"']],
    ['a key', ['venn: A, B', '---', 'highlight: A "All of the first"']],
    ['texts', ['A = "One"', 'B', 'A & B', '---', 'A & B = "A much longer text than any other"', 'A', 'B = "Two"']],
    ['counts', ['proportional: false', 'A = 1', 'B = 2', 'A & B = 3', '---', 'A = 1e6', 'B = 20', 'A & B = 300000']],
    ['boxes', ['A < B < C < D', 'A = "Inner"', '---', 'A < B < C < D', 'C = "A text in another ring"']],
    ['sizes', ['A = 9', 'B = 4', 'A & B = 1', 'highlight: A - B', '---', 'highlight: A & B "Both"']],
  ])('though they differ in %s', (_, lines) => {
    const [first, ...others] = figureOf(lines).tagged('svg').map(planOf)
    expect(others.length && first.names.length).toBeGreaterThan(0)
    for (const plan of others) expect(plan).toEqual(first)
  })

  test('and each says its own texts, whatever they are', () => {
    const text = fc.constantFrom('', 'x', 'Two words', 'Quite a few more words than the others')
    const zones = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 15 }), text, text), {
      minLength: 2,
      maxLength: 7,
      selector: ([mask]) => mask,
    })
    const check = (all) => {
      const panel = (i) => all.map((zone) => key(zone[0]) + (zone[i] ? ` = "${zone[i]}"` : ''))
      const svgs = figureOf([...panel(1), '---', ...panel(2)]).tagged('svg')
      expect(planOf(svgs[1]).sets).toEqual(planOf(svgs[0]).sets)
      for (const [i, svg] of svgs.entries())
        expect(textsIn(svg).sort()).toEqual(all.flatMap((zone) => zone[i + 1].replace(/\s/g, '') || []).sort())
    }
    fc.assert(fc.property(zones, check), { seed: 22, numRuns: 40 })
  })

  test('and are circles, though a frame leaves little room for three in a row', () => {
    const { panels } = figureOf([
      'venn: A, B',
      'universe: U',
      '---',
      'highlight: A & B "Both of them"',
      '---',
      'highlight: !A',
    ])
    expect(panels.map(({ layout }) => layout)).toEqual(['circles', 'circles', 'circles'])
  })

  test('but a panel that asks for another layout gets it', () => {
    const { panels } = figureOf(['venn: A, B', '---', 'layout: boxes'])
    expect(panels.map(({ layout }) => layout)).toEqual(['circles', 'boxes'])
  })
})

describe('a note', () => {
  const notesOf = (lines) => {
    const { figure } = figureOf(lines)
    const isNote = ({ properties }) => properties?.className?.includes('euler-note')
    const panels = descendants(figure).filter(({ properties }) => properties.className?.includes('euler-panel'))
    return [...panels, figure].map(({ children }) => children.filter(isNote).map(textIn).join(''))
  }
  const [HATCHED, LOG] = ['Hatched regions are empty.', 'Sizes are drawn on a logarithmic scale.']

  test.each([
    ['that all share stands once', ['scale: log', 'A = 1', '---', 'A = 9'], ['', '', LOG]],
    ['on hatching does so if two have it', ['venn: A, B', 'shade: A', '---', 'shade: B', '---'], ['', '', '', HATCHED]],
    ['of one panel stays with it', ['venn: A, B', 'shade: A', '---', 'highlight: B'], [HATCHED, '', '']],
    [
      'that would be false of a third stays with the two',
      ['scale: log', 'A = 1', '---', 'A = 9', '---', 'scale: linear'],
      [LOG, LOG, '', ''],
    ],
  ])('%s', (_, lines, notes) => {
    const block = lines.at(-1) === '---' ? [...lines, 'caption: Last'] : lines
    expect(notesOf(block)).toEqual(notes)
    expect(render(block.join('\n')).svg.match(/Hatched|logarithmic/g)).toHaveLength(notes.filter(Boolean).length)
  })
})

test('panels change to their narrow drawings together, and those share a scale too', () => {
  const panel = (times) => [
    `E = ${100 * times}`,
    ...Array.from({ length: 15 }, (_, i) => `${key(i + 1)} = ${times * Math.floor(3000 / (i + 1) ** 1.3)}`),
  ]
  const { narrow } = figureOf([...panel(1), '---', ...panel(4)])
  const [small, large] = narrow.map((svg) => marksIn(svg, 'dataEulerSet')[0].properties.r)
  expect(large / small).toBeCloseTo(2, 2)
  expect(narrow[0].properties).toEqual({ ...narrow[1].properties, viewBox: expect.any(String) })
})
