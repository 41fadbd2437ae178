import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { render } from '../src/core.js'
import { drawnZones } from './drawn.js'
import { descendants } from './figure/support.js'

const keyOf = (mask) => [...'ABCDEF'].filter((_, i) => (mask >> i) & 1).join('&')

const descriptions = fc.integer({ min: 2, max: 6 }).chain((sets) =>
  fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: 2 ** sets - 1 }).map(keyOf), fc.integer({ min: 1, max: 200 })), {
    minLength: 1,
    maxLength: 10,
    selector: ([key]) => key,
  }),
)

const blockOf = (zones, sized, option = '') =>
  [option, ...zones.map(([key, size]) => key.replaceAll('&', ' & ') + (sized ? ` = ${size}` : ''))].join('\n')

/** As a share of a drawing's area. */
const HAIR = 5e-4

const forAll = (numRuns, check) =>
  fc.assert(fc.property(descriptions, check), { seed: 2026, numRuns, endOnFailure: true })

/**
 * A set that is just the overlap of its supersets is outlined by their curves, and its own shape only traces those. So it is
 * read as that overlap, once its shape is seen to differ from it by no more than a hair.
 */
function readWithLenses(svg, zones) {
  const wanted = zones.map(([key]) => key.split('&'))
  const lenses = [...new Set(wanted.flat())].flatMap((set) => {
    const within = (a, b) => wanted.every((zone) => !zone.includes(a) || zone.includes(b))
    const supersets = [...new Set(wanted.flat())].filter((other) => within(set, other) && !within(other, set))
    const isOverlap = (zone) => supersets.every((other) => zone.includes(other))
    return supersets.length > 1 && wanted.every((zone) => isOverlap(zone) === zone.includes(set))
      ? { set, isOverlap }
      : []
  })
  const read = new Map()
  for (const [key, area] of drawnZones(svg)) {
    let sets = key.split('&')
    if (area.share < HAIR)
      for (const { set, isOverlap } of lenses)
        sets = sets.filter((one) => one !== set).concat(isOverlap(sets) ? set : [])
    const meant = sets.sort().join('&')
    const before = read.get(meant) ?? { share: 0 }
    if (meant) read.set(meant, { ...(before.share > area.share ? before : area), share: before.share + area.share })
  }
  return read
}

const drawingsIn = (figure) => descendants(figure).filter(({ tagName }) => tagName === 'svg')

function expectExact(zones, option, tolerance) {
  const { figure, report } = render(blockOf(zones, true, option))
  for (const svg of drawingsIn(figure)) expectAreas(readWithLenses(svg, zones), zones, report, tolerance)
}

function expectAreas(drawn, zones, report, tolerance) {
  const total = zones.reduce((sum, [, size]) => sum + size, 0)
  expect([...drawn.keys()].sort()).toEqual(zones.map(([key]) => key).sort())
  const gaps = zones.map(([key, size]) => Math.abs(drawn.get(key).share - size / total))
  const misplaced = gaps.reduce((a, b) => a + b) / 2
  expect(misplaced).toBeLessThanOrEqual(tolerance)
  expect(report.misplaced).toBeCloseTo(misplaced, 3)
  for (const [i, [, size]] of zones.entries()) expect(gaps[i]).toBeLessThanOrEqual((0.1 * size) / total)
}

describe('the markup shows what was asked', () => {
  test('with sizes', () => forAll(60, (zones) => void expectExact(zones, '', 0.005)))

  test.each(['dual', 'inductive'])('with sizes, in curves by the %s method', (method) =>
    forAll(25, (zones) => void expectExact(zones, `layout: curves\nmethod: ${method}`, 0.001)),
  )

  test.each(['auto', 'circles', 'ellipses', 'curves', 'boxes'])('without sizes, for layout: %s', (layout) =>
    forAll(25, (zones) => {
      const { figure, report } = render(blockOf(zones, false, `layout: ${layout}`))
      const drawings = drawingsIn(figure).map((svg) => [...readWithLenses(svg, zones)])
      const keys = (wanted, drawn = drawings[0]) =>
        drawn.flatMap(([key, { hatched }]) => (hatched > 0.5 === wanted ? key : [])).sort()
      for (const drawn of drawings) expect(keys(false, drawn)).toEqual(zones.map(([key]) => key).sort())
      const reported = report.hatched.map((sets) => sets.toSorted().join('&'))
      expect(reported).toEqual(expect.arrayContaining(keys(true)))
      if (layout === 'curves') expect(reported).toEqual([])
    }),
  )

  test.each([
    ['the example of area-proportional-2011', { P: 8, Q: 5, 'P&Q': 3, 'Q&R': 3, 'P&Q&R': 2 }],
    ['what circles cannot draw', { A: 10, B: 10, 'A&C': 10, 'B&C': 10 }],
    ['subsets too large to fit as circles', { A: 10, 'A&B': 30, 'A&C': 30 }],
    ['a subset that nearly fills a lens', { A: 30, B: 30, 'A&B': 1, 'A&B&C': 12 }],
    [
      'curves that part along one tangent',
      {
        'A&C': 126,
        'A&B': 46,
        'A&B&D&E&F': 197,
        'C&E': 8,
        C: 1,
        'B&C&F': 29,
        'C&D&E&F': 116,
        'B&C&D&E&F': 8,
        'A&C&D&E&F': 2,
      },
    ],
    ['equal sets', { 'A&B': 5, 'A&B&C': 2, C: 4 }],
  ])('for %s', (_, zones) => {
    expectExact(Object.entries(zones), '', 0.005)
    expectExact(Object.entries(zones), 'layout: curves', 0.001)
  })
})

test('the same input gives the same bytes, whatever was drawn between', () => {
  const blocks = fc.sample(descriptions, { seed: 7, numRuns: 16 }).map((zones, i) => blockOf(zones, i % 2))
  const first = blocks.map((block) => render(block).html)
  expect(blocks.toReversed().map((block) => render(block).html)).toEqual(first.toReversed())
})
