import type { Circle } from '../../geometry/shape.js'
import { seededRandom } from '../../numerics/random.js'
import type { Request } from '../request.js'
import type { Curve } from './arcs.js'
import { assemble } from './draw/nesting.js'
import type { CirclePlan } from './plan/orders.js'
import { roomRadiiOf } from './relax/room-radii.js'
import { openUp, polish } from './relax/stages.js'

export { planCircles } from './plan/orders.js'

/** More circles than this are left as they were assembled, each component relaxed alone. */
const MOST_CURVES_TO_POLISH = 200

function bySet(curves: readonly Curve[], setCount: number): Circle[][] {
  const circles = Array.from({ length: setCount }, (): Circle[] => [])
  for (const { x, y, r, set } of curves) circles[set].push({ kind: 'circle', x, y, r })
  return circles
}

/**
 * The circles of each set, for any description (circles-2012 Algorithm 1). Every wanted zone is drawn, in one piece,
 * and so are the plan's hatched zones. The circles of one set are disjoint, and all else is well-formed.
 */
export function drawCircles(request: Request, plan: CirclePlan, isEven = true): Circle[][] {
  const radii = roomRadiiOf(request)
  const curves = assemble(plan.piercings, radii, request.seed ? seededRandom(request.seed) : () => 0)
  const isOneComponent = plan.piercings.filter(({ crosses }) => !crosses.length).length === 1
  const isFinal = curves.length > MOST_CURVES_TO_POLISH && !isOneComponent
  return bySet(isFinal ? curves : polish(openUp(curves, radii), isEven), request.setCount)
}

/** Moves and resizes any circles, zones unchanged, so that the wanted zones have room and the drawing looks designed. */
export function giveRoom(circles: readonly (readonly Circle[])[], request: Request): Circle[][] {
  const curves = circles.flatMap((own, set) => own.map(({ x, y, r }) => ({ x, y, r, set })))
  return bySet(polish(openUp(curves, roomRadiiOf(request))), circles.length)
}
