import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EulerError } from '../../../src/problem.js'
import { clean, errors, file, range, read, said } from '../support.js'

/** Zones of sets with one-letter names, as `AW BW`. */
const zones = (list: string) =>
  list
    .split(' ')
    .map((zone) => [...zone].sort().join('&'))
    .sort()

test.each([
  ['W = A | B', 'WA WB'],
  ['W = A | B | C\nW < U', 'U UWA UWB UWC'],
  ['W = A | B\nA = X | Y', 'WAX WAY WB'],
  ['W = A | B\nA overlaps B', 'WA WB WAB'],
  ['W = A | B\nA & B', 'WA WB WAB'],
  ['W = A | B\nV = B | C', 'WA WVB VC'],
  ['W = A | B | C\nV = A | B', 'WVA WVB WC'],
  ['W = A | B\nW = X | Y', 'WAX WAY WBX WBY'],
  ['W = A | B\nW = X | Y\nA < X', 'WAX WBX WBY'],
  ['W = A | B\nW = X | Y\nA overlaps X', 'WAX WAY WBX WBY'],
  ['W = A | B\nW = X | Y\nA & Y = 0', 'WAX WBX WBY'],
  ['W = A | B\nW = 0', 'WA WB'],
  ['W = A | B\nS < W', 'WA WB WAS WBS'],
  ['W = A | B\nS overlaps W', 'S WA WB WAS WBS'],
  ['W = A | B\nS & W', 'S WA WB WAS WBS'],
  ['W = A | B\nS < A', 'WA WB WAS'],
  ['W = A | B\nS overlaps A', 'S WA WB WAS'],
  ['W = A | B | C\nS < W\nS overlaps A, B', 'WA WB WC WAS WBS'],
  ['W = A | B | C\nA, B < S < W', 'WAS WBS WC'],
  ['W = A | B\nD < A, S', 'S WA WB WAS WASD'],
  ['W = A | B\nD < S < W\nD < A', 'WA WB WAS WBS WASD'],
  ['W = A | B\nA = X | Y\nS < W', 'WAX WAY WB WAXS WAYS WBS'],
  ['W = A | B\nA = X | Y\nS < W\nS overlaps X', 'WAX WAY WB WAXS'],
  ['W = A | B\nA = X | Y\nS < W\nS & A = 0', 'WAX WAY WB WBS'],
  ['W = A | B\nS, T < W\nS overlaps A, T\nT overlaps B', 'WA WB WAS WBT WAST WBST'],
  ['W = A | B\nvenn: A, B, S', 'S WA WB WAB WAS WBS WABS'],
  ['R = K & P', 'K P KPR'],
  ['R = A & B & C', 'A B C AB AC BC ABCR'],
  ['P, K < Q\nR = K & P\nS < R', 'Q QP QK QPKR QPKRS'],
  ['R = K & P\nS < K, P', 'K P KPR KPRS'],
  ['R = K & P\nK < P', 'P KPR'],
  ['R = A & B\nS = R & C', 'A B C AC BC ABR ABRCS'],
  ['W = A | B\nR = A & B', 'WA WB WABR'],
  ['W = A | B\nW = X | Y\nR = A & X', 'WAXR WAY WBX WBY'],
])('%j', (block, wanted) => {
  expect(clean(block).names).toEqual(zones(wanted))
  expect(clean(block.split('\n').reverse().join('\n')).names).toEqual(zones(wanted))
})

test('texts and members go to the zones that they imply', () => {
  expect(clean('W = A | B\nS < W\nS & A = "2"')).toMatchObject({
    names: zones('WA WB WAS WBS'),
    texts: { 'A&S&W': '2' },
  })
  expect(clean('W = A | B\nW = {x, y}\nA = {x}\nB = {y}').members).toEqual({ 'A&W': ['x'], 'B&W': ['y'] })
  expect(clean('R = K & P\nK = {x, y}\nP = {y}').members).toEqual({ K: ['x'], 'K&P&R': ['y'] })
  expect(clean('W = A | B\nW = X | Y\nA < X\nY = {pi}').members).toEqual({ 'B&W&Y': ['pi'] })
})

test('a text for a whole is not lost in silence', () => {
  expect(said(read('W = A | B\nW = "all"').warnings)).toMatch(/^2:1 lost-text .*such as “W & A”/)
})

test('a highlight may name a defined set', () => {
  expect(clean('W = A | B\nR = A & S\nhighlight: W - R').highlighted).toEqual(zones('WA WB'))
})

describe('sizes', () => {
  test.each(['', 'W = 0.3', 'W = 0', 'sizes: inclusive', 'sizes: inclusive\nW = 0.3'])('of parts, with %j', (lines) => {
    expect(clean(`W = A | B\nA = 0.1\nB = 0.2\n${lines}`).sizes).toEqual({ 'A&W': 0.1, 'B&W': 0.2 })
  })

  test('a total is not counted among percentages', () => {
    expect(clean('W = A | B\nW = 100%\nA = 60%\nB = 40%').sizes).toEqual({ 'A&W': 60, 'B&W': 40 })
  })

  test('inclusive, with a whole inside a set and a subset across the parts', () => {
    const block = 'sizes: inclusive\nW = A | B\nS < W < U\nU = 30\nW = 20\nA = 12\nB = 8\nS = 5\nS & A = 1\nS & B = 4'
    expect(clean(block).sizes).toEqual({ U: 10, 'A&U&W': 11, 'B&U&W': 4, 'A&S&U&W': 1, 'B&S&U&W': 4 })
  })

  test('inclusive, with parts that overlap', () => {
    const block = 'sizes: inclusive\nW = A | B\nR = A & B\nW = 10\nA = 7\nB = 5\nR = 2'
    expect(clean(block).sizes).toEqual({ 'A&W': 5, 'B&W': 3, 'A&B&R&W': 2 })
  })

  test('from a data file', () => {
    const { sizes } = clean('data: a.csv\nW = A | B\nR = A & B', {}, file('A,B\nx,y\ny,z\nw,'))
    expect(sizes).toEqual({ 'A&W': 2, 'B&W': 1, 'A&B&R&W': 1 })
  })
})

test.each([
  ['W = A | B\nW = 10\nA = 6\nB = 3', /^2:1 impossible-sizes .* is 10, but its parts add up to 9/],
  ['W = A | B\nW = 8\nA = 6\nB = 3\nsizes: inclusive', /^2:1 impossible-sizes .* is 8, but its parts add up to 9/],
  ['W = A | B\nW = 0\nA = 6\nB = 3\nsizes: inclusive', /^2:1 impossible-sizes/],
  ['W = A | B\nW = X | Y\nA = 6', /^3:1 impossible-sizes .*such as “W & A & X”/],
  ['W = A | B\nA = {x}\nW = {x, y}', /^3:9 member-in-no-part No part of “W” holds “y”/],
  ['W = A | B\nW = X | Y\nA, B < X', /^2:9 contradiction “Y”/],
  ['W = W | B', /^1:3 cycle/],
  ['W = A | B\nA = W | C', /^2:3 cycle/],
  ['W = A | B\nW = A & B', /^2:3 cycle/],
  ['W = A | A', /^1:9 repeated-set/],
  ['W = A | B\nA = circle(0, 0, 1)', /^1:3 bad-relation/],
  [range(257, () => 'W = A | B').join('\n'), /^257:3 too-many-definitions/],
  [range(40, (i) => `W = A${i} | B${i}`).join('\n'), /too-many-zones/],
])('%j is refused', (block, message) => expect(said(errors(block))).toMatch(message))

test('as many partitions may cross as a part has room for', () => {
  expect(clean(range(8, (i) => `W = A${i} | B${i}`).join('\n')).zones).toHaveLength(256)
})

test('every zone obeys every definition, in any order of the lines', () => {
  const line = fc
    .tuple(fc.constantFrom('|', '|', '&', '<', 'overlaps'), fc.shuffledSubarray([...'ABCDEFGH'], { minLength: 3 }))
    .map(([sign, [set, a, b]]) => ({ sign, set, a, b }))
  const textOf = ({ sign, set, a, b }) => ('|&'.includes(sign) ? `${set} = ${a} ${sign} ${b}` : `${a} ${sign} ${b}`)
  const zonesOf = (lines) => {
    try {
      return read(lines.map(textOf).join('\n')).names
    } catch (error) {
      if (error instanceof EulerError) return []
      throw error
    }
  }
  let accepted = 0
  const obeys = (lines) => {
    const found = zonesOf(lines)
    expect(zonesOf(lines.toReversed())).toEqual(found)
    if (found.length > 0) accepted++
    for (const zone of found)
      for (const { sign, set, a, b } of lines) {
        const [inSet, inA, inB] = [set, a, b].map((name) => zone.includes(name))
        if (sign === '|') expect(inSet).toBe(inA || inB)
        if (sign === '&') expect(inSet).toBe(inA && inB)
        if (sign === '<') expect(inA && !inB).toBe(false)
      }
  }
  fc.assert(fc.property(fc.array(line, { minLength: 2, maxLength: 5 }), obeys), { seed: 1, numRuns: 500 })
  expect(accepted).toBeGreaterThan(200)
})
