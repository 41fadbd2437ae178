import { boundsOfPoints } from '../../../geometry/bounds.js'
import { TURN } from '../../../geometry/ellipse.js'
import type { Point } from '../../../geometry/shape.js'
import { cosine, sine } from '../../../numerics/elementary.js'

/** A strip that is more times as long as wide would be a mere line in a column of text. */
const LONGEST = 16
/** The distance between turns, in widths of the strip. */
const PITCH = 1.2

/** Edges as they are or, if they make a long strip along x, wound along a spiral of Archimedes. */
export function coiled(edges: Point[][]): Point[][] {
  const { x0, y0, x1, y1 } = boundsOfPoints(edges.flat())
  if (x1 - x0 < LONGEST * (y1 - y0)) return edges
  const rise = (PITCH * (y1 - y0)) / TURN
  return edges.map((points) =>
    points.map(([x, y]) => {
      // The length of the spiral grows with the square of its angle. The strip begins after one turn.
      const angle = Math.sqrt(TURN ** 2 + (2 * (x - x0)) / rise)
      const radius = rise * angle - (y - (y0 + y1) / 2)
      return [radius * cosine(angle), radius * sine(angle)]
    }),
  )
}
