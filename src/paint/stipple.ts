import { boundsOfPoints } from '../geometry/bounds.js'
import { crossingsAt } from '../geometry/scan.js'
import type { Box, Point } from '../geometry/shape.js'
import type { Attributes } from './element.js'
import { round } from './path-data.js'

/** The px between the dots of a row and between rows, which are staggered, and across a dot. */
const PITCH = { across: 6, down: 3 }
const DOT = 1.6
/** The px between the middle of a dot and a text. */
const CLEAR = 1.5

/**
 * The attributes of a path that fills some closed polylines with dots, and leaves out the boxes of `texts`. A pattern
 * would need an id unique to the page, so each row is a line whose dashes have round ends and no length.
 */
export function stipple(rings: readonly (readonly Point[])[], texts: readonly Box[]): Attributes {
  const { y0, y1 } = boundsOfPoints(rings.flat())
  let d = ''
  for (let row = Math.ceil(y0 / PITCH.down); row * PITCH.down < y1; row++) {
    const y = row * PITCH.down
    const shift = row % 2 ? PITCH.across / 2 : 0
    const addRun = (from: number, to: number): void => {
      const first = Math.ceil((from - shift) / PITCH.across) * PITCH.across + shift
      // A line that ended on its last dot would lose it in some viewers.
      if (first < to) d += `M${first} ${y}h${round(Math.floor((to - first) / PITCH.across) * PITCH.across + 1)}`
    }
    const holes = texts.filter((box) => box.y0 - CLEAR < y && y < box.y1 + CLEAR).sort((a, b) => a.x0 - b.x0)
    const xs = crossingsAt(rings, y)
    for (let i = 1; i < xs.length; i += 2) {
      let from = xs[i - 1] + DOT / 2
      const to = xs[i] - DOT / 2
      for (const hole of holes) {
        addRun(from, Math.min(to, hole.x0 - CLEAR))
        from = Math.max(from, hole.x1 + CLEAR)
      }
      addRun(from, to)
    }
  }
  return { fill: 'none', strokeWidth: DOT, strokeLineCap: 'round', strokeDashArray: ['0', `${PITCH.across}`], d }
}
