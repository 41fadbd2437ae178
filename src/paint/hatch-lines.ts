import { boundsOfPoints } from '../geometry/bounds.js'
import { cornersOf, middleOf } from '../geometry/box.js'
import { clearanceAt } from '../geometry/clearance.js'
import { flattenPath } from '../geometry/flatten.js'
import type { Path } from '../geometry/path.js'
import { crossingsAt } from '../geometry/scan.js'
import type { Box } from '../geometry/shape.js'
import { pointTransform } from '../geometry/transform.js'
import { linePath } from './path-data.js'

const PITCH = 6

/**
 * Diagonal lines across an outline in px, which leave out any texts in it. They are geometry, since a pattern would need
 * an id unique to the page.
 */
export function hatchLines(outline: readonly Path[], texts: readonly Box[]): Path[] {
  const level = pointTransform({ turn: 45 })
  const back = pointTransform({ turn: -45 })
  const rings = outline.map((path) => flattenPath(path, 0.2).map(level))
  const holes = texts
    .filter((box) => clearanceAt(rings, level(middleOf(box))) > 0)
    .map(cornersOf)
    .map((corners) => [...corners, corners[0]].map(level))
  const outlines = [...rings, ...holes]
  const { y0, y1 } = boundsOfPoints(rings[0])
  // A narrow piece takes finer lines, so that it has some.
  const pitch = y1 - y0 < 3 * PITCH ? PITCH / 2 : PITCH
  const lines: Path[] = []
  for (let y = Math.ceil(y0 / pitch) * pitch; y < y1; y += pitch) {
    const xs = crossingsAt(outlines, y)
    for (let i = 1; i < xs.length; i += 2) lines.push(linePath(back([xs[i - 1], y]), back([xs[i], y])))
  }
  return lines
}
