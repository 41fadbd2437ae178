import type { Point, Shape } from '../../geometry/shape.js'
import { partitionsOf } from '../../sets/partitions.js'
import { splitIntoParts } from '../../sets/parts.js'
import { supersetsOf } from '../../sets/supersets.js'
import type { Method, Offer } from '../method.js'
import type { Request } from '../request.js'
import type { Needs } from '../room.js'
import { type Cluster, clustersOf } from './clusters.js'
import { rounded } from './corners.js'
import { sizeToText } from './lengths/to-text.js'
import { Cells, type SetBox } from './orders/cells.js'
import type { Naming } from './slots/name-places.js'
import { sizeToScale } from './to-scale/to-scale.js'

/** The radius of a corner: in px, and to scale as a share of the figure's height. */
const RADIUS = { px: 8, share: 0.03 }
/** However loose the tolerance, corners move no more than this share of a zone. */
const MOST_MOVED = 0.01

function offerOf(boxes: readonly SetBox[], { setCount }: Request, radiusAt: (corner: Point) => number): Offer {
  const drawing = Array.from({ length: setCount }, (): Shape[] => [])
  for (const [i, shape] of rounded(boxes, radiusAt).entries()) drawing[boxes[i].set].push(shape)
  return { drawing, kind: 'boxes' }
}

const relationsIn = (request: Request): Pick<Naming, 'homes' | 'partitions'> => ({
  homes: supersetsOf(request),
  partitions: partitionsOf(request),
})

function toText(clusters: readonly Cluster[], request: Request, needs: Needs): Offer {
  const { boxes, reservations } = sizeToText(clusters, { needs, zones: request.zones, ...relationsIn(request) })
  return { ...offerOf(boxes, request, () => RADIUS.px), reservations }
}

function toScale(clusters: readonly Cluster[], request: Request): Offer {
  const { zones, weights, tolerance } = request
  const boxes = sizeToScale(clusters, {
    ...relationsIn(request),
    sizeOf: (zone) => weights[zones.indexOf(zone)] ?? 0,
  })
  const cells = new Cells(boxes, 0n)
  const areas = cells.areas()
  // A corner moves about a fifth of its radius squared between the zones that meet there, and a zone has about four.
  return offerOf(boxes, request, ([x, y]) => {
    const [column, row] = [cells.xs.indexOf(x), cells.ys.indexOf(y)]
    const around = [0, 1].flatMap((dx) => [0, 1].map((dy) => cells.ids[(row + dy) * cells.columns + column + dx]))
    const least = Math.min(...around.map((id) => (id ? areas[id] : Infinity)))
    return Math.min(RADIUS.share, Math.sqrt(Math.min(tolerance, MOST_MOVED) * least))
  })
}

/** An upright box for each set, for a whole description at once: sized to its text, or to scale. */
export const boxes: Method = {
  isExact: false,
  plan: (request) => ({
    handicap: 0,
    offers({ needs }) {
      const clusters = splitIntoParts(request).flatMap((part) => clustersOf(part, request))
      return [request.proportional ? toScale(clusters, request) : toText(clusters, request, needs!)]
    },
  }),
}
