import { expect, test } from 'vitest'
import { keepEachNear, matchRoots, shrinkUnwanted } from '../../../../src/layout/fit/residuals/areas.js'
import { keepCrossingsClear } from '../../../../src/layout/fit/residuals/crossing-gaps.js'
import { keepFromGrazing, keepPairsClear } from '../../../../src/layout/fit/residuals/pair-gaps.js'
import { keepRound } from '../../../../src/layout/fit/residuals/stretch.js'
import { Residuals } from '../../../../src/numerics/least-squares.js'
import { seededRandom } from '../../../../src/numerics/random.js'
import { request } from '../../../support.js'
import { randomEllipses, requestFor, sketchOf } from '../support.js'

test('areas agree with the read-back', () => {
  const random = seededRandom(1)
  for (let round = 0; round < 100; round++) {
    const shapes = randomEllipses(2 + (round % 6), random, round % 3)
    const asked = requestFor(shapes)
    const sketch = sketchOf(shapes, asked)
    expect([...sketch.areas]).toEqual([...asked.weights, 0].map((area) => expect.closeTo(area, 9)))
    expect(sketch.hasSameZones()).toBe(true)
  }
})

test.each([
  ['touch from outside', { x: 2, r: 1 }, [1, 1, 0]],
  ['touch from inside', { x: 0.5, r: 0.5 }, [0.75, 0, 0.25]],
  ['coincide', { x: 0, r: 1 }, [0, 0, 1]],
])('circles may %s', (_, other, areas) => {
  const circles = [{ x: 0, r: 1 }, other].map((circle) => ({ kind: 'circle', y: 0, ...circle }))
  const sketch = sketchOf(circles, request('A B AB'))
  expect([...sketch.areas].slice(0, 3)).toEqual(areas.map((area) => expect.closeTo(area * Math.PI, 9)))
})

test('the distance to an ellipse is that to its nearest point', () => {
  const random = seededRandom(2)
  for (const conic of sketchOf(randomEllipses(6, random, 3)).conics)
    for (const [x, y] of [[conic.x, conic.y], ...Array.from({ length: 10 }, () => [random(), random()])]) {
      let nearest = Infinity
      for (let t = 0; t < 2 * Math.PI; t += 0.0005) {
        const [cos, sin] = [Math.cos(t), Math.sin(t)]
        const [px, py] = [conic.x + conic.a * cos + conic.b * sin, conic.y + conic.b * cos + conic.d * sin]
        nearest = Math.min(nearest, Math.hypot(px - x, py - y))
      }
      expect(conic.offsetOf(x, y).distance).toBeCloseTo(conic.levelAt(x, y) < 1 ? -nearest : nearest, 4)
    }
})

test.each([
  ['unwanted area', (sketch, sum) => shrinkUnwanted(sketch, sum, 1)],
  ['gaps of pairs', (sketch, sum) => keepPairsClear(sketch, sum, 0.2, 1)],
  ['grazing', (sketch, sum) => keepFromGrazing(sketch, sum, 0.2, 1)],
  ['gaps of crossings', (sketch, sum) => keepCrossingsClear(sketch, sum, 0.1, 1, true)],
  ['roundness', (sketch, sum) => keepRound(sketch, sum, 1)],
  // These two leave out the derivatives of the total area, which a descent holds still.
  ['roots of areas', (sketch, sum) => matchRoots(Object.assign(sketch, { total: 1 }), sum, 0.01)],
  ['bounds on zones', (sketch, sum) => keepEachNear(Object.assign(sketch, { total: 1 }), sum)],
])('the derivatives for %s match finite differences', (_, terms) => {
  const random = seededRandom(3)
  let active = 0
  for (let round = 0; round < 12; round++) {
    const shapes = randomEllipses(5, random)
    const sketch = sketchOf(
      shapes.map((shape) => ({ ...shape, x: shape.x + 0.25 * random() })),
      requestFor(shapes),
    )
    const variables = sketch.save()
    const sumAt = (moved, by) => {
      const sum = new Residuals()
      sum.reset(variables.length)
      sketch.place(variables.with(moved, variables[moved] + by))
      terms(sketch, sum)
      return sum
    }
    const { forces, cost } = sumAt(0, 0)
    if (cost > 0) active++
    forces.subarray(0, variables.length).forEach((force, i) => {
      const slope = (sumAt(i, 1e-7).cost - sumAt(i, -1e-7).cost) / 2e-7
      expect(Math.abs(2 * force + slope)).toBeLessThan(1e-3 * (0.1 + Math.abs(slope)))
    })
  }
  expect(active).toBeGreaterThan(3)
})
