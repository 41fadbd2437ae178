import { heightOf } from '../../geometry/box.js'
import { crossingsAt } from '../../geometry/scan.js'
import type { Box, Point } from '../../geometry/shape.js'
import type { Trace } from '../scene/trace.js'

/** What a zone's horizontal chords tell of it. */
export interface Survey {
  /** Points spread over the parts that may be wide enough, from the top down. */
  seeds: Point[]
  centroid: Point
  /** Its usual breadth. */
  breadth: number
}

/** A chord may miss the widest place, but not by more than this factor. */
const NARROWEST = 0.6
/** The rows are odd, so that one runs through the middle: three, and two more for each `ROW_PAIR` px. */
const ROW_PAIR = 40
const MOST_ROWS = 25
/** A chord of more px than this has three seeds, as its middle may be a waist. */
const LONG_CHORD = 90

/** Surveys the zone that `traces` bound and `box` is round, for text that is at least `width` px wide. */
export function survey(traces: readonly Trace[], box: Box, width: number): Survey {
  const polylines = traces.map(({ corners }) => corners)
  const rows = Math.min(MOST_ROWS, 3 + 2 * Math.floor(heightOf(box) / ROW_PAIR))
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
      const count = chord < NARROWEST * width ? 0 : chord > LONG_CHORD ? 3 : 1
      for (let k = 0.5; k < count; k++) seeds.push([xs[i - 1] + (chord * k) / count, y])
      length += chord
      chords++
      sumX += chord * (xs[i] - chord / 2)
      sumY += chord * y
    }
  }
  return { seeds, centroid: [sumX / length, sumY / length], breadth: Math.min(heightOf(box), length / chords) }
}
