import fc from 'fast-check'
import { expect, test } from 'vitest'
import { render } from '../../../src/core.js'
import { areaOfBox } from '../../../src/geometry/box.js'
import { drawnZones } from '../../drawn.js'
import { boxesOf } from './support.js'

const blockOf = (zones) =>
  [
    'layout: boxes',
    'narrow: false',
    ...Object.entries(zones).map(([key, size]) => `${key.replaceAll('&', ' & ')} = ${size}`),
  ].join('\n')

function misplacedIn(zones, figure) {
  const drawn = drawnZones(figure)
  const total = Object.values(zones).reduce((a, b) => a + b)
  const keys = new Set([...drawn.keys(), ...Object.keys(zones)])
  return [...keys].reduce((sum, key) => sum + Math.abs((drawn.get(key)?.share ?? 0) - (zones[key] ?? 0) / total), 0) / 2
}

test.each([
  ['two sets', { A: 40, B: 55, 'A&B': 25 }],
  ['three sets', { A: 30, B: 40, C: 25, 'A&B': 12, 'A&C': 8, 'B&C': 9, 'A&B&C': 4 }],
  ['a nest', { A: 9000, 'A&B': 2600, 'A&B&C': 400 }],
  ['subsets that nearly fill their set', { A: 1, 'A&B': 300, 'A&C': 200, 'A&D': 5 }],
  ['separate sets', { A: 1, B: 100, C: 30 }],
  ['a subset in an overlap', { A: 30, B: 30, 'A&B': 1, 'A&B&C': 12 }],
  ['a partition', { 'A&B': 620, 'A&C': 180, 'A&D': 120, 'A&E': 3 }],
  ['a partition and a set across it', { 'A&B': 20, 'A&C': 55, 'A&B&D': 80, 'A&C&D': 45 }],
])('%s: exact', (_, zones) => {
  const { figure, report, warnings } = render(blockOf(zones))
  expect(warnings).toEqual([])
  expect(report).toMatchObject({ layout: 'boxes', hatched: [], lost: [] })
  expect(misplacedIn(zones, figure)).toBeLessThan(0.005)
})

test('a fit that misses says by how much, and never loses a zone', () => {
  const key = (mask) => [...'ABCDE'].filter((_, i) => (mask >> i) & 1).join('&')
  const sized = fc.dictionary(fc.integer({ min: 1, max: 31 }).map(key), fc.integer({ min: 1, max: 200 }), {
    minKeys: 2,
    maxKeys: 10,
  })
  const missed = fc.sample(sized, { seed: 5, numRuns: 50 }).filter((zones) => {
    const { figure, report, warnings } = render(blockOf(zones))
    const misplaced = misplacedIn(zones, figure)
    expect(report.lost).toEqual([])
    expect(report.misplaced).toBeCloseTo(misplaced, 2)
    if (misplaced > 0.006 || report.hatched.length) expect(warnings).toMatchObject([{ ruleId: 'inexact-fit' }])
    return warnings.length
  })
  expect(missed.length).toBeGreaterThan(0)
})

test('tiles are to scale, and the wholes are named above them', () => {
  const { boxes, names } = boxesOf(
    'All = Desk | Mobile',
    'Mobile = iOS | Android',
    'Desk = 420',
    'iOS = 310',
    'Android = 270',
  )
  expect(areaOfBox(boxes.iOS) / areaOfBox(boxes.All)).toBeCloseTo(0.31, 3)
  expect(names.All.y).toBeLessThan(names.Mobile.y)
  expect(names.Mobile.y).toBeLessThan(boxes.All.y0)
  expect(names.Mobile.bracket[0][0]).toBeCloseTo(boxes.Mobile.x0 + 5)
})
