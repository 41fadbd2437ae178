import { expect, test } from 'vitest'
import { contains } from '../../src/geometry/contains.js'
import { ellipseCrossings } from '../../src/geometry/crossings.js'
import { inEllipseFrame, pointOnEllipse, TURN } from '../../src/geometry/ellipse.js'
import { seededRandom } from '../../src/geometry/random.js'

test('finds every crossing of random ellipses', () => {
  const random = seededRandom(2)
  const ellipse = () => ({
    kind: 'ellipse',
    x: random(),
    y: random(),
    rx: 0.1 + random(),
    ry: 0.1 + random(),
    angle: 360 * random(),
  })
  const parameters = new Float64Array(4)
  for (let run = 0; run < 300; run++) {
    const [a, b] = [ellipse(), ellipse()]
    const inside = Array.from({ length: 2000 }, (_, i) => contains(b, pointOnEllipse(a, (TURN * i) / 2000)))
    const count = ellipseCrossings(a, b, parameters)
    expect(count).toBe(inside.filter((is, i) => is !== inside.at(i - 1)).length)
    for (const t of parameters.subarray(0, count))
      expect(Math.hypot(...inEllipseFrame(b, pointOnEllipse(a, t)))).toBeCloseTo(1, 12)
  }
})
