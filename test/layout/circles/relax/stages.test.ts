import { expect, test } from 'vitest'
import { giveRoom } from '../../../../src/layout/circles/index.js'
import { readBack } from '../../../../src/regions/read-back.js'
import { request, zone } from '../../../support.js'
import { apart, chain, discRadii, drawn, narrowest, requestFor, tree } from '../support.js'

const VENN = 'A B C AB AC BC ABC'
const circlesOf = (asked) => drawn(asked).circles.flat()
const given = (...all) => all.map(([x, y, r]) => [{ kind: 'circle', x, y, r }])
const zonesOf = (circles) => new Set(readBack(circles).zones.keys())

function expectEqual(values) {
  for (const value of values) expect(value / values[0]).toBeCloseTo(1, 4)
}

/** The distance from each circle to the next round their middle. */
function sides(circles) {
  const [x, y] = ['x', 'y'].map((axis) => circles.reduce((sum, one) => sum + one[axis], 0) / circles.length)
  const ring = circles.toSorted((a, b) => Math.atan2(a.y - y, a.x - x) - Math.atan2(b.y - y, b.x - x))
  return ring.map((one, i) => apart(one, ring.at(i - 1)))
}

test('a Venn diagram of two has equal circles, each through the centre of the other', () => {
  const [a, b] = circlesOf(request('A B AB'))
  expectEqual([a.r, b.r])
  expect(apart(a, b) / a.r).toBeCloseTo(1, 1)
})

test.each([[[1, 1, 1, 1, 1, 1, 1]], [[6, 2, 4, 1, 2, 1, 3]]])(
  'a Venn diagram of three is regular, for weights %j',
  (weights) => {
    const circles = circlesOf(request(VENN, { weights }))
    expectEqual(circles.map(({ r }) => r))
    expectEqual(sides(circles))
  },
)

test.each([3, 4, 5, 7])('a chain of %i is straight and even, with room in the middle of each link', (sets) => {
  const circles = circlesOf(requestFor(chain(sets)))
  const links = circles.slice(1).map((one, i) => apart(one, circles[i]))
  expectEqual(circles.map(({ r }) => r))
  expectEqual([apart(circles[0], circles.at(-1)), links.reduce((a, b) => a + b)])
  const lens = 2 * circles[0].r - links[0]
  expect(apart(circles[0], circles[2]) - 2 * circles[0].r).toBeGreaterThan(0.9 * lens)
})

test.each([3, 4, 5, 6, 11])('%i petals are evenly spaced', (count) => {
  const [hub, ...petals] = circlesOf(requestFor(tree(count + 1, () => 0)))
  expectEqual(petals.map(({ r }) => r))
  expectEqual(petals.map((petal) => apart(hub, petal)))
  expectEqual(sides(petals))
})

test.each(['A', 'AB', 'ABC'])('a heavy zone %s gets its room, and the others keep theirs', (heavy) => {
  const asked = request(VENN)
  const weights = asked.zones.map((one) => (one === zone(heavy) ? 25 : 1))
  const ratio = (circles) => {
    const radii = discRadii(circles)
    return radii.get(zone(heavy)) / Math.min(...radii.values())
  }
  // The weights ask for 5. Open crossings keep the crescents round a heavy middle wider than they ask to be.
  expect(ratio(drawn({ ...asked, weights }).circles)).toBeGreaterThan(heavy === 'ABC' ? 2.5 : 4)
  expect(ratio(drawn({ ...asked, weights }).circles)).toBeLessThan(6)
  expect(ratio(drawn(asked).circles)).toBeLessThan(2)
})

test.each(['A B C D ABCD', 'A ABC D AD BD'])('%s is not crushed into a symmetry that its zones lack', (zones) => {
  const circles = circlesOf(request(zones))
  const gaps = circles.flatMap((a, i) =>
    circles.slice(0, i).flatMap((b) => [a.r + b.r, Math.abs(a.r - b.r)].map((touch) => Math.abs(apart(a, b) - touch))),
  )
  expect(Math.min(...gaps)).toBeGreaterThan(0.1 * Math.max(...circles.map(({ r }) => r)))
})

test('giveRoom turns a Venn diagram with slivers into the regular one', () => {
  const before = given([0, 0, 100], [190, 3, 95], [97, 40, 31])
  const after = giveRoom(before, request(VENN))
  expect(zonesOf(after)).toEqual(zonesOf(before))
  expect(narrowest(before, request(VENN))).toBeLessThan(5)
  expect(narrowest(after, request(VENN))).toBeGreaterThan(55)
  expectEqual(sides(after.flat()))
})

test('giveRoom makes a square of a ring of four, which no piercing draws', () => {
  const asked = request('A B C D AB BC CD AD')
  const after = giveRoom(given([0, 0, 1], [1.7, 0.1, 0.9], [1.8, 1.8, 1.1], [0.1, 1.6, 0.8]), asked)
  expect(zonesOf(after)).toEqual(new Set(asked.zones))
  const [a, b, c, d] = after.flat()
  expectEqual(sides([a, b, c, d]))
  expectEqual([apart(a, c), apart(b, d)])
})

test('giveRoom draws far-flung circles together', () => {
  const asked = request('A B C')
  expect(narrowest(giveRoom(given([0, 0, 1], [90, 0, 2], [0, 70, 1]), asked), asked)).toBeGreaterThan(70)
})

test('giveRoom keeps the zones of circles that coincide or touch', () => {
  for (const before of [given([0, 0, 1], [0, 0, 1]), given([0, 0, 1], [2, 0, 1])]) {
    const zones = zonesOf(before)
    expect(zonesOf(giveRoom(before, requestFor({ setCount: 2, zones: [...zones] })))).toEqual(zones)
  }
})
