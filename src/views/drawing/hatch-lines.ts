import { boundsOfPoints } from '../../geometry/bounds.js'
import { flattenPath } from '../../geometry/flatten.js'
import type { Path } from '../../geometry/path.js'
import { crossingsAt } from '../../geometry/scan.js'
import { pointTransform } from '../../geometry/transform.js'
import { linePath } from '../../svg/path-data.js'

const PITCH = 6

/** Diagonal lines across an outline in px. They are geometry, since a pattern would need an id unique to the page. */
export function hatchLines(outline: readonly Path[]): Path[] {
  const level = pointTransform({ turn: 45 })
  const back = pointTransform({ turn: -45 })
  const rings = outline.map((path) => flattenPath(path, 0.2).map(level))
  const { y0, y1 } = boundsOfPoints(rings[0])
  // A narrow piece takes finer lines, so that it has some.
  const pitch = y1 - y0 < 3 * PITCH ? PITCH / 2 : PITCH
  const lines: Path[] = []
  for (let y = Math.ceil(y0 / pitch) * pitch; y < y1; y += pitch) {
    const xs = crossingsAt(rings, y)
    for (let i = 1; i < xs.length; i += 2) lines.push(linePath(back([xs[i - 1], y]), back([xs[i], y])))
  }
  return lines
}
