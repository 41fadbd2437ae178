import { describe, expect, test } from 'vitest'
import { signedAreaOf } from '../../src/geometry/area.js'
import { contains, pathContains } from '../../src/geometry/contains.js'
import { transformDrawing } from '../../src/geometry/transform.js'
import { seededRandom } from '../../src/numerics/random.js'
import { readBack } from '../../src/regions/read-back.js'
import { Regions } from '../../src/regions/regions.js'
import { zoneAt } from '../../src/regions/zone-at.js'
import { zoneOf } from '../../src/sets/zone.js'
import { shapeMakers, splineMakers } from './support.js'

const SETS = 6
const CELLS = 50
const CELL = 10 / CELLS

/** A point in each cell of a square that holds every shape. */
const samplesOf = (random) =>
  Array.from({ length: CELLS ** 2 }, (_, i) => [
    ((i % CELLS) + random()) * CELL - 2,
    (Math.floor(i / CELLS) + random()) * CELL - 2,
  ])

const sum = (values) => values.reduce((a, b) => a + b, 0)
const areasOf = ({ zones }, scale = 1) => new Map([...zones].map(([zone, { area }]) => [zone, area / scale ** 2]))
const largestGap = (a, b) =>
  Math.max(0, ...[...a.keys(), ...b.keys()].map((zone) => Math.abs((a.get(zone) ?? 0) - (b.get(zone) ?? 0))))

/** Every sampled zone is there, and each has as much area as its samples stand for. */
function expectSampled(areas, zones) {
  const sampled = new Map()
  for (const zone of zones) if (zone) sampled.set(zone, (sampled.get(zone) ?? 0) + CELL ** 2)
  expect([...sampled.keys()].filter((zone) => !areas.has(zone))).toEqual([])
  expect(largestGap(areas, sampled)).toBeLessThan(1)
}

/** A point is in one piece of its own zone and in no other piece, and a piece has the area of its outline. */
function expectOutlines(drawing, reading, samples) {
  const pieces = [...reading.zones].flatMap(([zone, drawn]) => drawn.pieces.map((piece) => ({ zone, ...piece })))
  const errors = pieces.map(({ area, outline }) => Math.abs(area - sum(outline.map(signedAreaOf))))
  expect(Math.max(0, ...errors)).toBeLessThan(1e-4)
  const some = samples.filter((_, i) => i % 37 === 0)
  const zonesRound = (point) =>
    pieces
      .filter(({ outline }) => outline.filter((path) => pathContains(path, point)).length % 2)
      .map(({ zone }) => zone)
  expect(some.map(zonesRound)).toEqual(some.map((point) => [zoneAt(drawing, point)].filter(Boolean)))
}

/** Turning a drawing takes its degenerate points off the grid, where they must still be seen. */
function expectSameWhenMoved(drawing, reading, random) {
  const scale = 10 ** (12 * random() - 6)
  const moved = readBack(transformDrawing(drawing, { scale, turn: 360 * random(), mirror: true, dx: 99 * scale }))
  expect(new Set(moved.zones.keys())).toEqual(new Set(reading.zones.keys()))
  expect(largestGap(areasOf(moved, scale), areasOf(reading))).toBeLessThan(1e-9)
  expect(moved.wellFormedness).toEqual(reading.wellFormedness)
}

/** Adds and removes shapes at random, and gives the drawing after each change. */
function* changes(regions, make, random, steps) {
  const live = []
  for (let step = 0; step < steps; step++) {
    if (random() < live.length / 12) regions.remove(...live.splice(Math.floor(random() * live.length), 1)[0])
    else regions.add(...live[live.push([String(Math.floor(SETS * random())), make()]) - 1])
    yield Array.from({ length: SETS }, (_, set) => live.filter(([label]) => +label === set).map(([, shape]) => shape))
  }
}

const onlineAreas = (regions) => new Map(regions.zones.map(({ labels, area }) => [zoneOf(labels.map(Number)), area]))

describe.each(Object.keys(shapeMakers(Math.random)))('shapes: %s', (kind) => {
  // Shapes a hair apart meet or not as the tolerance falls, so only their areas are certain.
  const isExact = !kind.startsWith('nearly')

  test.each([1, 2])('agree with sampling after each addition and removal, seed %i', (seed) => {
    const random = seededRandom(seed)
    const samples = samplesOf(random)
    const regions = new Regions()
    for (const drawing of changes(regions, shapeMakers(random)[kind], random, 30)) {
      const areas = onlineAreas(regions)
      const zones = samples.map((point) => zoneAt(drawing, point))
      expectSampled(areas, zones)
      const at = Math.floor(samples.length * (0.3 + 0.4 * random()))
      expect(zoneOf(regions.zoneAt(...samples[at]).map(Number))).toBe(zones[at])
      expect(sum([regions.zone([]), ...regions.zones].map(({ pieces }) => pieces.length))).toBe(regions.pieceCount)

      const reading = readBack(drawing)
      expectOutlines(drawing, reading, samples)
      expect(largestGap(areas, areasOf(reading))).toBeLessThan(isExact ? 1e-9 : 1e-3)
      if (!isExact) continue
      expect(new Set(areas.keys())).toEqual(new Set(reading.zones.keys()))
      expect(regions.wellFormedness).toEqual(reading.wellFormedness)
      expectSameWhenMoved(drawing, reading, random)
    }
  })

  test('agree with sampling when a label is the union of its shapes', () => {
    const random = seededRandom(4)
    const samples = samplesOf(random)
    const regions = new Regions({ inside: 'union' })
    const make = shapeMakers(random)[kind]
    // With up to four corners a polygon encloses nothing twice.
    const makePlain = (shape = make()) => (shape.points?.length > 4 ? makePlain() : shape)
    for (const drawing of changes(regions, makePlain, random, 30)) {
      const setsAt = (point) =>
        drawing.flatMap((shapes, set) => (shapes.some((each) => contains(each, point)) ? set : []))
      expectSampled(onlineAreas(regions), samples.map(setsAt).map(zoneOf))
    }
  })
})

test('boxes on a grid have the pieces that flooding its cells finds', () => {
  const random = seededRandom(6)
  const regions = new Regions()
  for (const drawing of changes(regions, shapeMakers(random).boxes, random, 300)) {
    const dry = new Map(Array.from({ length: 64 }, (_, i) => [i, zoneAt(drawing, [(i % 8) + 0.5, (i >> 3) + 0.5])]))
    // The last column is outside every box, so a flood that wraps round to it can be let through.
    const flood = (cell, zone) =>
      dry.get(cell) === zone && dry.delete(cell) ? 1 + sum([-1, 1, -8, 8].map((step) => flood(cell + step, zone))) : 0
    const flooded = []
    for (const [cell, zone] of dry) flooded.push(`${zone} ${flood(cell, zone)}`)
    const found = regions.zones.flatMap(({ labels, pieces }) =>
      pieces.map(({ area }) => `${zoneOf(labels.map(Number))} ${Math.round(area)}`),
    )
    expect(found.sort()).toEqual(flooded.filter((piece) => !piece.startsWith('0 ')).sort())
  }
})

test.each(Object.keys(splineMakers(Math.random)))('splines: %s agree with sampling', (kind) => {
  const random = seededRandom(5)
  const samples = samplesOf(random)
  const make = splineMakers(random)[kind]
  for (let run = 0; run < 20; run++) {
    const drawing = [[make()], [make()], [make(), make()]]
    const reading = readBack(drawing)
    expectSampled(
      areasOf(reading),
      samples.map((point) => zoneAt(drawing, point)),
    )
    expectOutlines(drawing, reading, samples)
    expectSameWhenMoved(drawing, reading, random)
  }
})
