import { boundsOf } from '../../geometry/bounds.js'
import type { Drawing, Shape } from '../../geometry/shape.js'
import { sum } from '../../numerics/sum.js'
import { equalSets, restrict } from '../../sets/equal.js'
import { type Part, splitIntoParts } from '../../sets/parts.js'
import { OUTSIDE } from '../../sets/zone.js'
import { packBoxes } from '../arrange/pack.js'
import type { Style } from '../method.js'
import { canBeExact } from '../method.js'
import type { Request } from '../request.js'
import type { Room } from '../room.js'
import { moveNest, type Nest, shapesIn } from './nest.js'
import { nestSized } from './nest-sized.js'
import { evenOut, nestUnsized } from './nest-unsized.js'

/** The gap between parts, and the least cell for one, as shares of the side of a square with the area of all. */
const GAP = 0.1
const LEAST_CELL = 0.2
/** Without sizes, the least radius of a part beside one other, as a share of that one's. */
const SMALLEST_PEER = 0.55

/** The drawing made part by part and, in case that reads back wrong, one made in one piece. Equal sets share curves. */
export function* drawByParts(request: Request, style: Style, rooms: readonly Room[]): Generator<Drawing> {
  const groups = equalSets(request)
  const firsts = groups.map(([first]) => first)
  const zones = firsts.length < request.setCount ? request.zones.map((zone) => restrict(zone, firsts)) : request.zones
  const merged: Request = { ...request, setCount: firsts.length, zones }
  const whole: Part = { sets: firsts.map((_, set) => set), host: OUTSIDE, zones: [...zones], children: [] }
  const safest: Style = canBeExact(style)
    ? { ...style, methods: style.methods.filter(({ isExact }) => isExact) }
    : style

  for (const [parts, how] of [
    [splitIntoParts(merged), style],
    [[whole], safest],
  ] as const) {
    const nests = request.proportional
      ? nestSized(parts, merged, how)
      : parts.map((part) => nestUnsized(part, merged, how, rooms))
    if (!nests.every((nest) => nest !== undefined)) continue
    const sized = request.proportional
      ? nests
      : evenOut(nests, SMALLEST_PEER / Math.sqrt(Math.max(1, nests.length - 1)))
    const drawing: Shape[][] = []
    shapesIn(sideBySide(sized)).forEach((shapes, group) => {
      for (const set of groups[group]) drawing[set] = shapes
    })
    yield drawing
  }
}

function sideBySide(nests: readonly Nest[]): readonly Nest[] {
  if (nests.length === 1) return nests
  const boxes = nests.map(({ outer }) => boundsOf(outer))
  const side = Math.sqrt(sum(boxes.map(({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0))))
  const crowding = Math.sqrt(Math.max(1, nests.length / 4))
  const shifts = packBoxes(boxes, (GAP * side) / crowding, (LEAST_CELL * side) / crowding)
  return nests.map((nest, i) => moveNest(nest, { dx: shifts[i][0], dy: shifts[i][1] }))
}
