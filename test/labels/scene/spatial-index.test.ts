import { expect, test } from 'vitest'
import { boxAround, grown, overlap } from '../../../src/geometry/box.js'
import { spatialIndexOf } from '../../../src/labels/scene/spatial-index.js'
import { seededRandom } from '../../../src/numerics/random.js'

test('all that is within reach is found, among few others, also from beyond the bounds', () => {
  const random = seededRandom(1)
  const boxWithin = (span) => boxAround(span * (random() - 0.5), span * (random() - 0.5), 40 * random(), 40 * random())
  const items = Array.from({ length: 400 }, () => ({ box: boxWithin(560) }))
  const near = spatialIndexOf(items, boxAround(0, 0, 600, 600))
  let reached = 0
  for (let i = 0; i < 2000; i++) {
    const [box, reach] = [boxWithin(700), 20 * random()]
    const found = near(box, reach)
    const within = items.filter((item) => overlap(item.box, grown(box, reach)))
    expect(within.filter((item) => !found.includes(item))).toEqual([])
    expect(found.length).toBeLessThan(items.length / 8)
    reached += within.length
  }
  expect(reached).toBeGreaterThan(2000)
})
