import type { Circle, Drawing, Ellipse, Shape } from '../../geometry/shape.js'
import { COST } from '../choose/reading-cost.js'
import { giveRoom } from '../circles/index.js'
import type { Hints, Method, Offer } from '../method.js'
import type { Request } from '../request.js'
import { fitSized, fitUnsized } from './index.js'

type Kind = 'circles' | 'ellipses'

const drawingOf = (shapes: readonly Shape[]): Drawing => shapes.map((shape) => [shape])
const isCircle = (shape: Shape): shape is Circle => shape.kind === 'circle'
const isConic = (shape: Shape): shape is Circle | Ellipse => isCircle(shape) || shape.kind === 'ellipse'

function sizedOffers(request: Request, kind: Kind, { isLast, near, start }: Hints): Offer[] {
  const shapes = (near ?? start)?.map((own) => own.find(isConic))
  const fit = fitSized(request, kind, isLast ? 'best' : 'exact', shapes)
  // The closed form for two is upright as it is.
  return fit ? [{ drawing: drawingOf(fit.shapes), upright: request.setCount < 3, claim: fit }] : []
}

function unsizedOffers(request: Request, kind: Kind, { mostHatched = 0 }: Hints): Offer[] {
  const fit = fitUnsized(request, kind, mostHatched)
  if (!fit) return []
  const { shapes, upright } = fit
  // Fitted circles get the same last pass as pierced ones, so that both look alike.
  const circles = shapes.filter(isCircle).map((circle) => [circle])
  return [{ drawing: circles.length === shapes.length ? giveRoom(circles, request) : drawingOf(shapes), upright }]
}

/** One shape a set, by least squares. Without sizes, even circles are too dear to try against a drawing that is nearly plain. */
const fitOf = (kind: Kind): Method => ({
  isExact: false,
  plan: (request) => ({
    handicap: request.proportional ? COST[kind] : COST.ellipses,
    offers: (hints) => (request.proportional ? sizedOffers : unsizedOffers)(request, kind, hints),
  }),
})

export const circleFit = fitOf('circles')
export const ellipseFit = fitOf('ellipses')
