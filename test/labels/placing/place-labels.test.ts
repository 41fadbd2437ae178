import { describe, expect, test } from 'vitest'
import { cornersOf, gapBetween } from '../../../src/geometry/box.js'
import { boxOfLabel } from '../../../src/labels/label.js'
import { zoneAt } from '../../../src/regions/zone-at.js'
import { phrasingOf } from '../../../src/text/phrasing.js'
import { chooseDrawing } from '../../../src/views/drawing/choose-drawing.js'
import { figureOf } from '../../figure/support.js'
import { zone } from '../../support.js'
import { compositionOf, groundOf, nameLabel, sayings, specOf } from '../support.js'

const SHORT = 'Wet skin'
const LONG = 'Dry, bumpy skin and short legs. They lay their eggs in strings, and can live far from water.'

const textTop = ({ labels }, letters) => {
  const { block, y } = labels.find((label) => label.zone === zone(letters))
  return y + block.paragraphs.find(({ role }) => role === 'content').top
}

describe.each(['circles', 'boxes'])('in %s', (layout) => {
  test('texts start level under names of any length', () => {
    const composition = compositionOf([
      `layout: ${layout}`,
      `Frogs = "${SHORT}"`,
      `Toads of the most common kind = "${LONG}"`,
    ])
    expect(textTop(composition, 'A')).toBeCloseTo(textTop(composition, 'B'), 1)
  })

  test('what two sets share starts level with their own texts', () => {
    const list = (...items) => `"${items.join('\\n')}"`
    const composition = compositionOf([
      `layout: ${layout}`,
      `Left = ${list('one', 'two', 'three', 'four')}`,
      `Right = ${list('five', 'six')}`,
      `Left & Right = ${list('seven', 'eight', 'nine')}`,
    ])
    for (const letters of ['B', 'AB']) expect(textTop(composition, letters)).toBeCloseTo(textTop(composition, 'A'), 1)
  })
})

test('the upper names of three sets are level, though one has more to say', () => {
  const composition = compositionOf([
    'layout: circles',
    'venn: One, Two, Three',
    'One = "Dry, bumpy skin and short legs."',
  ])
  const [one, two] = [0, 1].map((set) => nameLabel(composition, set)).map(({ block, y }) => y + block.paragraphs[0].top)
  expect(one).toBeCloseTo(two, 1)
})

test('a label in a plain disc stays in its middle', () => {
  const composition = compositionOf(['A = circle(0, 0, 5)', 'B = circle(9, 0.3, 2)'])
  for (const set of [0, 1]) expect(nameLabel(composition, set).y).toBeCloseTo(composition.drawing[set][0].y, 0)
})

describe('`labels: outside`', () => {
  test.each([
    ['Relevant', 'Retrieved'],
    ['A', 'A rather long name'],
    ['Telekommunikationsgesetz', 'B', 'C'],
  ])('puts %s and its peers outside, and level', (...names) => {
    const composition = compositionOf(['labels: outside', 'layout: circles', `venn: ${names.join(', ')}`])
    const labels = names.map((_, set) => nameLabel(composition, set))
    expect(labels.map(({ x, y }) => zoneAt(composition.drawing, [x, y]))).toEqual(names.map(() => 0n))
    const gaps = [-0.5, 0, 0.5].map((edge) => labels.slice(0, 2).map(({ y, block }) => y + edge * block.height))
    expect(Math.min(...gaps.map(([a, b]) => Math.abs(a - b)))).toBeLessThan(0.1)
  })

  test.each(['circles', 'boxes'])('keeps a subset’s name out of it in %s', (layout) => {
    const composition = compositionOf(['labels: outside', `layout: ${layout}`, 'Inner < Outer'])
    for (const set of [0, 1]) {
      const { x, y } = nameLabel(composition, set)
      expect(zoneAt(composition.drawing, [x, y]) & (1n << BigInt(set))).toBe(0n)
    }
  })
})

test('a name with no zone of its own does not head the count of one that it shares', () => {
  const composition = compositionOf([
    'A = circle(-2, 0, 4)',
    'B = circle(2, 0, 4)',
    'C = ellipse(0, 0, 3.4, 1.4, 0)',
    'A & C = 11',
    'B & C = 12',
    'A & B & C = 13',
    'A & B = 14',
    'A = 15',
    'B = 16',
  ])
  const { x, y } = nameLabel(composition, 2)
  expect(zoneAt(composition.drawing, [x, y]) & zone('C')).toBe(0n)
})

test('no name stands in a shaded zone if it can stand elsewhere', () => {
  const composition = compositionOf(['venn: M, P', 'shade: M - P'])
  const { x, y } = nameLabel(composition, 0)
  expect(zoneAt(composition.drawing, [x, y])).toBe(0n)
})

test('the name of a narrow tile is level with those of its neighbours', () => {
  const sizes = ['Salaries = 620', 'Rent = 180', 'Tools = 120', 'Travel = 80']
  const composition = compositionOf(['layout: boxes', 'Budget = Salaries | Rent | Tools | Travel', ...sizes])
  const [tools, travel] = ['Tools', 'Travel'].map((name) => nameLabel(composition, composition.spec.sets.indexOf(name)))
  expect([travel.align, travel.y]).toEqual(['middle', tools.y])
})

test('nor does the name of a set that another’s shaded part lies round', () => {
  const composition = compositionOf(['Outer = circle(0, 0, 9)', 'Inner = circle(0, 0, 0.5)', 'shade: Outer - Inner'])
  expect([0, 1].map((set) => groundOf(composition, set))).toEqual([0n, 0n])
  expect(composition.shortfall.misread).toBe(0)
})

test('a name keeps away from the text of the zone that it stands in', () => {
  const composition = compositionOf(['sizes: inclusive', 'SOM < SAM < TAM', 'TAM = $12B', 'SAM = $3B', 'SOM = $400M'])
  const name = boxOfLabel(nameLabel(composition, composition.spec.sets.indexOf('SOM')))
  const ground = groundOf(composition, composition.spec.sets.indexOf('SOM'))
  const texts = composition.labels.filter((label) => label.zone === ground)
  expect(texts.filter((text) => gapBetween(name, boxOfLabel(text)) < 10)).toEqual([])
})

test('the name of a box is in no corner that a subset takes', () => {
  const box = (x0, y0, x1, y1) => [{ kind: 'polygon', points: cornersOf({ x0, y0, x1, y1 }) }]
  const offers = () => [{ kind: 'boxes', drawing: [box(0, 0, 4, 2), box(0, 0, 2, 2)] }]
  const method = { isExact: false, plan: () => ({ handicap: 0, offers }) }
  const phrasing = phrasingOf(specOf(['Whole = 1', 'Whole & Part = 1']))
  const { composition } = chooseDrawing(phrasing, { sized: [method], isWhole: true })
  expect(composition.shortfall).toMatchObject({ misread: 0, displaced: 0 })
  expect([0, 1].map((set) => [nameLabel(composition, set).align, groundOf(composition, set)])).toEqual([
    ['end', zone('A')],
    ['start', zone('AB')],
  ])
})

test('a set that is one tiny zone has one line, which is its pointer and its zone’s leader', () => {
  const { marked } = figureOf(['Giant = 1000000', 'Speck = 1'])
  const [pointer] = marked('dataEulerPointer')
  expect(pointer.properties.dataEulerPointer).toBe('Speck')
  expect(marked('dataEulerLeader')).toEqual([pointer.children[0]])
})

test('equal sets on one line each have it as their pointer', () => {
  const { marked } = figureOf(['Giant = 1000000', 'Speck & Mote = 1'])
  expect(marked('dataEulerPointer').map(({ properties }) => properties.dataEulerPointer)).toEqual(['Mote', 'Speck'])
})

test.each([
  ['shaded', ['Inner < Middle < Outer', 'shade: Middle - Inner']],
  ['hatched', ['layout: circles', 'labels: outside', 'All = A | B']],
])('no name stands in a %s ring', (_, lines) => {
  const composition = compositionOf(lines)
  const { spec, layout, shortfall, legend } = composition
  const empty = [...layout.hatched, ...(spec.shaded ?? [])]
  expect(empty).toHaveLength(1)
  expect(spec.sets.map((_, set) => groundOf(composition, set))).not.toContain(empty[0])
  expect([shortfall.misread, legend]).toEqual([0, []])
})

test.each([
  [['A & B & C = 134', 'B & C = 3', 'A & B = 2076', 'A = 32']],
  [['A & B = 6', 'A & C & D = 3', 'C = 5', 'D = 2']],
  [['A = 15', 'A & B = 4', 'A & C = 18', 'B = 12', 'C = 8']],
  [['A & B & D = 3', 'A & D = 7', 'A & C = 2', 'C = 2']],
])('boxes to scale are named along sides that border on no other set: %j', (sizes) => {
  const { labels, drawing, shortfall, legend } = compositionOf(['layout: boxes', ...sizes])
  expect([shortfall.misread, legend]).toEqual([0, []])
  for (const point of labels.flatMap(({ bracket }) => bracket ?? [])) expect(zoneAt(drawing, point)).toBe(0n)
})

test('the name of a thin ring follows its count onto the leader', () => {
  const lines = ['Low = 1', 'Low & Mid = 3', 'Low & Mid & High = 40']
  expect(sayings(compositionOf(lines)).sort()).toEqual(['High / 40', 'Low / 1 only', 'Mid / 3 only'])
})
