import { boundsOf } from '../geometry/bounds.js'
import type { Drawing } from '../geometry/shape.js'
import { sum } from '../numerics/sum.js'
import { type Candidate, candidateOf, drawingOf, firstTruthful, splitsIn } from './candidate.js'
import { drawCircles, giveRoom, planCircles } from './circles/index.js'
import { drawCurves } from './curves/index.js'
import { fitUnsized, type UnsizedFit } from './fit/index.js'
import type { Request, Style } from './request.js'

/** How much harder each thing makes a drawing to read, in hatched zones. */
const COST = {
  extraCurve: 5,
  ellipses: 0.6,
  curves: 1.4,
  sharedEdges: 0.6,
  splitZone: 1,
  gap: 0.2,
  knots: 0.3,
  cramp: 1.5,
  unmet: 1000,
}
/** Among circles alone, avoiding a second circle takes so much hatching that the two count about the same. */
const EXTRA_CIRCLE = 1.2
/** The most hatched zones that `auto` asks a fit to try. */
const MOST_HATCHED = 3
/** A drawing is cramped once its side, at the scale that gives all their room, passes this many times √Σ rooms. */
const ROOMY = 3.5
/** With more zones than this, circles that add nothing are taken however cramped, as other curves are no roomier. */
const MANY_ZONES = 40

/** The drawing without sizes that is easiest to read, among those that the style allows. */
export function chooseUnsized(request: Request, { layout, method }: Style): Candidate | undefined {
  if (layout === 'curves') return firstTruthful(drawCurves(request, method), request)

  const extraCurve = layout === 'circles' ? EXTRA_CIRCLE : COST.extraCurve
  let best: Candidate | undefined
  let least = Infinity
  function consider(candidate: Candidate | undefined): void {
    const cost = candidate?.verdict.truthful ? costOf(candidate, request, extraCurve) : Infinity
    if (cost < least) [best, least] = [candidate, cost]
  }

  const plan = planCircles(request)
  const planned = plan.hatched + extraCurve * plan.extraCurves
  const pierce = (): void => consider(candidateOf(drawCircles(request, plan), request))
  const piercedFirst = planned <= MOST_HATCHED || layout !== 'auto'
  if (piercedFirst) pierce()
  if (best && !planned && request.zones.length > MANY_ZONES) return best
  if (least > COST.ellipses) {
    const hatched = Math.min(Math.ceil(least) - 1, layout === 'auto' ? MOST_HATCHED : request.zones.length)
    const fit = fitUnsized(request, layout === 'circles' ? 'circles' : 'ellipses', hatched)
    consider(fit && candidateOf(tidied(fit, request), request, fit.upright))
  }
  if (layout === 'auto' && least > COST.curves) consider(firstTruthful(drawCurves(request, method), request))
  if (!piercedFirst && planned < least) pierce()
  return best
}

/** Fitted circles get the same last pass as pierced ones, so that both look alike. */
function tidied({ shapes }: UnsizedFit, request: Request): Drawing {
  const circles = shapes.flatMap((shape) => (shape.kind === 'circle' ? [[shape]] : []))
  return circles.length === shapes.length ? giveRoom(circles, request) : drawingOf({ shapes })
}

function costOf(candidate: Candidate, { zones, weights }: Request, extraCurve: number): number {
  const { drawing, reading, verdict, unmet, spaceOf } = candidate
  const { concurrency, disconnectedZones, duplicateLabels, triplePoints } = reading.wellFormedness
  const splits = splitsIn(candidate)
  const kinds = new Set(drawing.flat().map(({ kind }) => kind))
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  const scale = Math.max(...zones.map((zone, i) => Math.sqrt(weights[i] / Math.PI) / spaceOf(zone).disc.r))
  const looseness = (scale * Math.sqrt((x1 - x0) * (y1 - y0))) / Math.sqrt(sum(weights))
  return (
    verdict.hatched.length +
    extraCurve * duplicateLabels +
    COST.splitZone * splits +
    // The others are pieces of the outside, such as the middle of a ring.
    COST.gap * (disconnectedZones - splits) +
    COST.knots * Math.log2(1 + triplePoints) +
    (kinds.has('spline') ? COST.curves : kinds.has('ellipse') ? COST.ellipses : 0) +
    COST.sharedEdges * Math.log2(1 + concurrency) +
    COST.cramp * Math.max(0, Math.log2(looseness / ROOMY)) +
    COST.unmet * unmet.length
  )
}
