// A zone's outline pushes on its label, which goes where that pressure is least.

import type { Box, Point } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import type { Trace } from '../scene/trace.js'

/** On the name of a set that holds others, their curves push this many times as hard as its own. */
const FOREIGN = 12
/** The px by which a label moves, at first and then. Far from the outline the pressure is smooth, and the first will do. */
const STEPS = { tight: [6, 2], roomy: [6] }
const MOST_MOVES = 24
/** In px². It keeps the push finite where text touches the outline. */
const SOFTENING = 6

/** Triples of x, y and weight, along a zone's outline, at most `longest` px apart. */
export function chargesOf(traces: readonly Trace[], longest: number, own: Group | undefined): number[] {
  const charges: number[] = []
  for (const { corners, distances, left, right } of traces) {
    const length = distances[distances.length - 1]
    // An even number of equal steps, so that a symmetric outline pushes symmetrically.
    const step = length / (2 * Math.ceil(length / longest / 2))
    const weight = step * (own && !((left ^ right) & own.mask) ? FOREIGN : 1)
    for (let along = step / 2, i = 1; along < length; along += step) {
      while (distances[i] < along) i++
      const a = corners[i - 1]
      const b = corners[i]
      const share = (along - distances[i - 1]) / (distances[i] - distances[i - 1])
      charges.push(a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), weight)
    }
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

/** From the best of the seeds to the nearest place of least cost. */
export function descend(cost: Cost, seeds: readonly Point[], isRoomy = false): Point {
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
  return slide(cost, best[0], best[1], here, isRoomy ? STEPS.roomy : STEPS.tight)
}

/** Steps across and down by turns while that helps, and ends between the last places that it tried. */
function slide(cost: Cost, startX: number, startY: number, value: number, steps: readonly number[]): Point {
  const place: [number, number] = [startX, startY]
  const rest = [0, 0]
  let here = value
  let moves = 0
  for (const step of steps)
    for (let axis = 0, settled = 0; settled < 2; axis = 1 - axis) {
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
