import { TURN } from '../../geometry/ellipse.js'
import type { Point } from '../../geometry/shape.js'
import { cosine, sine } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'

const TOP = -TURN / 4
/** The most bodies worth trying on one ring. */
const MOST_ON_RING = 7
const DOMINANT = 3
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

const polar = (angle: number, out: number): Point => [out * cosine(angle), out * sine(angle)]

function ring(count: number, first: number): Point[] {
  const points: Point[] = []
  for (let i = 0; i < count; i++) points.push(polar(first - (TURN * i) / count, 0.5))
  return points
}

/** The first on top, and the rest below it in centred rows, each with its share of them by the width of the disc there. */
function rows(count: number, rowCount: number): Point[] {
  const levels = Array.from({ length: rowCount }, (_, row) => -0.7 + (1.6 * (row + 0.5)) / rowCount)
  const chords = levels.map((y) => Math.sqrt(1 - y * y))
  const before = (row: number): number => Math.round(((count - 1) * sum(chords.slice(0, row))) / sum(chords))
  const below = levels.flatMap((y, row) => {
    const length = before(row + 1) - before(row)
    return Array.from({ length }, (_, i): Point => [0.9 * chords[row] * ((2 * i + 1) / length - 1), y])
  })
  return [[0, -0.9], ...below]
}

/** The largest in the middle, which suits a wide one, and the others round it from the top. */
function hub(reaches: readonly number[]): Point[] {
  const largest = reaches.indexOf(Math.max(...reaches.slice(1)), 1)
  return ring(reaches.length - 1, TOP)
    .map(([x, y]): Point => [1.6 * x, 1.6 * y])
    .toSpliced(largest, 0, [0, 0])
}

/** The first on top, and the rest on a sunflower's spiral with the largest in the middle. */
function spiral(reaches: readonly number[]): Point[] {
  const inward = reaches.map((_, i) => i).sort((a, b) => (a && b ? reaches[a] - reaches[b] : a - b))
  return reaches.map((_, i) => {
    const rank = inward.indexOf(i)
    return polar(TOP - GOLDEN_ANGLE * rank, 0.85 * Math.sqrt(1 - (rank + 0.5) / reaches.length))
  })
}

/** Ways to set out bodies of these radii in the unit disc, the most orderly first. A `round` space needs no turned ones. */
export function startsFor(reaches: readonly number[], round: boolean): Point[][] {
  const count = reaches.length
  const rowCount = Math.round(Math.sqrt(count - 1))
  const turns = count > MOST_ON_RING ? [] : round ? [TOP] : [TOP, TURN / 2, 0, -TOP]
  const rings = turns.map((first) => ring(count, first))
  if (count > 2) {
    const [largest, next] = reaches.slice(1).sort((a, b) => b - a)
    // On a ring, one far larger than the rest would sit off-centre.
    rings.splice(largest > DOMINANT * next ? 0 : rings.length, 0, hub(reaches))
  }
  return count > 4 ? [rows(count, rowCount), rows(count, rowCount + 1), ...rings, spiral(reaches)] : rings
}
