import { boundsOfPoints } from '../geometry/bounds.js'
import { boxAround, cornersOf } from '../geometry/box.js'
import { flattenPath } from '../geometry/flatten.js'
import { crossingsAt } from '../geometry/scan.js'
import type { Box, Point } from '../geometry/shape.js'
import { type Item, leavesOf } from './display-list.js'
import type { Attributes } from './element.js'
import { round } from './path-data.js'

/** The px between the dots of a row and between rows, which are staggered, and across a dot. */
const PITCH = { across: 6, down: 3 }
const DOT = 1.6
/** The px between the middle of a dot and a text. */
const CLEAR = 1.5

/** The closed polylines round an item that can take a pattern. */
function ringsOf(item: Item): Point[][] {
  if (item.kind === 'path') return item.paths.map((one) => flattenPath(one, 0.2))
  if (item.kind !== 'rect') return []
  const corners = cornersOf({ x0: item.x, y0: item.y, x1: item.x + item.width, y1: item.y + item.height })
  return [[...corners, corners[0]]]
}

const textBoxesIn = (items: readonly Item[]): Box[] =>
  leavesOf(items).flatMap((item) => {
    if (item.kind !== 'text') return []
    const { x, y, block } = item.placed
    return boxAround(x, y, block.width, block.height)
  })

/**
 * The attributes of a path that fills a shape with dots, and leaves out the texts among `others`. A pattern
 * would need an id unique to the page, so each row is a line whose dashes have round ends and no length.
 */
export function stipple(shape: Item, others: readonly Item[]): Attributes {
  const [rings, texts] = [ringsOf(shape), textBoxesIn(others)]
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
  const ink = { fill: 'none', stroke: 'currentColor', strokeOpacity: 0.6, strokeWidth: DOT }
  return { ...ink, strokeLineCap: 'round', strokeDashArray: ['0', `${PITCH.across}`], d }
}
