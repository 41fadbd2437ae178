import { expect, test } from 'vitest'
import { boundsOf } from '../../src/geometry/bounds.js'
import { roundnessOf } from '../../src/geometry/roundness.js'
import { transformDrawing } from '../../src/geometry/transform.js'
import { centreOf } from '../../src/layout/arrange/covering-discs.js'
import { uprightPose } from '../../src/layout/arrange/upright.js'
import { roughShares } from '../../src/layout/curves/maps/dual/rough-shares.js'
import { ZoneTable } from '../../src/layout/curves/maps/dual/zone-table.js'
import { seededRandom } from '../../src/numerics/random.js'
import { request } from '../support.js'
import { layoutOf } from './support.js'

type Sizes = [sets: string, size: number][]

const drawn = (sizes: Sizes) => layoutOf(sizes.map(([sets, size]) => `${[...sets].join(' & ')} = ${size}`).join('\n'))

/** The counts of members that each join some of seven sets. */
function survey(seed: number): Sizes {
  const random = seededRandom(seed)
  const counts = new Map<string, number>()
  for (let member = 0; member < 60; member++) {
    const sets = [...'ABCDEFG'].filter((_, set) => set === member % 7 || random() < 0.12).join('')
    counts.set(sets, (counts.get(sets) ?? 0) + 1)
  }
  return [...counts]
}

/** The middle of each set, in lengths of the drawing from its middle. */
function placesIn({ drawing }) {
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  const side = Math.max(x1 - x0, y1 - y0)
  return drawing.map(centreOf).map(([x, y]) => [(x - (x0 + x1) / 2) / side, (y - (y0 + y1) / 2) / side])
}

test('figures drawn with curves nearly all stay put when their sizes move by 3%', () => {
  let jumps = 0
  for (let seed = 0; seed < 20; seed++) {
    const sizes = survey(seed)
    const layouts = [sizes, sizes.map(([sets, size], i): Sizes[0] => [sets, size * (1 + 0.03 * Math.cos(i))])].map(
      drawn,
    )
    expect(layouts[0].kind).toBe('curves')
    const [before, after] = layouts.map(placesIn)
    if (before.some(([x, y], set) => Math.hypot(x - after[set][0], y - after[set][1]) > 0.15)) jumps++
  }
  expect(jumps).toBeLessThanOrEqual(3)
})

test('the order of the lines and the names of the sets do not change the map', () => {
  const sizes = survey(1)
  const renamed = (sets: string) => [...sets].map((name) => 'QZMKPXN'['ABCDEFG'.indexOf(name)]).join('')
  const [one, other] = [sizes, sizes.map(([sets, size]): Sizes[0] => [renamed(sets), size]).reverse()].map(drawn)
  expect(other.reading.wellFormedness).toEqual(one.reading.wellFormedness)
  expect(roundnessOf(other.drawing)).toBeCloseTo(roundnessOf(one.drawing), 2)
})

test('rough shares tell only the zones that stand out', () => {
  const shares = (A: number, B: number) => {
    const table = new ZoneTable(request({ A, B, C: 3, AB: 3, AC: 3, BC: 3, ABC: 3 }))
    return { all: roughShares(table), ofA: roughShares(table)[table.zones.indexOf(1n)] }
  }
  expect(shares(3, 2).all).toEqual(shares(1, 3).all)
  expect(shares(40, 2).all).toEqual(shares(50, 3).all)
  expect(shares(40, 2).ofA).toBeGreaterThan(3 * shares(3, 2).ofA)
})

const FLOWER = { A: 9, B: 1, C: 1, D: 1, E: 1, F: 1, AB: 1, AC: 1, AD: 1, AE: 1, AF: 1 }
const posed = (circles: number[][], sizes, turn: number) => {
  const drawing = transformDrawing(
    circles.map(([x, y, r]) => [{ kind: 'circle', x, y, r }]),
    { turn },
  )
  return transformDrawing(drawing, uprightPose(drawing, request(sizes))).flat()
}

test.each([0, 50, 200])('with sizes, a chain turned by %i° lies level and reads from the left', (turn) => {
  const chain = [0, 1, 2, 3].map((i) => [1.5 * i, 0, 1 + i / 10])
  const circles = posed(chain, { A: 1, AB: 1, B: 1, BC: 1, C: 1, CD: 1, D: 1 }, turn)
  for (const [i, { x, y }] of circles.entries())
    expect([x - circles[0].x, y - circles[0].y]).toEqual([expect.closeTo(1.5 * i), expect.closeTo(0)])
})

test.each([0, 50, 200])('with sizes, a flower turned by %i° shows its symmetry', (turn) => {
  const petals = [0, 2, 4, 1, 3].map((k) => [2 * Math.cos(0.4 * Math.PI * k), 2 * Math.sin(0.4 * Math.PI * k), 0.7])
  const [hub, ...others] = posed([[0, 0, 2], ...petals], FLOWER, turn)
  expect(Math.min(...others.flatMap(({ x, y }) => [Math.abs(x - hub.x), Math.abs(y - hub.y)]))).toBeCloseTo(0)
})
