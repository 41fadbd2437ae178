import { crossingsAt } from '../geometry/scan.js'
import type { Box, Point } from '../geometry/shape.js'
import { depthOf } from './boxes.js'
import type { Trace } from './trace.js'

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

/** Surveys the zone that `traces` bound and `box` is round, for text that is at least `width` px wide. */
export function survey(traces: readonly Trace[], box: Box, width: number): Survey {
  const polylines = traces.map(({ corners }) => corners)
  const rows = Math.min(25, 3 + 2 * Math.floor(depthOf(box) / 40))
  const seeds: Point[] = []
  let length = 0
  let chords = 0
  let sumX = 0
  let sumY = 0
  for (let row = 0.5; row < rows; row++) {
    const y = box.y0 + (depthOf(box) * row) / rows
    const xs = crossingsAt(polylines, y)
    for (let i = 1; i < xs.length; i += 2) {
      const chord = xs[i] - xs[i - 1]
      const count = chord < NARROWEST * width ? 0 : chord > 90 ? 3 : 1
      for (let k = 0.5; k < count; k++) seeds.push([xs[i - 1] + (chord * k) / count, y])
      length += chord
      chords++
      sumX += chord * (xs[i] - chord / 2)
      sumY += chord * y
    }
  }
  return { seeds, centroid: [sumX / length, sumY / length], breadth: Math.min(depthOf(box), length / chords) }
}
