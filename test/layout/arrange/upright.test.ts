import { expect, test } from 'vitest'
import { transformDrawing } from '../../../src/geometry/transform.js'
import { uprightPose } from '../../../src/layout/arrange/upright.js'
import { request } from '../../support.js'

const VENN = 'A B C AB AC BC ABC'
const poses = [0, 37, 90, 201].flatMap((turn) => [false, true].map((mirror) => ({ turn, mirror, dx: 5, dy: -3 })))

function upright(zones, circles, pose) {
  const drawing = transformDrawing(
    circles.map(([x, y, r]) => [{ kind: 'circle', x, y, r }]),
    pose,
  )
  return transformDrawing(drawing, uprightPose(drawing, request(zones))).flat()
}

test.each(poses)('a chain lies level and reads from the left: %j', (pose) => {
  const [a, b, c] = upright(
    'A AB B BC C',
    [
      [0, 0, 1],
      [1.5, 0, 2],
      [4, 0, 1.2],
    ],
    pose,
  )
  expect([b.x - a.x, c.x - a.x, c.y - a.y]).toEqual([expect.closeTo(1.5), expect.closeTo(4), expect.closeTo(0)])
})

test.each(poses)('Venn 3 has its first two sets on top: %j', (pose) => {
  const [a, b, c] = upright(
    VENN,
    [
      [0, 0, 1],
      [1, 0, 1],
      [0.5, Math.sqrt(0.75), 1],
    ],
    pose,
  )
  expect([b.x - a.x, b.y - a.y, c.y - a.y]).toEqual([1, 0, Math.sqrt(0.75)].map((at) => expect.closeTo(at)))
})

test.each(poses)('an uneven three stand as they are written: %j', (pose) => {
  const [a, b, c] = upright(
    VENN,
    [
      [0, -1, 0.9],
      [-0.7, 0, 1],
      [0.8, 0, 1.2],
    ],
    pose,
  )
  expect(a.x).toBeLessThan(b.x)
  expect(a.y).toBeCloseTo(b.y)
  expect(c.y).toBeGreaterThan(a.y)
})
