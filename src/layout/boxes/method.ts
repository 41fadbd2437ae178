import type { Drawing, Point, Shape } from '../../geometry/shape.js'
import { partitionsOf } from '../../sets/partitions.js'
import { supersetsOf } from '../../sets/supersets.js'
import { tiledPartsOf } from '../../sets/tables.js'
import type { Method, Offer } from '../method.js'
import type { Request } from '../request.js'
import type { Needs } from '../room.js'
import { type Cluster, clustersOf } from './clusters.js'
import { rounded } from './corners.js'
import { sizeToText } from './lengths/to-text.js'
import { Cells, type SetBox } from './orders/cells.js'
import { joined } from './outlines.js'
import type { Naming } from './slots/name-places.js'
import { sizeToScale } from './to-scale/to-scale.js'

/** The radius of a corner: in px, and to scale as a share of the figure's height. */
const RADIUS = { px: 8, share: 0.03 }
/** However loose the tolerance, corners move no more than this share of a zone. */
const MOST_MOVED = 0.01

function drawingOf(boxes: readonly SetBox[], { setCount }: Request, radiusAt: (corner: Point) => number): Drawing {
  const drawing = Array.from({ length: setCount }, (): Shape[] => [])
  const outlines = joined(boxes)
  const shapes = rounded(outlines, radiusAt)
  for (let i = 0; i < outlines.length; i++) drawing[outlines[i].set].push(shapes[i])
  return drawing
}

const relationsIn = (request: Request): Pick<Naming, 'homes' | 'partitions'> => ({
  homes: supersetsOf(request),
  partitions: partitionsOf(request),
})

function toText(clusters: readonly Cluster[], request: Request, needs: Needs): Offer {
  const { boxes, reservations } = sizeToText(clusters, { needs, zones: request.zones, ...relationsIn(request) })
  return { drawing: drawingOf(boxes, request, () => RADIUS.px), kind: 'boxes', reservations }
}

function toScale(clusters: readonly Cluster[], request: Request, { nameOf }: Needs): Offer {
  const { zones, weights, tolerance } = request
  const boxes = sizeToScale(clusters, {
    sizeOf: (zone) => weights[zones.indexOf(zone)] ?? 0,
    nameOf,
    ...relationsIn(request),
  })
  const cells = new Cells(boxes, 0n)
  const areas = cells.areas()
  const areaAt = (cell: number): number => (cells.ids[cell] ? areas[cells.ids[cell]] : Infinity)
  // A corner moves about a fifth of its radius squared between the zones that meet there, and a zone has about four.
  const drawing = drawingOf(boxes, request, (corner) => {
    const above = cells.ys.indexOf(corner[1]) * cells.columns + cells.xs.indexOf(corner[0])
    const below = above + cells.columns
    const least = Math.min(areaAt(above), areaAt(above + 1), areaAt(below), areaAt(below + 1))
    return Math.min(RADIUS.share, Math.sqrt(Math.min(tolerance, MOST_MOVED) * least))
  })
  return { drawing, kind: 'boxes' }
}

/** An upright box for each set, for a whole description at once: sized to its text, or to scale. */
export const boxes: Method = {
  isExact: false,
  plan: (request) => ({
    handicap: 0,
    offers({ needs }) {
      const clusters = tiledPartsOf(request).flatMap((part) => clustersOf(part, request))
      return [(request.proportional ? toScale : toText)(clusters, request, needs!)]
    },
  }),
}
