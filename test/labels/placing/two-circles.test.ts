import { expect, test } from 'vitest'
import { boxAround } from '../../../src/geometry/box.js'
import { mayFit, twoCirclesOf } from '../../../src/labels/placing/two-circles.js'
import { Trace } from '../../../src/labels/scene/trace.js'
import { seededRandom } from '../../../src/numerics/random.js'
import { readBack } from '../../../src/regions/read-back.js'
import { circle } from '../../regions/support.js'
import { zone } from '../../support.js'

const MARGIN = 2

function zoneBetween(circles, letters) {
  const { borders } = readBack(circles.map((one) => [one]))
  const round = borders.filter(({ left, right }) => [left, right].includes(zone(letters)))
  return twoCirclesOf(round.map((border) => new Trace(border, undefined, 1)))
}

/** The most px that a box keeps from both circles, inside the first and outside the second, over a grid of places. */
function mostClearance([outer, inner], width, height) {
  let most = -Infinity
  for (let x = -outer.r; x < outer.r; x += 0.5)
    for (let y = -outer.r; y < outer.r; y += 0.5) {
      const inside = outer.r - Math.hypot(Math.abs(x) + width / 2, Math.abs(y) + height / 2)
      const across = Math.max(0, Math.abs(x - inner.x) - width / 2)
      const down = Math.max(0, Math.abs(y - inner.y) - height / 2)
      most = Math.max(most, Math.min(inside, Math.hypot(across, down) - inner.r))
    }
  return most
}

test('a lens and its crescents are thickest on the line through the centres', () => {
  const circles = [circle(0, 0, 50), circle(0, 60, 30)]
  for (const [letters, y] of Object.entries({ A: -10, AB: 40, B: 70 }))
    expect(zoneBetween(circles, letters).belly).toEqual([expect.closeTo(0), expect.closeTo(y)])
})

test('a ring has no thickest place, and what a third circle bounds is not between two', () => {
  expect(zoneBetween([circle(0, 0, 50), circle(5, 0, 20)], 'A')).toMatchObject({ belly: undefined, outer: { rx: 50 } })
  expect(zoneBetween([circle(0, 0, 50), circle(60, 0, 30), circle(-60, 0, 30)], 'A')).toBeUndefined()
})

test('text is never refused by a crescent or a ring that has a place for it, and mostly by one that has none', () => {
  const random = seededRandom(1)
  const outcomes = Array.from({ length: 200 }, () => {
    const [r, angle] = [20 + 35 * random(), 7 * random()]
    const away = 45 * random()
    const circles = [circle(0, 0, 60), circle(away * Math.cos(angle), away * Math.sin(angle), r)]
    const [width, height] = [8 + 60 * random(), 10 + 20 * random()]
    const allowed = mayFit(zoneBetween(circles, 'A'), { ink: [boxAround(0, 0, width, height)] }, MARGIN)
    return { allowed, fits: mostClearance(circles, width, height) >= MARGIN }
  })
  const count = (fits, allowed) => outcomes.filter((one) => one.fits === fits && one.allowed === allowed).length
  expect(count(true, false)).toBe(0)
  expect(count(true, true)).toBeGreaterThan(40)
  expect(count(false, false)).toBeGreaterThan(count(false, true))
})
