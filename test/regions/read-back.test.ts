import { describe, expect, test } from 'vitest'
import { areaOf } from '../../src/geometry/area.js'
import { flattenPath } from '../../src/geometry/flatten.js'
import { transformDrawing, transformShape } from '../../src/geometry/transform.js'
import { seededRandom } from '../../src/numerics/random.js'
import { readBack } from '../../src/regions/read-back.js'
import { zoneAt } from '../../src/regions/zone-at.js'
import { zoneOf } from '../../src/sets/zone.js'
import { zone } from '../support.js'
import { box, circle, ellipse, measures, quilt, spline } from './support.js'

const read = (...shapes) => readBack(shapes.map((some) => [some].flat()))
const area = (reading, letters) => reading.zones.get(zone(letters))?.area
const kinds = ({ outline }) => outline.map(({ segments }) => segments.map(({ kind }) => kind).join(' '))

describe('circles and ellipses', () => {
  test('have exact areas, and outlines of arcs', () => {
    const reading = read(circle(0, 0, 1), circle(1, 0, 1))
    const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2
    expect(area(reading, 'AB')).toBeCloseTo(lens, 14)
    expect(area(reading, 'A')).toBeCloseTo(Math.PI - lens, 14)
    for (const { pieces } of reading.zones.values()) expect(pieces.map(kinds)).toEqual([['arc arc']])
    expect(area(read(ellipse(0, 0, 3, 1, 20), ellipse(0, 0, 3, 1, 110)), 'AB')).toBeCloseTo(12 * Math.atan(1 / 3), 13)
  })

  test('make Venn 4', () => {
    const ellipses = [ellipse(35, 60, 36, 22.5, 40), ellipse(45, 50, 36, 22.5, 40)]
    const reading = read(...ellipses, ...ellipses.map((each) => transformShape(each, { mirror: true, dx: 99.4 })))
    expect([reading.zones.size, reading.wellFormedness]).toEqual([15, measures()])
  })

  test('give each hole to the piece that it is in', () => {
    const rings = [9, 8, 7, 6].map((r) => circle(0, 0, r))
    const { pieces } = read([...rings, circle(0, 6.5, 0.25)]).zones.get(zone('A'))
    expect(pieces.map(({ area }) => area / Math.PI)).toEqual([expect.closeTo(17), expect.closeTo(13 - 1 / 16)])
    expect(pieces.map(({ outline }) => outline.length)).toEqual([2, 3])
  })

  test('brush where one is the circle of curvature of another', () => {
    for (const turn of [0, 17, 90]) {
      const reading = readBack(transformDrawing([[ellipse(0, 0, 2, 4, 90)], [circle(3, 0, 1)]], { turn }))
      expect([...reading.zones.keys()].sort()).toEqual([zone('A'), zone('AB')])
      expect(reading.wellFormedness).toEqual(measures({ brushingPoints: 1 }))
    }
  })

  test('are the same curve however they are written', () => {
    const reading = read(ellipse(1, 1, 3, 2, 10), ellipse(1, 1, 2, 3, 100), ellipse(1, 1, 3, 2, 190))
    expect([[...reading.zones.keys()], reading.borders.length]).toEqual([[zone('ABC')], 1])
    expect(reading.wellFormedness).toEqual(measures({ concurrency: 2 }))
  })

  test('in a ring cut the outside in two', () => {
    const ring = [circle(0, 0, 3), circle(5, 0, 3), circle(5, 5, 3), circle(0, 5, 3)]
    expect(read(...ring).wellFormedness).toEqual(measures({ disconnectedZones: 1 }))
  })
})

describe('splines', () => {
  const leaf = spline(0, 0, 1, -1, 3, -1, 4, 0, 3, 1, 1, 1)

  test('share an edge in either direction', () => {
    const below = spline(0, 0, 1, 1, 3, 1, 4, 0, 3, 3, 1, 3)
    const reading = read(leaf, below)
    expect([area(reading, 'A'), area(reading, 'B')]).toEqual(
      [leaf, below].map((each) => expect.closeTo(areaOf(each), 13)),
    )
    expect(reading.zones.get(zone('B')).pieces.map(kinds)).toEqual([['cubic cubic']])
    expect([reading.borders.length, reading.wellFormedness]).toEqual([3, measures({ concurrency: 1 })])
  })

  test('brush at a point where they are tangent', () => {
    const drop = (bend) => spline(0, 0, 1, 0, 2, bend, 0, 2 * bend, -2, bend, -1, 0)
    for (const [bend, zones] of [
      [-1, 'A B'],
      [1.001, 'AB B'],
    ]) {
      const reading = read(drop(1), transformShape(drop(Math.sign(bend)), { scale: Math.abs(bend) }))
      expect(new Set(reading.zones.keys())).toEqual(new Set(zones.split(' ').map(zone)))
      expect(reading.wellFormedness).toEqual(measures({ brushingPoints: 1 }))
    }
  })

  test('are seen to cross away from their ends', () => {
    expect(read(leaf, transformShape(leaf, { dy: 1.499 })).zones.has(zone('AB'))).toBe(true)
    expect(read(leaf, transformShape(leaf, { dy: 1.5 })).wellFormedness).toEqual(measures({ brushingPoints: 1 }))
    expect(read(leaf, transformShape(leaf, { dy: 1.501 })).wellFormedness).toEqual(measures())
  })

  test('are seen to cross exactly in the middle of two Béziers', () => {
    const upright = spline(2, -1.25, 2, 0, 2, 1.5, 2, 2.75, 9, 9, 9, -9)
    const reading = read(leaf, upright)
    expect([area(reading, 'AB'), reading.wellFormedness]).toEqual([expect.closeTo(areaOf(leaf) / 2, 9), measures()])
  })

  test('keep their areas however small a gap parts them', () => {
    for (let gap = 1e-5; gap > 1e-14; gap /= 1.7)
      for (const move of [{ scale: 1 + gap }, { dx: gap, dy: gap / 3 }, { turn: gap }]) {
        const reading = read(leaf, transformShape(leaf, move))
        expect(Math.abs(area(reading, 'AB') - areaOf(leaf))).toBeLessThan(10 * gap + 1e-7)
        expect((area(reading, 'A') ?? 0) + (area(reading, 'B') ?? 0)).toBeLessThan(20 * gap)
      }
  })

  test('are seen to loop within one Bézier', () => {
    const looped = spline(0, 0, 6, 4, -2, 4, 4, 0, 3, -1, 1, -1)
    expect(read(looped).wellFormedness).toEqual(measures({ nonSimple: 1, disconnectedZones: 1 }))
  })

  test.each([
    [6, 3, 0.5],
    [20, 128, 0.02],
  ])('in a quilt %i wide of %i sets have the areas of its cells', (size, setCount, chance) => {
    const random = seededRandom(size)
    const sets = Array.from({ length: setCount }, (_, set) => set)
    const { drawing, areas } = quilt(random, size, setCount, () => zoneOf(sets.filter(() => random() < chance)))
    const { zones } = readBack(drawing)
    expect(zones.size).toBe(areas.size)
    for (const [each, expected] of areas) expect(zones.get(each).area).toBeCloseTo(expected, 11)
  })
})

test('a curve that many sets have is one border of them all, and twice in one set is none', () => {
  const blob = box(4, 0, 6, 1)
  const reading = read([circle(0, 0, 1), blob], circle(0, 0, 1), [circle(0, 0, 1), circle(0, 0, 1), blob])
  expect([...reading.zones.keys()].sort()).toEqual([zone('AB'), zone('AC')].sort())
  expect(area(reading, 'AB')).toBeCloseTo(Math.PI, 14)
  expect(reading.borders.map(({ left, right }) => left ^ right).sort()).toEqual([zone('AB'), zone('AC')].sort())
  expect(reading.wellFormedness).toEqual(measures({ concurrency: 2, duplicateLabels: 1 }))
})

test('a shape that is nowhere shows nothing', () => {
  const broken = [circle(Number.NaN, 0, 1), circle(0, 0, -1), spline(0, 0, 1, Infinity, 3, -1, 4, 0, 3, 1, 1, 1)]
  expect([...read(circle(0, 0, 2), ...broken).zones.keys()]).toEqual([zone('A')])
})

test('a border has its left zone on the side of (-dy, dx)', () => {
  const drawing = [[circle(0, 0, 2)], [box(1, -1, 4, 1)], [spline(0, 0, 1, -1, 3, -1, 4, 0, 3, 3, 1, 3)]]
  const { borders } = readBack(drawing)
  expect(borders.length).toBeGreaterThan(10)
  for (const { path, left, right } of borders) {
    const [[x0, y0], [x1, y1]] = flattenPath(path, 1e-6)
    const step = 1e-4 / Math.hypot(x1 - x0, y1 - y0)
    const beside = (side) => zoneAt(drawing, [(x0 + x1) / 2 - side * (y1 - y0), (y0 + y1) / 2 + side * (x1 - x0)])
    expect([beside(step), beside(-step)]).toEqual([left, right])
  }
})

describe.each([{}, { scale: 1e-9, turn: 31 }, { scale: 1e9, dx: 3e9 }, { dx: 1e5, dy: -1e5 }])(
  'moved by %j',
  (move) => {
    const share = (shapes, letters) => {
      const reading = readBack(
        transformDrawing(
          shapes.map((shape) => [shape]),
          move,
        ),
      )
      expect(reading.wellFormedness).toEqual(measures())
      return area(reading, letters) / (move.scale ?? 1) ** 2
    }
    const blob = spline(1, 0, 1, 1, -1, 1, -1, 0, -1, -1, 1, -1)

    test('a ring of a ten-millionth of the area is kept', () => {
      for (const shape of [circle(0, 0, 1), ellipse(0, 0, 2, 1, 30), blob]) {
        const inner = transformShape(shape, { scale: Math.sqrt(1 - 1e-7) })
        expect((share([shape, inner], 'A') / areaOf(shape)) * 1e7).toBeCloseTo(1, 2)
      }
    })

    test('so are a lens and a speck of far less', () => {
      expect(share([circle(0, 0, 1), circle(2 - 1e-6, 0, 1)], 'AB') * 1e9).toBeCloseTo(4 / 3, 2)
      expect(share([blob, transformShape(blob, { scale: 1e-6 })], 'AB') * 1e12).toBeCloseTo(areaOf(blob), 2)
    })
  },
)
