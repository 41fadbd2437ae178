import { TURN } from '../../geometry/ellipse.js'
import { roundnessOf } from '../../geometry/roundness.js'
import type { Drawing } from '../../geometry/shape.js'
import { type Claim, canBeExact, type Offer, type Style } from '../method.js'
import type { Request } from '../request.js'
import { CURVE_TOLERANCE } from '../verdict.js'
import { type Candidate, candidateOf, firstTruthful, type PartDrawing, splitsIn, stoodUp } from './candidate.js'
import { hasHairline, isHairline } from './hairline.js'

/**
 * Ellipses that split a zone, or are thinner than this (about five to three), compete with curves. Those win if they are
 * this much rounder, or split less and are about as round.
 */
const ROUND_ENOUGH = 0.9
const ROUNDER = 0.02

/** The simplest truthful drawing with sizes or, where no method of the style is exact, the best fit found. */
export function chooseSized(request: Request, style: Style, start?: Drawing): PartDrawing | undefined {
  const { methods, topology } = style
  if (!canBeExact(style)) {
    const [offer] = methods[0].plan(request).offers({ isLast: true, start, topology })
    return offer && (request.setCount === 2 && isPlain(offer) ? unread(offer, request) : candidateOf(offer, request))
  }

  let nearest: Offer | undefined
  let flawed: Candidate | undefined
  for (const method of methods) {
    // Curves are not mirrored once they are drawn, so they start from a fit that stands as it should.
    const near = nearest && (method.isExact ? stoodUp(nearest, request) : nearest.drawing)
    const offers = (): Iterable<Offer> => method.plan(request).offers({ start, near, topology })
    if (method.isExact) {
      const exact = firstTruthful(offers(), { ...request, tolerance: CURVE_TOLERANCE })
      if (exact && (!flawed || beats(exact, flawed))) return exact
      continue
    }
    const [offer] = flawed ? [] : offers()
    if (!offer) continue
    if (misplacedBy(offer) < misplacedBy(nearest)) nearest = offer
    if (offer.claim?.exact === false) continue
    if (!request.require.length && isPlain(offer)) return unread(offer, request)
    const candidate = candidateOf(offer, request)
    if (!candidate.verdict.truthful || candidate.unmet.length) continue
    if (isShapely(candidate) && !hasHairline(candidate.reading)) return candidate
    flawed = candidate
  }
  return flawed
}

const misplacedBy = (offer: Offer | undefined): number => offer?.claim?.misplaced ?? Infinity

const isShapely = (candidate: Candidate): boolean =>
  candidate.drawing.flat().every(({ kind }) => kind === 'circle') ||
  (roundnessOf(candidate.drawing) >= ROUND_ENOUGH && !splitsIn(candidate))

/** Whether it is circles, no zone of which could be a hairline, nor lost in rounding, even if all of them ran round it. */
function isPlain(offer: Offer): offer is Offer & { claim: Claim } {
  let perimeter = 0
  for (const shape of offer.drawing.flat()) perimeter += shape.kind === 'circle' ? TURN * shape.r : Infinity
  return offer.claim !== undefined && !isHairline(Math.min(...offer.claim.areas), perimeter)
}

/** Plain circles are read back with the whole drawing, and before that only to nest a part in them. */
function unread(offer: Offer & { claim: Claim }, request: Request): PartDrawing {
  const drawing = stoodUp(offer, request)
  let read: Candidate | undefined
  return {
    drawing,
    areas: offer.claim.areas,
    spaceOf(zone) {
      read ??= candidateOf({ drawing, upright: true }, request)
      return read.spaceOf(zone)
    },
  }
}

function beats(curves: Candidate, fitted: Candidate): boolean {
  if (curves.unmet.length || curves.reading.wellFormedness.duplicateLabels) return false
  if (hasHairline(fitted.reading) && !hasHairline(curves.reading)) return true
  const rounder = roundnessOf(curves.drawing) - roundnessOf(fitted.drawing)
  return rounder > (splitsIn(curves) < splitsIn(fitted) ? -ROUNDER : ROUNDER)
}
