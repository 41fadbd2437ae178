import { describe, expect, test } from 'vitest'
import { flattenShape } from '../../../src/geometry/flatten.js'
import { drawCurves } from '../../../src/layout/curves/index.js'
import { separateDiscs } from '../../../src/layout/curves/separate-discs.js'
import { seededRandom } from '../../../src/numerics/random.js'
import { readBack } from '../../../src/regions/read-back.js'
import { equalSets } from '../../../src/sets/equal.js'
import { upToFourSets } from '../../four.js'
import { request, zone } from '../../support.js'
import { discRadius, expectTrue, kinksOf, roundnessOf } from './expect.js'

function first(asked, method = 'auto', near?) {
  const [drawing] = drawCurves(asked, method, near)
  expectTrue(drawing, asked)
  return drawing
}
const kinds = (drawing) => drawing.map((shapes) => shapes.map(({ kind }) => kind).join()).join(' ')

/** Random zones of some sets, with sizes over so many orders of magnitude. */
function randomRequest(seed: number, setCount: number, orders: number) {
  const random = seededRandom(seed)
  for (;;) {
    const zones = Array.from({ length: 2 ** setCount - 1 }, (_, i) => BigInt(i + 1)).filter(() => random() < 0.6)
    const full = zones.reduce((all, one) => all | one, 0n) === 2n ** BigInt(setCount) - 1n
    if (full && equalSets({ setCount, zones }).length === setCount)
      return request({ A: 1 }, { setCount, zones, weights: zones.map(() => 10 ** (orders * random())) })
  }
}

describe.each(['dual', 'inductive'])('the %s method', (method) => {
  test('draws the example of area-proportional-2011', () => {
    const drawing = first(request({ A: 8, B: 5, AB: 3, BC: 3, ABC: 2 }), method)
    expect(drawing.map((shapes) => shapes.length)).toEqual([1, 1, 1])
    expect(roundnessOf(drawing)).toBeGreaterThan(0.95)
  })

  test('draws what circles cannot', () => {
    const drawing = first(request({ A: 10, B: 10, AC: 10, BC: 10 }), method)
    expect(drawing.map((shapes) => shapes.length)).toEqual([1, 1, 1])
    expect(roundnessOf(drawing)).toBeGreaterThan(0.85)
  })

  test('draws zones that nest between the same two points', () => {
    expect(first(request('A AB ABC D BD BCD ABCD'), method).flat()).toHaveLength(4)
  })

  test('draws descriptions of up to four sets without sizes', () => {
    const descriptions = upToFourSets().filter((one, i) => i % 60 === 7 && equalSets(one).length === one.setCount)
    expect(descriptions.length).toBeGreaterThan(25)
    for (const one of descriptions) first(request('A', { ...one, weights: one.zones.map(() => 1) }), method)
  })
})

describe('with sizes', () => {
  test('random descriptions get exact areas and one curve for nearly every set', () => {
    let curves = 0
    for (let seed = 0; seed < 20; seed++) curves += first(randomRequest(seed, 4, 2)).flat().length
    expect(curves).toBeLessThan(4 * 20 + 4)
  })

  test('sizes may span six orders of magnitude', () => {
    for (let seed = 0; seed < 16; seed++) {
      const asked = randomRequest(seed, 3 + (seed % 2), 6)
      // Next to a very thin face a shallow crossing can slip through, which the second candidate is there for.
      const [brief, fine] = drawCurves(asked, 'auto')
      const drawing = readBack(brief).zones.size === asked.zones.length ? brief : fine
      expectTrue(drawing, asked)
      expect(drawing).not.toEqual(separateDiscs(asked))
    }
  })

  test('the units are those of the request', () => {
    first(request({ A: 3e-9, B: 2e-9, AB: 1e-9, AC: 2e-9, ABC: 4e-9 }))
    first(request({ A: 3e15, B: 2e15, AB: 1e15, AC: 2e15, ABC: 4e15 }))
  })

  test('a tiny zone that would be a hairline round a large one is compact instead', () => {
    const drawing = first(request({ A: 1, B: 1, AB: 1e6, C: 1e6, AC: 1, BC: 1, ABC: 1 }))
    for (const name of ['A', 'B']) expect(discRadius(drawing, zone(name))).toBeGreaterThan(0.02)
  })

  test('holes may fill 95% of their face', () => {
    expect(roundnessOf(first(request({ A: 5, AB: 30, AC: 32, AD: 33 })))).toBeGreaterThan(0.85)
    first(request({ A: 50, B: 50, AB: 1, ABC: 8, ABD: 8, ABCD: 3 }))
  })

  test('eight nested sets may all cross another', () => {
    const names = [...'BCDEFGHI'].flatMap((_, i) => ['BCDEFGHI'.slice(0, i + 1), 'ABCDEFGHI'.slice(0, i + 2)])
    const drawing = first(request({ A: 5, ...Object.fromEntries(names.map((name) => [name, 1])) }))
    expect(drawing.flat()).toHaveLength(9)
  })

  test('the gap in a ring of sets is as large as keeps them round', () => {
    const names = [...'ABCDEFGHIJKLMNOPQRST']
    const sizes = names.flatMap((name, i) => [
      [name, 3],
      [name + names.at(i - 1), 1],
    ])
    expect(roundnessOf(first(request(Object.fromEntries(sizes))))).toBeGreaterThan(0.95)
  })

  test('all 63 zones of six sets are drawn', () => {
    const zones = Array.from({ length: 63 }, (_, i) => BigInt(i + 1))
    const drawing = first(request({ A: 1 }, { setCount: 6, zones, weights: zones.map((_, i) => 1 + (i % 7)) }))
    expect(drawing.flat().length).toBeLessThan(12)
  })
})

describe('the curves', () => {
  test('are true circles where circles will do', () => {
    expect(kinds(first(request({ A: 3, B: 2, AB: 1 })))).toBe('circle circle')
    expect(kinds(first(request({ A: 9, B: 4, C: 4, AB: 1, AC: 1, AD: 1 })))).toBe('circle circle circle circle')
  })

  test('are smooth through crossings, with few segments', () => {
    const drawing = first(request({ A: 10, B: 9, C: 8, AB: 1, AC: 1, BC: 1, ABC: 4 }))
    expect(kinds(drawing)).toBe('spline spline spline')
    for (const [spline] of drawing) {
      expect(Math.max(...kinksOf(spline))).toBeLessThan(1e-6)
      expect(spline.points.length / 3).toBeLessThan(12)
    }
  })

  test('have the very same points along an edge that they share', () => {
    const drawing = first(request({ AB: 1, BC: 1, AC: 1 }))
    const uses = new Map<string, number>()
    for (const [{ points }] of drawing)
      for (const point of points) uses.set(`${point}`, (uses.get(`${point}`) ?? 0) + 1)
    expect(Math.min(...uses.values())).toBe(2)
  })

  test('keep clear of those that they do not meet', () => {
    const [, [b], [c]] = first(request({ A: 4, AB: 3, AC: 3 }))
    const others = flattenShape(c, 1e-3)
    const gaps = flattenShape(b, 1e-3).flatMap(([x, y]) => others.map(([u, v]) => Math.hypot(x - u, y - v)))
    expect(Math.min(...gaps) / Math.sqrt(10)).toBeGreaterThan(0.015)
  })

  test('are the same each time', () => {
    const asked = randomRequest(1, 4, 2)
    expect(first(asked)).toEqual(first(asked))
  })
})

test('without sizes each zone holds a disc in proportion to its weight', () => {
  const asked = request('A B C AB AC BC ABC', { weights: [1, 1, 1, 9, 1, 1, 1] })
  const drawing = first(asked)
  const plenty = asked.zones.map((one, i) => discRadius(drawing, one) / Math.sqrt(asked.weights[i] / Math.PI))
  expect(Math.min(...plenty)).toBeGreaterThan(0.5)
  expect(Math.max(...plenty) / Math.min(...plenty)).toBeLessThan(2)
})

test('a shared edge that tension would shrink away becomes a point, and the sets are rounder for it', () => {
  const drawing = first(request({ AB: 1, AC: 1, ABC: 5 }))
  expect(roundnessOf(drawing)).toBeGreaterThan(0.98)
  expect(readBack(drawing).wellFormedness).toMatchObject({ nonSimple: 0, concurrency: 2, duplicateLabels: 0 })
})

test('a near fit keeps its place, and one with other zones is passed over', () => {
  const circle = (x: number, y: number) => [{ kind: 'circle', x, y, r: 1.2 }]
  const asked = request({ A: 2, B: 2, C: 2, AB: 0.7, AC: 0.7, BC: 0.7, ABC: 1.2 })
  const heading = (drawing) => {
    const [a, b] = drawing.map(([shape]) => flattenShape(shape, 1e-3).reduce((low, p) => (p[1] > low[1] ? p : low)))
    return Math.atan2(b[1] - a[1], b[0] - a[0])
  }
  expect(heading(first(asked, 'auto', [circle(0, 0), circle(0, 1), circle(0.9, 0.5)]))).toBeCloseTo(Math.PI / 2, 0)
  expect(first(asked, 'auto', [circle(0, 0), circle(2, 0), circle(9, 0)])).toEqual(first(asked))
})

test('every candidate is true, and the last has a disc for each zone', () => {
  const asked = request({ A: 10, B: 10, AC: 10, BC: 1e-3 })
  const candidates = [...drawCurves(asked, 'auto')]
  expect(candidates.length).toBeGreaterThan(2)
  for (const drawing of candidates) expectTrue(drawing, asked)
  expect(kinds(candidates.at(-1))).toBe('circle,circle circle,circle circle,circle')
})
