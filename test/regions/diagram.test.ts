import { describe, expect, test, vi } from 'vitest'
import { Contour } from '../../src/regions/contour.js'
import { Diagram } from '../../src/regions/diagram.js'
import { Regions } from '../../src/regions/regions.js'
import { meet } from '../../src/regions/strokes/meetings.js'
import { bit } from '../../src/sets/zone.js'
import { box, circle, ellipse } from './support.js'

vi.mock('../../src/regions/strokes/meetings.js', { spy: true })

// A diagram that finds itself unsound is built again, so right answers alone do not show that removal works.
describe.each([
  ['circles', [circle(0, 0, 2), circle(2, 0, 2), circle(1, 1.5, 2)]],
  ['an ellipse and boxes that share an edge', [ellipse(2, 1, 1.7, 0.6, 20), box(0, 0, 2, 2), box(2, 0.5, 4, 3)]],
])('removal among %s', (_, shapes) => {
  test.each([0, 1, 2])('of shape %i intersects nothing again', (gone) => {
    const regions = new Regions()
    for (const [i, shape] of shapes.entries()) regions.add(String(i), shape)
    expect(meet).toHaveBeenCalled()
    const before = regions.zones.length
    vi.mocked(meet).mockClear()
    regions.remove(String(gone))
    expect(regions.zones.length).toBeLessThan(before)
    expect(meet).not.toHaveBeenCalled()
  })

  test.each([0, 1, 2])('of shape %i leaves none of its marked points', (gone) => {
    const pointsAfter = (added, removed) => {
      const contours = added.map((shape, i) => new Contour(shape, bit(i)))
      const diagram = new Diagram()
      diagram.add(contours)
      diagram.remove(removed.map((i) => contours[i]))
      return diagram.read((descriptor) => descriptor).vertices.length
    }
    expect(pointsAfter(shapes, [gone])).toBe(pointsAfter(shapes.toSpliced(gone, 1), []))
  })
})
