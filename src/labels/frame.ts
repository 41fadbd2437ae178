import { areaOf } from '../geometry/area.js'
import { boundsOf } from '../geometry/bounds.js'
import { flattenShape } from '../geometry/flatten.js'
import type { Box, Drawing, Point, Polygon } from '../geometry/shape.js'
import { depthOf, grown, widthOf } from './boxes.js'

/** The least gap between curves and frame, and the radius of the frame's corners, as a share of its size. */
const GAP = 0.018
/** A frame grows this much faster across than down. */
const WIDER = 1.5

/** Normals that turn once round, `steps` to a quarter. Each axis comes twice, for the two corners that it joins. */
function normalsOf(steps: number): { normal: Point; quarter: number }[] {
  return Array.from({ length: 4 * (steps + 1) }, (_, i) => {
    const quarter = Math.floor(i / (steps + 1))
    const angle = ((quarter + (i % (steps + 1)) / steps) * Math.PI) / 2
    return { normal: [Math.cos(angle), Math.sin(angle)], quarter }
  })
}

const cornerOf = ({ x0, y0, x1, y1 }: Box, quarter: number): Point => [quarter % 3 ? x0 : x1, quarter < 2 ? y1 : y0]

/** A box grown by `radius`, with corners of that radius. */
export function roundedBox(box: Box, radius: number): Polygon {
  const points = normalsOf(4).map(({ normal, quarter }): Point => {
    const [x, y] = cornerOf(box, quarter)
    return [x + radius * normal[0], y + radius * normal[1]]
  })
  return { kind: 'polygon', points }
}

/** From the convex hull of a drawing at 0 to its box at 1, by a Minkowski sum, which keeps it convex and round. */
function hugging(drawing: Drawing, box: Box, gap: number): (share: number) => Polygon {
  const points = drawing.flat().flatMap((shape) => flattenShape(shape, gap / 400))
  const rim = normalsOf(20).map(({ normal, quarter }) => {
    const reach = (point: Point): number => point[0] * normal[0] + point[1] * normal[1]
    return { normal, corner: cornerOf(box, quarter), far: points.reduce((a, b) => (reach(b) > reach(a) ? b : a)) }
  })
  return (share) => ({
    kind: 'polygon',
    points: rim.map(({ normal, corner, far }) => [
      far[0] + share * (corner[0] - far[0]) + gap * normal[0],
      far[1] + share * (corner[1] - far[1]) + gap * normal[1],
    ]),
  })
}

function withArea(frameAt: (parameter: number) => Polygon, area: number, high: number): Polygon {
  let low = 0
  for (let step = high / 2, i = 0; i < 18; step /= 2, i++) if (areaOf(frameAt(low + step)) < area) low += step
  return frameAt(low)
}

/**
 * A frame of a given area round a drawing: a box if it can be, or else a shape that hugs the drawing more closely.
 * There is none when even the convex hull is too large.
 */
export function frameWithArea(drawing: Drawing, area: number): Polygon | undefined {
  const box = boundsOf(drawing)
  const gap = GAP * Math.max(widthOf(box), depthOf(box))
  const boxAt = (margin: number): Polygon => roundedBox(grown(box, WIDER * margin, margin), gap + 2 * GAP * margin)
  if (areaOf(boxAt(0)) <= area) return withArea(boxAt, area, Math.sqrt(area))
  const hullAt = hugging(drawing, box, gap)
  return areaOf(hullAt(0)) <= area ? withArea(hullAt, area, 1) : undefined
}
