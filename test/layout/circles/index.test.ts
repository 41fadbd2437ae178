import { expect, test } from 'vitest'
import { seededRandom } from '../../../src/numerics/random.js'
import { bit } from '../../../src/sets/zone.js'
import { upToFourSets } from '../../four.js'
import { request } from '../../support.js'
import { apart, chain, drawn, isInductivelyPierced, narrowest, randomPierced, requestFor, tree } from './support.js'

const FIGURE_33 = 'A BKL AB C ABC AH AI AHI BCJ BCM BCJM AD ABD ACD ABCD CE EF CEG'

test('every pierced description of up to four sets is drawn well-formed and roomy, with no hatching', () => {
  for (const one of upToFourSets().filter(isInductivelyPierced)) {
    const { circles, hatched, extraCurves } = drawn(requestFor(one))
    expect(hatched + extraCurves).toBe(0)
    expect(narrowest(circles, one)).toBeGreaterThan(28)
  }
})

test('other descriptions of up to four sets are drawn too, with the pieces of a set apart', () => {
  for (const one of upToFourSets().filter((_, i) => i % 9 === 0)) {
    const { circles } = drawn(requestFor(one))
    expect(narrowest(circles, one)).toBeGreaterThan(20)
    for (const own of circles)
      for (const [i, a] of own.entries())
        for (const b of own.slice(i + 1)) expect(apart(a, b)).toBeGreaterThan(a.r + b.r)
  }
})

test('the thirteen sets of circles-2012 Fig. 33 are drawn', () => {
  const asked = request(FIGURE_33)
  const { circles, hatched, extraCurves } = drawn(asked)
  expect(circles).toHaveLength(13)
  expect(hatched + extraCurves).toBeLessThanOrEqual(6)
  expect(narrowest(circles, asked)).toBeGreaterThan(15)
})

/** Each set is a double piercing of the two before it, inside all earlier ones. */
const spiral = (setCount) => ({
  setCount,
  zones: [1n, 2n, 3n].concat(
    Array.from({ length: setCount - 2 }, (_, i) =>
      [0n, 1n, 2n, 3n].map((pair) => (bit(i) - 1n) | (pair << BigInt(i)) | bit(i + 2)),
    ).flat(),
  ),
})

test.each([
  ['a chain', chain(52), 6],
  ['a flower', tree(52, () => 0), 5],
  ['a tree', tree(52, (set) => (set - 1) >> 1), 7],
  ['random piercings', randomPierced(52, 1), 3],
  ['a spiral of double piercings', spiral(52), 1.5],
])('%s of 52 sets is drawn as it is, with room in every zone', (_, description, least) => {
  const { circles, hatched, extraCurves } = drawn(requestFor(description))
  expect(hatched + extraCurves).toBe(0)
  expect(narrowest(circles, description)).toBeGreaterThan(least)
})

test.each([
  [8, 120, 0.5],
  [16, 80, 0.4],
  [128, 256, 0.008],
])('%i sets in %i random zones are drawn', (setCount, count, density) => {
  const random = seededRandom(setCount)
  const zones = new Set<bigint>()
  while (zones.size < count) {
    let zone = bit(zones.size < setCount ? zones.size : Math.floor(random() * setCount))
    for (let set = 0; set < setCount; set++) if (random() < density) zone |= bit(set)
    zones.add(zone)
  }
  expect(drawn(requestFor({ setCount, zones: [...zones] })).circles).toHaveLength(setCount)
})

test('weights that span six orders of magnitude lose no zone', () => {
  const random = seededRandom(6)
  for (const one of upToFourSets().filter((_, i) => i % 50 === 7))
    drawn(requestFor(one, { weights: one.zones.map(() => 10 ** (6 * random() - 3)) }))
})

test('a seed always gives the same drawing, and other seeds give others', () => {
  const draw = (seed) => drawn(request(FIGURE_33, { seed })).circles
  expect(draw(3)).toEqual(draw(3))
  const span = (circles) => (apart(circles[5][0], circles[7][0]) / circles[0][0].r).toFixed(1)
  expect(new Set([0, 1, 2, 3, 4, 5].map(draw).map(span)).size).toBeGreaterThan(1)
})
