// A zone's outline pushes on its label, which looks centred where that pressure is least.
import { heightOf } from '../../geometry/box.js'
import { crossingsAt } from '../../geometry/scan.js'
import type { Box, Point } from '../../geometry/shape.js'
import type { Zone } from '../../sets/zone.js'
import type { Trace } from '../scene/trace.js'

/** What a zone's horizontal chords tell of it. */
export interface Survey {
  /** The middle of each chord and, as that may be a waist, two more points on a long one. From the top down. */
  seeds: Point[]
  centroid: Point
  /** Its usual breadth. */
  breadth: number
}

/** The px between chords, and of one that is long. */
const CHORDS = { apart: 20, long: 90 }
/** On the name of a set that holds others, their curves push this many times as hard as its own. */
const FOREIGN = 12
const MOST_MOVES = 24
/** In px². It keeps the push finite where text touches the outline. */
const SOFTENING = 6

/** Surveys the zone that `traces` bound and `box` is round. The rows are odd, so that one runs through the middle. */
export function survey(traces: readonly Trace[], box: Box): Survey {
  const polylines = traces.map(({ corners }) => corners)
  const rows = 3 + 2 * Math.floor(heightOf(box) / CHORDS.apart / 2)
  const seeds: Point[] = []
  let length = 0
  let chords = 0
  let sumX = 0
  let sumY = 0
  for (let row = 0.5; row < rows; row++) {
    const y = box.y0 + (heightOf(box) * row) / rows
    const xs = crossingsAt(polylines, y)
    for (let i = 1; i < xs.length; i += 2) {
      const chord = xs[i] - xs[i - 1]
      const count = chord > CHORDS.long ? 3 : 1
      for (let k = 0.5; k < count; k++) seeds.push([xs[i - 1] + (chord * k) / count, y])
      length += chord
      chords++
      sumX += chord * (xs[i] - chord / 2)
      sumY += chord * y
    }
  }
  return { seeds, centroid: [sumX / length, sumY / length], breadth: Math.min(heightOf(box), length / chords) }
}

/** Triples of x, y and weight, along a zone's outline. The curves of all sets but `own` weigh more, if that is given. */
export function chargesOf(traces: readonly Trace[], spacing: number, own?: Zone): number[] {
  const charges: number[] = []
  for (const trace of traces) {
    const weight = own && !(trace.sets & own) ? FOREIGN : 1
    for (const { x, y, length } of trace.normals(spacing)) charges.push(x, y, weight * length)
  }
  return charges
}

/** From a value to a range, or 0 within it. It has no branch, which a processor would often guess wrong. */
const gapTo = (from: number, to: number, value: number): number =>
  (Math.abs(value - from) + Math.abs(value - to) - (to - from)) / 2

/**
 * How hard the outline pushes on a block: the sum of its length over the fourth power of its distance. Unlike the
 * least distance this is smooth and has no ridges, so its minimum is where the eye puts the middle. It stops
 * counting at `enough`.
 */
export function pressure(
  charges: readonly number[],
  ink: readonly Box[],
  x: number,
  y: number,
  enough: number,
): number {
  let sum = 0
  for (let i = 0; i < charges.length && sum < enough; i += 3) {
    const px = charges[i] - x
    const py = charges[i + 1] - y
    let square = Infinity
    for (let k = 0; k < ink.length; k++) {
      const dx = gapTo(ink[k].x0, ink[k].x1, px)
      const dy = gapTo(ink[k].y0, ink[k].y1, py)
      const own = dx * dx + dy * dy
      if (own < square) square = own
    }
    sum += charges[i + 2] / ((square + SOFTENING) * (square + SOFTENING))
  }
  return sum
}

/** The cost of a place, or any number from `enough` up. */
export type Cost = (x: number, y: number, enough?: number) => number

/** From the best of the seeds to the nearest place of least cost, by ever smaller steps along the first `axes` of x and y. */
export function descend(cost: Cost, seeds: readonly Point[], steps: readonly number[], axes: 1 | 2 = 2): Point {
  let best = seeds[0]
  let here = Infinity
  let least = Infinity
  // The middle rows tend to be best, and a good start cuts the others short.
  for (let k = 0; k < seeds.length; k++) {
    const i = (k + (seeds.length >> 1)) % seeds.length
    // Seeds come from the top down, and of two places that are about as good, the upper one is read first.
    const bias = 1 + i / seeds.length
    const value = cost(seeds[i][0], seeds[i][1], least / bias)
    if (bias * value >= least * (1 - 1e-12)) continue
    best = seeds[i]
    here = value
    least = bias * value
  }
  return slide(cost, best[0], best[1], here, steps, axes)
}

/** Steps across and down by turns while that helps, and ends between the last places that it tried. */
function slide(
  cost: Cost,
  startX: number,
  startY: number,
  value: number,
  steps: readonly number[],
  axes: number,
): Point {
  const place: [number, number] = [startX, startY]
  const rest = [0, 0]
  let here = value
  let moves = 0
  for (const step of steps)
    for (let axis = 0, settled = 0; settled < axes; axis = (axis + 1) % axes) {
      const dx = axis ? 0 : step
      const dy = step - dx
      let before = cost(place[0] - dx, place[1] - dy)
      let after = cost(place[0] + dx, place[1] + dy)
      // Of two ways that are as good, up and left are read first.
      const sign = after < before * (1 - 1e-9) ? 1 : -1
      if (sign < 0) [before, after] = [after, before]
      for (settled++; after < here && moves < MOST_MOVES; moves++) {
        place[axis] += sign * step
        before = here
        here = after
        after = cost(place[0] + sign * dx, place[1] + sign * dy)
        settled = 1
      }
      // The lowest point of the parabola through the three.
      rest[axis] = after < here ? 0 : (sign * step * (before - after)) / (2 * (before + after - 2 * here)) || 0
    }
  return [place[0] + rest[0], place[1] + rest[1]]
}
