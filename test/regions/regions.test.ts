import { describe, expect, test } from 'vitest'
import { Regions } from '../../src/regions/regions.js'
import { box, circle, ellipse, measures, polygon } from './support.js'

/** `of({ A: shape, B: [shape, shape] })` */
function of(shapes, options?) {
  const regions = new Regions(options)
  for (const [label, some] of Object.entries(shapes)) for (const shape of [some].flat()) regions.add(label, shape)
  return regions
}

const names = (regions) => regions.zones.map(({ labels }) => labels.join('')).join(' ')
const areas = (regions) =>
  Object.fromEntries(regions.zones.map(({ labels, area }) => [labels.join(''), Number(area.toFixed(9))]))

describe('diagrams after the figures of regions-2016', () => {
  test('Fig. 6: a well-formed diagram', () => {
    const regions = of({ A: circle(0, 0, 3), B: circle(-1, 0, 1), C: circle(4, 0, 2), D: circle(9, 0, 1) })
    expect(names(regions)).toBe('A C D AB AC')
    expect(regions.wellFormedness).toEqual(measures())
  })

  test.each([
    ['a tangency', { A: circle(0, 0, 1), B: circle(2, 0, 1) }, { brushingPoints: 1 }],
    ['concurrency', { A: box(0, 0, 2, 2), B: box(2, 1, 4, 3) }, { concurrency: 1 }],
    ['a triple point', { A: circle(5, 0, 5), B: circle(-3, 4, 5), C: circle(-3, -4, 5) }, { triplePoints: 1 }],
    ['disconnected zones', { A: ellipse(0, 0, 3, 1), B: ellipse(0, 0, 3, 1, 90) }, { disconnectedZones: 2 }],
  ])('Fig. 7: %s', (_, shapes, broken) => expect(of(shapes).wellFormedness).toEqual(measures(broken)))

  test('Fig. 8: a zone is split though none of its pieces is', () => {
    const regions = of({ B: box(2, 0, 6, 4), C: box(0, 1, 8, 3) })
    regions.add('A', box(-1, -1, 3, 5))
    expect(areas(regions)).toEqual({ B: 6, C: 4, A: 16, BC: 6, BA: 2, CA: 4, BCA: 2 })
    regions.remove('A')
    expect(regions.zone(['C']).pieces.map(({ area }) => area)).toEqual([4, 4])
  })

  test('Fig. 16: the order of addition does not matter', () => {
    const shapes = { E: circle(0, 0, 2), C: circle(3, 0, 2), D: ellipse(1, 0, 5, 1), B: ellipse(1.5, 0, 1, 4) }
    const summary = (regions) =>
      regions.zones.map(({ labels, pieces }) => `${labels.toSorted()} ${pieces.length}`).sort()
    const { E, C, D, B } = shapes
    expect(summary(of({ E, C, B, D }))).toEqual(summary(of(shapes)))
    expect(of(shapes).zone(['B']).pieces).toHaveLength(2)
  })

  test('Fig. 19: a curve leaves two others at one point', () => {
    const regions = of({ B: box(0, 0, 4, 4), C: box(2, 2, 6, 6), A: polygon(5, 1, 3, 3, 3, 5, 7, 5) })
    expect(regions.zones.map(({ labels }) => labels.join(''))).toContain('BCA')
    expect(regions.zone(['B', 'A'])).toBeUndefined()
    expect(regions.wellFormedness.triplePoints).toBe(1)
  })

  test('Fig. 20: a tangency splits no zone', () => {
    const regions = of({ B: circle(0, 0, 4), C: circle(0, 1, 1), A: circle(0, -3, 3) })
    expect(names(regions)).toBe('B A BC BA')
    expect(regions.wellFormedness).toEqual(measures({ brushingPoints: 1 }))
  })

  test('Fig. 21: a shared stretch may be tangential or transversal', () => {
    expect(areas(of({ C: box(0, 0, 4, 4), A: box(1, 4, 3, 6) }))).toEqual({ C: 16, A: 4 })
    const step = polygon(1, 4, 2, 4, 2, 3, 3, 3, 3, 6, 1, 6)
    expect(areas(of({ C: box(0, 0, 4, 4), A: step }))).toEqual({ C: 15, A: 4, CA: 1 })
  })

  test('Fig. 22: the two interpretations of a repeated label', () => {
    const shapes = { A: [box(0, 0, 6, 6), box(1, 1, 5, 5)], B: box(2, 2, 3, 3) }
    expect(areas(of(shapes))).toEqual({ A: 20, B: 1 })
    expect(areas(of(shapes, { inside: 'union' }))).toEqual({ A: 35, AB: 1 })
    expect(of(shapes).wellFormedness).toEqual(measures({ duplicateLabels: 1, disconnectedZones: 1 }))
    expect(of(shapes, { inside: 'union' }).wellFormedness).toEqual(measures())
  })

  test('Fig. 23: inside two curves of a label is outside it', () => {
    const regions = of({ A: [box(0, 0, 4, 2), box(2, 0, 6, 2)], B: box(3, 1, 5, 3) })
    expect(areas(regions)).toEqual({ A: 7, B: 3, AB: 1 })
    expect(regions.zoneAt(2.5, 0.5)).toEqual([])
  })

  test.each([
    [8, { A: circle(0, 0, 2), B: circle(2, 0, 2), C: circle(1, 2, 2) }],
    [5, { A: circle(0, 0, 2), B: circle(2, 0, 2), C: circle(9, 0, 2) }],
    [8, { A: circle(0, 0, 2), B: circle(3, 0, 2), C: circle(6, 0, 2), D: circle(-1, 0, 0.5), E: circle(0, 9, 1) }],
  ])('Fig. 24: crossings and components give %i zones', (count, shapes) => {
    const regions = of(shapes)
    expect([regions.pieceCount, regions.zones.length + 1]).toEqual([count, count])
  })

  test('Lemma 1: one curve may have several labels', () => {
    const [one, other] = [circle(0, 0, 1), circle(3, 0, 1)]
    expect(names(of({ A: one, B: [one, other], C: other }))).toBe('AB BC')
  })

  test('Proposition 1: a curve that crosses itself', () => {
    const curl = polygon(0, 0, 3, 0, 3, 2, 1, 2, 1, 1, 4, 1, 4, 3, 0, 3)
    expect(areas(of({ A: curl }))).toEqual({ A: 9 })
    expect(of({ A: curl }).wellFormedness.nonSimple).toBe(1)
    expect(areas(of({ A: curl }, { inside: 'union' }))).toEqual({ A: 11 })
    const bow = of({ A: polygon(0, 0, 2, 2, 2, 0, 0, 2) }, { inside: 'union' })
    expect(bow.zones[0].pieces.map(({ area }) => area)).toEqual([1, 1])
  })

  test('a curve that crosses itself on an edge that it shares', () => {
    const { wellFormedness } = of({ A: polygon(0, 0, 2, 2, 2, 0, 0, 2), B: polygon(-1, -1, 3, 3, 3, -1) })
    expect(wellFormedness).toMatchObject({ nonSimple: 1, triplePoints: 1 })
  })
})

describe('Regions', () => {
  test('starts and ends empty', () => {
    for (const regions of [new Regions(), of({ A: circle(0, 0, 1) })]) {
      regions.remove('A')
      expect([regions.labels, regions.zones, regions.pieceCount, regions.zoneAt(0, 0)]).toEqual([[], [], 1, []])
    }
  })

  test('gives outlines as SVG path data, with holes', () => {
    const regions = of({ A: box(0, 0, 8, 8), B: { kind: 'ellipse', x: 4, y: 4, rx: 2, ry: 1 } })
    expect(regions.zone(['A']).pieces[0].outline).toMatch(/^M0 0L8 0L8 8L0 8L0 0ZM6 4(A2 1 0 0 0 \S+ [^A]+){3}Z$/)
    expect(regions.zone(['B', 'A']).labels).toEqual(['A', 'B'])
    expect([regions.zone(['B']), regions.zone(['Z'])]).toEqual([undefined, undefined])
  })

  test('gives the outside, with the gaps that shapes enclose', () => {
    const outside = of({ A: [box(0, 0, 3, 3), box(1, 1, 2, 2)] }).zone([])
    expect([outside.area, ...outside.pieces.map(({ area }) => area)]).toEqual([Infinity, Infinity, 1])
  })

  test('removes one shape of a label, by itself or by an equal one', () => {
    const moved = box(0, 0, 1, 1)
    const regions = of({ A: [moved, box(2, 0, 4, 1), box(5, 0, 9, 1)] })
    moved.points[0][0] = -5
    expect(areas(regions)).toEqual({ A: 7 })
    expect([regions.remove('A', moved), regions.remove('A', moved), regions.remove('B')]).toEqual([true, false, false])
    expect(regions.remove('A', box(5, 0, 9, 1))).toBe(true)
    expect(areas(regions)).toEqual({ A: 2 })
  })

  test('leaves a zone that it gave out as it was', () => {
    const regions = of({ A: box(0, 0, 2, 2) })
    const [zone] = regions.zones
    regions.add('B', box(1, -1, 3, 3)).remove('A')
    const expected = { labels: ['A'], area: 4, pieces: [{ area: 4, outline: 'M0 0L2 0L2 2L0 2L0 0Z' }] }
    expect(JSON.parse(JSON.stringify(zone))).toEqual(expected)
  })

  test('sees fine detail again once a huge shape is gone', () => {
    const regions = of({ A: circle(0, 0, 1), B: circle(1.999, 0, 1), C: circle(0, 0, 1e12) })
    regions.remove('C')
    expect(names(regions)).toBe('A B AB')
  })

  test.each([
    [undefined, /A shape must be \{ kind: 'circle'/],
    [{ kind: 'square' }, /A shape must be/],
    [circle(0, '1', 1), "A circle's y must be a number, not a string."],
    [circle(0, 0, 0), "A circle's r must be positive, but it is 0."],
    [circle(Number.NaN, 0, 1), /A circle's x must be within .* but it is NaN/],
    [{ kind: 'ellipse', x: 0, y: 0, rx: 1 }, "An ellipse's ry must be a number, not undefined."],
    [{ kind: 'polygon' }, "A polygon's points must be an array, not undefined."],
    [{ kind: 'polygon', points: [{ x: 0, y: 0 }] }, "A polygon's points[0] must be a pair, [x, y]."],
    [polygon(0, 0, 1, 1, 2, 2), 'A polygon needs at least three points that are not on one line.'],
    [polygon(), /at least three points/],
  ])('refuses %j and stays as it was', (shape, message) => {
    const regions = of({ A: circle(0, 0, 1) })
    expect(() => regions.add('B', shape)).toThrow(message)
    expect([regions.labels, names(regions)]).toEqual([['A'], 'A'])
  })

  test('refuses other bad arguments', () => {
    expect(() => new Regions({ inside: 'nonzero' })).toThrow(/'even-odd' or 'union'/)
    expect(() => new Regions().add(circle(0, 0, 1))).toThrow('A label must be a string, not an object.')
    expect(() => new Regions().zone('A')).toThrow('The labels must be an array, not a string.')
    expect(() => new Regions().zoneAt([0, 0])).toThrow('x must be a number, not an object.')
  })
})
