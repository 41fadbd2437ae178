import { expect, test } from 'vitest'
import { verdictOn } from '../../src/layout/verdict.js'
import { request, zone } from '../support.js'

const readingOf = (areas) => ({ zones: new Map(Object.entries(areas).map(([key, area]) => [zone(key), { area }])) })
const WANTED = { A: 1000, B: 1000, AB: 2 }

test('true areas pass at any scale', () => {
  expect(verdictOn(readingOf({ A: 500, B: 500, AB: 1 }), request(WANTED))).toEqual({
    truthful: true,
    hatched: [],
    lost: [],
    error: { misplaced: 0, diagError: 0, stress: 0 },
  })
})

test.each([
  ['an invented zone', { ...WANTED, C: 0.001 }, { hatched: [zone('C')] }],
  ['a lost zone', { A: 1000, B: 1000 }, { lost: [zone('AB')] }],
  ['a zone too large', { ...WANTED, AB: 2.3 }, {}],
  ['a zone too small', { ...WANTED, AB: 1.7 }, {}],
])('%s fails, however little area it misplaces', (_, areas, faults) => {
  const verdict = verdictOn(readingOf(areas), request(WANTED))
  expect(verdict.error.misplaced).toBeLessThan(0.005)
  expect(verdict).toMatchObject({ truthful: false, hatched: [], lost: [], ...faults })
})

test('misplaced area is held to the tolerance', () => {
  const reading = readingOf({ A: 52, B: 48 })
  const { error, truthful } = verdictOn(reading, request({ A: 1, B: 1 }, { tolerance: 0.019 }))
  expect(truthful).toBe(false)
  expect(error.misplaced).toBeCloseTo(0.02, 9)
  expect(error.diagError).toBeCloseTo(0.02, 9)
  expect(error.stress).toBeCloseTo(8 / (52 ** 2 + 48 ** 2), 9)
  expect(verdictOn(reading, request({ A: 1, B: 1 }, { tolerance: 0.02 })).truthful).toBe(true)
})

test('without sizes a zone may be added, but not lost', () => {
  const verdict = verdictOn(readingOf({ A: 1, B: 9, AB: 1 }), request('A B'))
  expect(verdict).toMatchObject({ truthful: true, hatched: [zone('AB')] })
  expect(verdictOn(readingOf({ A: 1, B: 1 }), request('A B AB'))).toMatchObject({ truthful: false, lost: [zone('AB')] })
})
