import { expect, test } from 'vitest'
import { boxAround } from '../../../src/geometry/box.js'
import { TURN } from '../../../src/geometry/ellipse.js'
import { Trace } from '../../../src/labels/scene/trace.js'
import { seededRandom } from '../../../src/numerics/random.js'

const HALF = 1
const REACH = 30

const pointAt = ({ x, y, rx, ry }, t) => [x + rx * Math.cos(t), y + ry * Math.sin(t)]

function traceOf(ellipse, sweep) {
  const path = {
    start: pointAt(ellipse, 1),
    segments: [{ kind: 'arc', ellipse, from: 1, sweep, to: pointAt(ellipse, 1 + sweep) }],
  }
  return new Trace({ path, left: 1n, right: 0n }, HALF)
}

function measured(ellipse, sweep, { x0, y0, x1, y1 }) {
  const distances = Array.from({ length: 2001 }, (_, i) => {
    const [x, y] = pointAt(ellipse, 1 + (sweep * i) / 2000)
    return Math.hypot(Math.max(x0 - x, 0, x - x1), Math.max(y0 - y, 0, y - y1))
  })
  return Math.min(REACH, Math.min(...distances) - HALF)
}

// Points 4 px apart can each be up to 2 px from the nearest place. A circle needs none.
test.each([
  ['a circle', 60, TURN, TURN, 0.1],
  ['the circle of an arc', 60, 2.5, TURN, 0.1],
  ['an arc of an ellipse', 35, 2.5, 2.5, 2],
  ['an ellipse', 35, TURN, TURN, 2],
])('the clearance of a box from %s is right, inside, outside and across it', (_, ry, sweep, stroked, tolerance) => {
  const ellipse = { kind: 'ellipse', x: 5, y: -3, rx: 60, ry, angle: 0 }
  const trace = traceOf(ellipse, sweep)
  const random = seededRandom(1)
  for (let i = 0; i < 300; i++) {
    const box = boxAround(240 * random() - 120, 240 * random() - 120, 4 + 200 * random() ** 3, 4 + 200 * random() ** 3)
    expect(Math.abs(trace.clearance(box, REACH) - measured(ellipse, stroked, box))).toBeLessThan(tolerance)
  }
})
