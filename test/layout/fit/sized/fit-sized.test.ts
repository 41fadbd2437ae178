import { describe, expect, test } from 'vitest'
import { fitSized } from '../../../../src/layout/fit/index.js'
import { seededRandom } from '../../../../src/numerics/random.js'
import { bit } from '../../../../src/sets/zone.js'
import { request } from '../../../support.js'
import { distance, kinds, randomEllipses, read, requestFor, spread, venn } from '../support.js'

/** Fits, and holds what the fit says of itself against the read-back. */
function fit(asked, kind, goal = 'exact', start = undefined) {
  const result = fitSized(asked, kind, goal, start)
  if (!result) return undefined
  const { zones } = read(result.shapes)
  const total = asked.weights.reduce((a, b) => a + b)
  const areas = asked.zones.map((zone) => zones.get(zone)?.area ?? 0)
  const placed = areas.reduce((sum, area, i) => sum + Math.min(area, asked.weights[i]), 0)
  expect(result.misplaced).toBeCloseTo(1 - placed / total, 6)
  const sameZones = areas.every(Boolean) && zones.size === areas.length
  const near = areas.every((area, i) => Math.abs(area / asked.weights[i] - 1) <= 0.1)
  expect(result.exact).toBe(sameZones && near && result.misplaced <= asked.tolerance)
  return { ...result, sameZones }
}

describe('exact', () => {
  test.each([
    { A: 3 },
    { A: 40, B: 55, AB: 25 },
    { A: 1e6, B: 1, AB: 1 },
    { A: 1, B: 1, AB: 1e6 },
    { A: 2, B: 3 },
    { B: 2, AB: 3 },
  ])('%o has a closed form', (sizes) => {
    expect(fit(request(sizes), 'ellipses')).toMatchObject({ exact: true, misplaced: 0 })
  })

  test.each([
    { A: 40, B: 55, C: 30, AB: 8, BC: 5 },
    { A: 90, B: 9, C: 7, D: 5, AB: 2, AC: 3, AD: 1 },
    { A: 30, B: 20, AB: 12, AC: 1 },
  ])('%o is settled by its pairs', (sizes) => {
    expect(fit(request(sizes), 'circles')).toMatchObject({ exact: true, misplaced: 0 })
  })

  test.each([
    // Each pair of three equal circles can overlap so, but their common zone is then far larger.
    { A: 10, B: 10, C: 10, AB: 10, AC: 10, BC: 10, ABC: 1 },
    // The petals have no room to keep apart.
    { A: 1, B: 50, C: 50, D: 50, AB: 5, AC: 5, AD: 5 },
  ])('%o is not', (sizes) => {
    expect(fit(request(sizes), 'circles', 'best').exact).toBe(false)
  })

  test.each([
    ['circles', 0],
    ['ellipses', 1],
  ])('finds nearly all drawings of three to five %s again from their areas', (kind, stretch) => {
    const random = seededRandom(1)
    const requests = Array.from({ length: 60 }, (_, i) => requestFor(randomEllipses(3 + (i % 3), random, stretch)))
    expect(requests.filter((asked) => fit(asked, kind)?.exact).length).toBeGreaterThanOrEqual(55)
  })

  test('sizes may span six orders of magnitude', () => {
    expect(fit(request({ A: 1e6, B: 1, AB: 1, C: 1000, AC: 30 }), 'circles').exact).toBe(true)
    expect(fit(request({ A: 1e6, B: 3e5, C: 2, AB: 1e5, AC: 1, BC: 1, ABC: 1 }), 'ellipses').exact).toBe(true)
  })

  test.each([1e-300, 1e300])('the scale may be %d', (scale) => {
    const sizes = (by) => request({ A: 5 * by, B: 4 * by, C: 3 * by, AB: by, BC: by })
    const radii = (by) => fitSized(sizes(by), 'circles', 'exact').shapes.map(({ r }) => r / Math.sqrt(by))
    expect(radii(scale)).toEqual(radii(1).map((r) => expect.closeTo(r, 6)))
  })

  test('gives nothing where curves would have to share an edge', () => {
    expect(fit(request({ A: 10, B: 10, AC: 10, BC: 10 }), 'ellipses')).toBeUndefined()
  })

  test('gives a near fit with the right zones, from which ellipses go on', () => {
    const asked = request({ A: 10, B: 10, C: 10, AB: 4, AC: 4, BC: 4, ABC: 2 })
    const circles = fit(asked, 'circles')
    expect(circles).toMatchObject({ sameZones: true, exact: false })
    expect(fit(asked, 'ellipses', 'exact', circles.shapes).exact).toBe(true)
    expect(fit({ ...asked, tolerance: 1e-5 }, 'ellipses').exact).toBe(true)
  })

  test('keeps to a start, and places the sets that it leaves out', () => {
    const asked = request({ A: 10, B: 10, AB: 3, AC: 1 })
    const start = fit(asked, 'circles').shapes.map((shape) => ({ ...shape, x: shape.x + 50 }))
    const { shapes, exact } = fit(asked, 'circles', 'exact', start.with(2, undefined))
    expect(exact).toBe(true)
    expect(distance(shapes[0], start[0])).toBeLessThan(0.1)
  })

  test('recovers from a start that leads nowhere', () => {
    const start = [0, 50, 100].map((x) => ({ kind: 'circle', x, y: 0, r: 1e-3 }))
    expect(fit(request({ A: 10, B: 10, AB: 3, AC: 1 }), 'circles', 'exact', start).exact).toBe(true)
  })

  test('takes more sets than a bit mask holds', () => {
    const zones = Array.from({ length: 40 }, (_, set) => [bit(set), bit(set) | bit((set + 1) % 40)]).flat()
    const weights = zones.map((_, i) => (i % 2 ? 1 : 8))
    expect(fit(request({ A: 1 }, { setCount: 40, zones, weights }), 'circles').exact).toBe(true)
  })
})

describe('looks', () => {
  test('a chain is straight', () => {
    const [a, b, c, d] = fit(request({ A: 5, B: 9, C: 4, D: 7, AB: 1, BC: 1, CD: 1 }), 'circles').shapes
    expect(distance(a, d) / (distance(a, b) + distance(b, c) + distance(c, d))).toBeCloseTo(1, 4)
  })

  test('equal petals are evenly spread', () => {
    const petals = fit(request({ A: 20, B: 3, C: 3, D: 3, AB: 1, AC: 1, AD: 1 }), 'circles').shapes.slice(1)
    expect(spread(petals.map((petal, i) => distance(petal, petals.at(i - 1))))).toBeLessThan(0.01)
  })

  test('symmetric sizes give congruent ellipses', () => {
    const { shapes } = fit(request({ A: 10, B: 10, C: 10, AB: 4, AC: 4, BC: 4, ABC: 1 }), 'ellipses')
    expect(spread(shapes.map(({ rx }) => rx))).toBeLessThan(0.01)
  })

  test('what can be a circle is one', () => {
    expect(kinds(fit(request({ A: 5, B: 9, C: 4, AB: 1, BC: 1 }), 'ellipses'))).toBe('ccc')
    expect(kinds(fit(request({ A: 10, AB: 10, AC: 10 }), 'ellipses'))).toBe('ecc')
  })

  test('subsets keep clear of their set and of each other', () => {
    const [a, b, c] = fit(request({ A: 25, AB: 6, AC: 6 }), 'circles').shapes
    const gaps = [a.r - b.r - distance(a, b), a.r - c.r - distance(a, c), distance(b, c) - b.r - c.r]
    expect(Math.min(...gaps)).toBeGreaterThan(0.06 * a.r)
  })
})

describe('best', () => {
  const impossible = request({ A: 10, B: 10, AC: 10, BC: 10 })

  test('comes close where no fit is exact, and ellipses closer than circles', () => {
    const circles = fit(impossible, 'circles', 'best')
    expect(kinds(circles)).toBe('ccc')
    expect(circles.misplaced).toBeLessThan(0.15)
    expect(fit(impossible, 'ellipses', 'best').misplaced).toBeLessThan(0.02)
  })

  test('is exact where a fit can be', () => {
    expect(fit(request({ A: 9, B: 7, C: 5, AB: 3, AC: 2, BC: 1, ABC: 3 }), 'ellipses', 'best').exact).toBe(true)
  })

  test('keeps every set near its size, and makes no needles', () => {
    const random = seededRandom(4)
    const sizes = Object.fromEntries(
      venn('ABCDE')
        .split(' ')
        .map((zone) => [zone, 10 ** (2 * random())]),
    )
    fit(request(sizes), 'ellipses', 'best').shapes.forEach(({ r, rx = r, ry = r }, set) => {
      const size = Object.keys(sizes).reduce((sum, zone) => sum + (zone.includes('ABCDE'[set]) ? sizes[zone] : 0), 0)
      expect(spread([Math.PI * rx * ry, size])).toBeLessThan(0.5)
      expect(rx / ry).toBeLessThan(5)
    })
  })

  test('depends on the seed and on nothing else', () => {
    const first = fitSized(impossible, 'ellipses', 'best')
    expect(fitSized({ ...impossible, seed: 1 }, 'ellipses', 'best')).not.toEqual(first)
    expect(fitSized(impossible, 'ellipses', 'best')).toEqual(first)
  })
})
