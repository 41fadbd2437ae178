import { boundsOf } from '../../geometry/bounds.js'
import { sum } from '../../numerics/sum.js'
import { type Part, splitIntoParts } from '../../sets/parts.js'
import { OUTSIDE } from '../../sets/zone.js'
import { packBoxes } from '../arrange/pack.js'
import type { Offer, Style } from '../method.js'
import { canBeExact } from '../method.js'
import type { Request } from '../request.js'
import type { Needs } from '../room.js'
import { moveNest, type Nest, shapesIn } from './nest.js'
import { nestSized } from './nest-sized.js'
import { evenOut, nestUnsized } from './nest-unsized.js'

/** The gap between parts, and the least cell for one, as shares of the side of a square with the area of all. */
const GAP = 0.1
const LEAST_CELL = 0.2
/** Without sizes, the least radius of a part beside one other, as a share of that one's. */
const SMALLEST_PEER = 0.55

/** The drawing made part by part and, in case that reads back wrong, one made in one piece. */
export function* drawByParts(request: Request, style: Style, needs: Needs): Generator<Offer> {
  const rooms = request.proportional ? [] : needs.rooms()
  const sets = Array.from({ length: request.setCount }, (_, set) => set)
  const whole: Part = { sets, host: OUTSIDE, zones: [...request.zones], children: [] }
  const safest: Style = canBeExact(style)
    ? { ...style, methods: style.methods.filter(({ isExact }) => isExact) }
    : style

  for (const [parts, how] of [
    [splitIntoParts(request), style],
    [[whole], safest],
  ] as const) {
    const nests = request.proportional
      ? nestSized(parts, request, how)
      : parts.map((part) => nestUnsized(part, request, how, rooms))
    if (!nests.every((nest) => nest !== undefined)) continue
    const sized = request.proportional
      ? nests
      : evenOut(nests, SMALLEST_PEER / Math.sqrt(Math.max(1, nests.length - 1)))
    yield { drawing: shapesIn(sideBySide(sized, request.proportional ? Infinity : needs.width)) }
  }
}

function sideBySide(nests: readonly Nest[], widest: number): readonly Nest[] {
  if (nests.length === 1) return nests
  const boxes = nests.map(({ outer }) => boundsOf(outer))
  const side = Math.sqrt(sum(boxes.map(({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0))))
  const crowding = Math.sqrt(Math.max(1, nests.length / 4))
  const shifts = packBoxes(boxes, (GAP * side) / crowding, (LEAST_CELL * side) / crowding, widest)
  return nests.map((nest, i) => moveNest(nest, { dx: shifts[i][0], dy: shifts[i][1] }))
}
