import { describe, expect, test } from 'vitest'
import { areaOf } from '../../src/geometry/area.js'
import { boxAround, meetsSegment, overlap, widthOf } from '../../src/geometry/box.js'
import { textBoxesOf } from '../../src/labels/label.js'
import { seededRandom } from '../../src/numerics/random.js'
import { zoneAt } from '../../src/regions/zone-at.js'
import { setsOf } from '../../src/sets/zone.js'
import { zone } from '../support.js'
import { compositionOf } from './support.js'

const namesOf = ({ labels }, set) => labels.filter(({ block }) => block.paragraphs.some((one) => one.set === set))

/** What holds of every figure. */
function validate({ labels, drawing, box, spec, shortfall }) {
  const boxes = labels.map(textBoxesOf)
  for (const [i, { block, x, y, zone, leader }] of labels.entries()) {
    const others = boxes.filter((_, k) => k !== i).flat()
    expect(others.filter((other) => boxes[i].some((own) => overlap(own, other)))).toEqual([])
    if (leader) expect(others.filter((other) => meetsSegment(other, leader))).toEqual([])
    if (leader && zone !== undefined) expect(zoneAt(drawing, leader[0])).toBe(zone)
    const corners = block.ink.flatMap(({ x0, y0, x1, y1 }) => [
      [x0, y0],
      [x1, y0],
      [x0, y1],
      [x1, y1],
    ])
    const zones = new Set(corners.map(([dx, dy]) => zoneAt(drawing, [x + dx, y + dy])))
    expect([...zones]).toEqual([zone === undefined ? zoneAt(drawing, [x, y]) : leader ? 0n : zone])
    const own = boxAround(x, y, block.width, block.height)
    expect(own.x0 >= box.x0 && own.x1 <= box.x1 && own.y0 >= box.y0 && own.y1 <= box.y1).toBe(true)
  }
  for (const set of spec.sets.keys()) expect(namesOf({ labels }, set)).not.toEqual([])
  expect(shortfall).toMatchObject({ misread: 0, unnamed: 0 })
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])('labels keep apart, and to their zones, on random shapes (%d)', (seed) => {
  const random = seededRandom(seed)
  const between = (low, high) => (low + random() * (high - low)).toFixed(2)
  const names = ['Alpha', 'B', 'Gamma rays and more', 'Delta', 'Epsilon'].slice(0, 3 + (seed % 3))
  const shapes = names.map(
    (name) =>
      `${name} = ellipse(${between(0, 4)}, ${between(0, 3)}, ${between(1, 3)}, ${between(0.5, 2)}, ${between(0, 180)})`,
  )
  const counts = compositionOf(shapes).spec.zones.map(
    ({ zone }) =>
      `${setsOf(zone)
        .map((set) => names[set])
        .join(' & ')} = ${Math.ceil(10 ** (4 * random()))}`,
  )
  const composition = compositionOf([...shapes, ...counts])
  validate(composition)
  expect(composition.shortfall.unlabelled).toBe(0)
})

test('a symmetric drawing has symmetric labels', () => {
  const { labels, drawing } = compositionOf(['A = 10', 'B = 10', 'A & B = 10'])
  const [a, b, both] = ['A', 'B', 'AB'].map((letters) => labels.find((label) => label.zone === zone(letters)))
  const middle = (drawing[0][0].x + drawing[1][0].x) / 2
  const [[left], [right]] = [0, 1].map((set) => namesOf({ labels }, set))
  const ofNames = [left.y - right.y, (left.x + right.x) / 2 - middle]
  for (const off of [a.y - b.y, both.y - drawing[0][0].y, both.x - middle, (a.x + b.x) / 2 - middle, ...ofNames])
    expect(Math.abs(off)).toBeLessThan(1)
})

test('a label stands in the waist of its zone if it fits there', () => {
  const { labels, drawing } = compositionOf([
    'Left = circle(-7, 0, 5)',
    'Mid = circle(0, 0, 5)',
    'Right = circle(7, 0, 5)',
  ])
  const [{ x, y }] = namesOf({ labels }, 1)
  expect(Math.hypot(x - drawing[1][0].x, y - drawing[1][0].y)).toBeLessThan(2)
})

test('the name of a set that holds others is at its top', () => {
  const composition = compositionOf(['Outer = circle(0, 0, 5)', 'Inner = circle(0, 0, 2)'])
  const [{ x, y }] = namesOf(composition, 0)
  const [outer] = composition.drawing[0]
  expect(Math.abs(x - outer.x)).toBeLessThan(6)
  expect(outer.y - y).toBeGreaterThan(0.7 * outer.r)
})

test('a set in pieces is named on each, but not in a hole', () => {
  expect(
    namesOf(compositionOf(['A = circle(0, 0, 2)', 'A = circle(5, 0, 2)', 'A = circle(10, 0, 0.1)']), 0),
  ).toHaveLength(3)
  expect(namesOf(compositionOf(['A = circle(0, 0, 5)', 'A = circle(0, 0, 2)']), 0)).toHaveLength(1)
})

test('of very many curves, the largest of each set are named', () => {
  const specks = Array.from(
    { length: 240 },
    (_, i) => `${'ABC'[i % 3]} = circle(${i % 25}, ${Math.floor(i / 25)}, ${i < 3 ? 0.48 : 0.2})`,
  )
  validate(compositionOf(specks))
})

test('a zone too small to see gets a leader, which says which zone it is', () => {
  const composition = compositionOf(['A = 1000000', 'B = 1000000', 'A & B = 1'])
  validate(composition)
  const { block, leader } = composition.labels.find((label) => label.zone === zone('AB'))
  expect(leader).toBeDefined()
  expect(block.paragraphs.map(({ lines }) => lines[0].text)).toEqual(['1', 'A & B'])
})

test('without sizes, zones grow until their text is inside', () => {
  const composition = compositionOf([
    'A',
    'B',
    'A & B = "A good deal of text that has to be wrapped to fit into the middle"',
  ])
  validate(composition)
  expect(composition.labels.filter(({ leader }) => leader)).toEqual([])
})

test('a small figure is narrow enough for a phone', () => {
  expect(widthOf(compositionOf('venn: Desirable, Feasible, Viable').box)).toBeLessThan(470)
})

describe('a legend', () => {
  const onion = Array.from({ length: 14 }, (_, i) => `Level number ${i} = circle(0, 0, ${100 + i})`)

  // Each small circle has the room for a letter, and lies deep in sets that its name may not stand in.
  const buried = [
    'Left = circle(-3, 0, 12)',
    'Right = circle(3, 0, 12)',
    ...Array.from(
      { length: 6 },
      (_, i) => `Inner set with a long name ${i} = circle(${(i % 3) * 5 - 5}, ${i < 3 ? -3 : 3}, 1.4)`,
    ),
  ]

  test('takes over when the names would be far from their curves, and keys are not', () => {
    const composition = compositionOf(buried)
    validate(composition)
    expect(composition.legend).toHaveLength(8)
    expect(composition.labels.filter(({ leader }) => leader)).toEqual([])
    expect(compositionOf(['labels: direct', ...buried]).legend).toEqual([])
  })

  test('does not where names have the room in the set round their curves', () => {
    const names = Array.from(
      { length: 12 },
      (_, i) => `Inner set ${i} = circle(${(i % 4) * 2 - 3}, ${(i >> 2) * 2 - 2}, 0.8)`,
    )
    const composition = compositionOf(['All = circle(0, 0, 30)', ...names])
    validate(composition)
    expect(composition.legend).toEqual([])
    expect(new Set(composition.labels.map(({ x, y }) => zoneAt(composition.drawing, [x, y])))).toEqual(new Set([1n]))
  })

  test('does not if `labels: direct` forbids it', () => {
    const composition = compositionOf(['labels: direct', ...onion])
    validate(composition)
    expect(composition.legend).toEqual([])
  })
})

describe('a highlight’s name', () => {
  const roles = ({ block }) => block.paragraphs.map(({ role }) => role)

  test('stands in a single highlighted overlap', () => {
    const composition = compositionOf(['venn: A, B', 'highlight: A & B "Effective permissions"'])
    validate(composition)
    expect(roles(composition.labels.find((label) => label.zone === zone('AB')))).toEqual(['highlight'])
    expect(composition.legend).toEqual([])
  })

  test.each(['A', 'A - B', 'A | B'])('is a key under the drawing for %s', (expression) => {
    const { labels, legend, drawing } = compositionOf(['venn: A, B', `highlight: ${expression} "Chosen"`])
    expect(labels.flatMap(roles)).not.toContain('highlight')
    expect(legend.map(({ name }) => name.paragraphs[0].lines[0].text)).toEqual(['Chosen'])
    expect(legend[0].y).toBeGreaterThan(drawing[0][0].y + drawing[0][0].r)
  })
})

test.each([10, 20, 32])('at `font-size: %d`, text has that size and zones still hold it', (size) => {
  const composition = compositionOf([`font-size: ${size}`, 'venn: One, Two', 'One & Two = "Internationalization, too"'])
  validate(composition)
  const { block, leader } = composition.labels.find((label) => label.zone === zone('AB'))
  expect([block.paragraphs[0].font.size, leader]).toEqual([size, undefined])
  expect(block.paragraphs[0].lines[0].text).toContain('Internationalization')
})

test.each([10, 9000])('a shared scale gives a set of %d its area, however small or wide that is', (size) => {
  const { drawing } = compositionOf([`A = ${size}`], { pxPerSize: 30 })
  expect(areaOf(drawing[0][0]) / size).toBeCloseTo(30, 3)
})
