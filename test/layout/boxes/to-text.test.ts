import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { boundsOfPoints } from '../../../src/geometry/bounds.js'
import { grown, heightOf, overlap, widthOf } from '../../../src/geometry/box.js'
import { boxesOf, validate } from './support.js'

const names = (count, prefix = 'Set ') => Array.from({ length: count }, (_, i) => prefix + i)

test('any description is drawn with each text in its zone, clear of every edge and of the others', () => {
  const SETS = ['Alpha', 'B', 'Gamma rays and more', 'Delta', 'Epsilon', 'Z']
  const zone = fc.tuple(fc.integer({ min: 1, max: 63 }), fc.constantFrom(0, 0, 1, 3, 14))
  const line = ([mask, words]) =>
    SETS.filter((_, i) => (mask >> i) & 1).join(' & ') + (words ? ` = "${'word '.repeat(words)}"` : '')
  const zones = fc.uniqueArray(zone, { minLength: 1, maxLength: 12, selector: ([mask]) => mask })
  fc.assert(
    fc.property(zones, (all) => validate(boxesOf(...all.map(line)))),
    { seed: 12, numRuns: 150, endOnFailure: true },
  )
})

test('a nest has even gaps, and each name in the top left corner', () => {
  const drawn = boxesOf('Inner < Middle < Outer')
  const { Inner, Middle, Outer } = drawn.boxes
  const gaps = [
    Middle.x0 - Outer.x0,
    Outer.x1 - Middle.x1,
    Outer.y1 - Middle.y1,
    Inner.x0 - Middle.x0,
    Middle.y1 - Inner.y1,
  ]
  expect(gaps).toEqual(new Array(5).fill(expect.closeTo(10)))
  for (const set of ['Outer', 'Middle']) {
    const { x, y, block } = drawn.names[set]
    expect(x - block.width / 2 - drawn.boxes[set].x0).toBeLessThan(15)
    expect(y - block.height / 2 - drawn.boxes[set].y0).toBeLessThan(10)
  }
})

test('peers are equal, in line and in written order, and wrap to suit a phone', () => {
  const peers = ['Oak', 'Horse chestnut', 'Ash', 'Silver birch', 'Yew', 'Elm']
  const { boxes, box } = boxesOf(`${peers} < Trees`)
  for (const peer of peers) {
    expect(widthOf(boxes[peer])).toBeCloseTo(widthOf(boxes.Oak))
    expect(heightOf(boxes[peer])).toBeCloseTo(heightOf(boxes.Oak))
  }
  expect(peers.toSorted((a, b) => boxes[a].y0 - boxes[b].y0 || boxes[a].x0 - boxes[b].x0)).toEqual(peers)
  expect(new Set(peers.map((peer) => boxes[peer].y0)).size).toBeGreaterThan(1)
  expect(widthOf(box)).toBeLessThan(440)
})

test('two sets that cross have their names level, the first at the left', () => {
  const { names, boxes } = boxesOf('Cats overlaps Dogs')
  expect(names.Cats.y).toBeCloseTo(names.Dogs.y)
  expect(boxes.Cats.x0).toBeLessThan(boxes.Dogs.x0)
  expect(heightOf(boxes.Cats)).toBeCloseTo(heightOf(boxes.Dogs))
})

test.each([260, 360, 640])('`width: %d` wraps the text, which keeps its size', (width) => {
  const drawn = boxesOf(`width: ${width}`, `${names(9)} < All`, `All = "${'word '.repeat(30)}"`)
  validate(drawn)
  expect(widthOf(drawn.box)).toBeLessThanOrEqual(width)
  expect(widthOf(drawn.box)).toBeGreaterThan(width - 10)
})

describe('a partition', () => {
  test.each([
    [['Whole = Left | Right']],
    [['Left = {a, b}', 'Right = {c}', 'Whole = {a, b, c}']],
    [['Left, Right < Whole', 'Whole = 0', 'proportional: false']],
    [['Whole = Left | Right', 'Across < Whole', 'Across overlaps Left, Right']],
  ])('tiles its whole, which is named above it: %j', (lines) => {
    const drawn = boxesOf(...lines)
    const { Whole, Left, Right } = drawn.boxes
    validate(drawn)
    expect(drawn.layout.hatched).toEqual([])
    expect([Left.x0, Left.y0, Right.x1, Right.y1]).toEqual([Whole.x0, Whole.y0, Whole.x1, Whole.y1])
    expect(Left.x1 === Right.x0 || Left.y1 === Right.y0).toBe(true)
    expect(drawn.names.Whole.y).toBeLessThan(Whole.y0)
  })

  test.each([3, 5, 12, 50])('of %d tiles suits a phone, and reads in written order', (count) => {
    const drawn = boxesOf(`Whole = ${names(count).join(' | ')}`)
    const { boxes } = drawn
    validate(drawn)
    expect(drawn.layout.hatched).toEqual([])
    expect(widthOf(drawn.box)).toBeLessThan(440)
    expect(names(count).toSorted((a, b) => boxes[a].y0 - boxes[b].y0 || boxes[a].x0 - boxes[b].x0)).toEqual(
      names(count),
    )
  })

  test('in a partition has a bracket along its own side', () => {
    const drawn = boxesOf('Matter = Pure | Mixed', 'Pure = Elements | Compounds')
    const [from, to] = drawn.names.Pure.bracket
    const { Pure } = drawn.boxes
    const axis = from[0] === to[0] ? 1 : 0
    expect(to[axis] - from[axis]).toBeCloseTo((axis ? heightOf(Pure) : widthOf(Pure)) - 8)
    expect(drawn.names.Matter.bracket).toBeUndefined()
    validate(drawn)
  })

  test('and another of the same whole make a table', () => {
    const drawn = boxesOf('People = Adults | Children', 'People = Members | Guests')
    validate(drawn)
    expect(drawn.layout.hatched).toEqual([])
    expect(drawn.layout.reading.wellFormedness).toMatchObject({ duplicateLabels: 0, disconnectedZones: 0 })
  })
})

test('names whose stretches of one side overlap stand one beyond the other', () => {
  const drawn = boxesOf(
    'B & Gamma rays and more & Delta & Z',
    'Gamma rays and more & Delta & Epsilon',
    'Alpha & Epsilon',
  )
  validate(drawn)
  const brackets = drawn.labels.flatMap(({ bracket }) => (bracket ? [boundsOfPoints(bracket)] : []))
  expect(brackets).toHaveLength(2)
  expect(overlap(grown(brackets[0], 1), grown(brackets[1], 1))).toBe(false)
})

test('an intersection that has a name is just the overlap', () => {
  const { boxes, layout } = boxesOf('Both = A & B')
  expect(layout.hatched).toEqual([])
  expect(boxes.Both).toEqual({ x0: boxes.B.x0, y0: boxes.B.y0, x1: boxes.A.x1, y1: boxes.A.y1 })
})

test('`require: no-concurrency` hatches a margin instead', () => {
  const { layout } = boxesOf('Both = A & B', 'require: no-concurrency')
  expect(layout.reading.wellFormedness.concurrency).toBe(0)
  expect(layout.hatched).toHaveLength(1)
})

test.each([
  ['a nest', [names(128).join(' < ')]],
  [
    'a chain',
    names(40)
      .slice(1)
      .map((name, i) => `Set ${i} overlaps ${name}`),
  ],
  ['a hub', [`Hub overlaps ${names(40)}`]],
  ['all the zones of seven sets', [`venn: ${names(7)}`]],
])('%s is drawn too', (_, lines) => validate(boxesOf(...lines)))

test("a name in a zone of other sets too never stands over that zone's text", () => {
  const drawn = boxesOf('Whole = Left | Right', 'Across < Whole', 'Left & Across = "one"', 'Right & Across = "two"')
  validate(drawn)
  for (const { y, zone } of drawn.labels) if (zone) expect(drawn.names.Across.y).toBeGreaterThan(y)
})
