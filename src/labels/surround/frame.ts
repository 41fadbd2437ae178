import { areaOf } from '../../geometry/area.js'
import { boundsOf } from '../../geometry/bounds.js'
import { grown, heightOf, widthOf } from '../../geometry/box.js'
import { TURN } from '../../geometry/ellipse.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Box, Drawing, Point, Polygon } from '../../geometry/shape.js'
import { cosine, sine } from '../../numerics/elementary.js'

/** The least gap between curves and frame, and the radius of the frame's corners, as a share of its size. */
const GAP = 0.018
/** A frame grows this much faster across than down. */
const WIDER = 1.5
const CORNER_STEPS = 4
const HULL_STEPS = 72

const normalAt = (turns: number): Point => [cosine(turns * TURN), sine(turns * TURN)]

/** A box grown by `radius`, with corners of that radius. */
export function roundedBox({ x0, y0, x1, y1 }: Box, radius: number): Polygon {
  const corners = [
    [x1, y1],
    [x0, y1],
    [x0, y0],
    [x1, y0],
  ]
  const points = corners.flatMap(([x, y], quarter) =>
    Array.from({ length: CORNER_STEPS + 1 }, (_, step): Point => {
      const [nx, ny] = normalAt((quarter + step / CORNER_STEPS) / 4)
      return [x + radius * nx, y + radius * ny]
    }),
  )
  return { kind: 'polygon', points }
}

/** The convex hull of a drawing, grown by any margin. */
function hullOf(drawing: Drawing, tolerance: number): (margin: number) => Polygon {
  const points = drawing.flat().flatMap((shape) => flattenShape(shape, tolerance))
  const rim = Array.from({ length: HULL_STEPS }, (_, step) => {
    const [nx, ny] = normalAt(step / HULL_STEPS)
    const [x, y] = points.reduce((a, b) => ((b[0] - a[0]) * nx + (b[1] - a[1]) * ny > 0 ? b : a))
    return { x, y, nx, ny }
  })
  return (margin) => ({ kind: 'polygon', points: rim.map(({ x, y, nx, ny }) => [x + margin * nx, y + margin * ny]) })
}

/** A frame of a given area round a drawing: a box, or else its convex hull, unless even that is too large. */
export function frameWithArea(drawing: Drawing, area: number): Polygon | undefined {
  const box = boundsOf(drawing)
  const gap = GAP * Math.max(widthOf(box), heightOf(box))
  const fit = (frameAt: (margin: number) => Polygon): Polygon | undefined => {
    if (areaOf(frameAt(0)) > area) return undefined
    let margin = 0
    for (let step = Math.sqrt(area) / 2, i = 0; i < 18; step /= 2, i++)
      if (areaOf(frameAt(margin + step)) < area) margin += step
    return frameAt(margin)
  }
  const boxed = fit((margin) => roundedBox(grown(box, WIDER * margin, margin), gap + 2 * GAP * margin))
  if (boxed) return boxed
  const hull = hullOf(drawing, gap / 400)
  return fit((margin) => hull(gap + margin))
}
