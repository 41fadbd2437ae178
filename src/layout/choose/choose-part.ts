import { TURN } from '../../geometry/ellipse.js'
import type { Drawing } from '../../geometry/shape.js'
import { knownShapesOf } from '../../sets/known.js'
import type { Layout } from '../layout.js'
import { type Claim, canBeExact, type Method, type Offer, type Style } from '../method.js'
import type { Request } from '../request.js'
import { CURVE_TOLERANCE, hatchedShareOf, MUCH_HATCHED } from '../verdict.js'
import { type Candidate, candidateOf, type PartDrawing, stoodUp } from './candidate.js'
import { type Costed, cheapest, type Option } from './cheapest.js'
import { isHairline } from './hairline.js'
import { COST, crampCost, extraCurveCost, readingCost, unmetCost } from './reading-cost.js'

/** The most hatched zones that are worth trying for, where some method needs none. */
const MOST_HATCHED = 3
/** With more zones than this, a drawing that adds nothing is taken however cramped, as others are no roomier. */
const MANY_ZONES = 40

/**
 * The true drawing of one part that is easiest to read, among those of the style's methods. With sizes and no method
 * that is exact, it is the best fit found.
 */
export function choosePart(request: Request, style: Style, start?: Drawing): PartDrawing | undefined {
  const { proportional, zones } = request
  const tolerated = canBeExact(style) ? MOST_HATCHED : zones.length
  const isLast = proportional && !canBeExact(style)
  // Where the shapes are ours to choose, a diagram that readers know has its own, however much text it has.
  const known = canBeExact(style) ? knownShapesOf(request.setCount, zones.length) : undefined
  /** The fit to sizes that has come nearest, which the next method starts from. */
  let nearest: Offer | undefined

  function costed(offer: Offer, method: Method, floor: number): Costed<PartDrawing> | undefined {
    if ((offer.claim?.misplaced ?? Infinity) < (nearest?.claim?.misplaced ?? Infinity)) nearest = offer
    if (offer.claim?.exact === false && !isLast) return undefined
    if (proportional && offer.claim?.exact && !request.require.length && isPlain(offer))
      return { value: unread(offer, request), cost: 0 }
    const value = candidateOf(offer, method.isExact ? { ...request, tolerance: CURVE_TOLERANCE } : request)
    if (!value.verdict.truthful && !isLast) return undefined
    if (style.methods.length === 1 || (!proportional && !floor && zones.length > MANY_ZONES))
      return { value, cost: unmetCost(request.require, value.reading) }
    const cost = readingCost({ ...value, hatched: value.verdict.hatched }, request, style)
    if (proportional) return { value, cost }
    return { value, cost: cost + crampCost(value, request) + (known ? unfamiliarCost(value, known) : 0) }
  }

  function optionOf(method: Method): Option<PartDrawing> {
    const { handicap, hatched = 0, extraCurves = 0, offers } = method.plan(request)
    const floor = handicap + hatched + extraCurveCost(style) * extraCurves
    function make(ceiling: number): Costed<PartDrawing> | undefined {
      // Curves are not mirrored once they are drawn, so they start from a fit that stands as it should.
      const near = nearest && (method.isExact ? stoodUp(nearest, request) : nearest.drawing)
      const mostHatched = Math.min(Math.ceil(ceiling) - 1, tolerated)
      let best: Costed<PartDrawing> | undefined
      // A method offers its best first, so a later offer is only for what `require` asks.
      for (const offer of offers({ isLast, start, near, mostHatched, topology: style.topology })) {
        const made = costed(offer, method, floor)
        if (made && !(best && best.cost <= made.cost)) best = made
        if (best && best.cost < COST.unmet) break
      }
      return best
    }
    return { floor, make }
  }

  // A plan that is known to be poor waits, as another will probably make it needless.
  const isPoor = ({ floor }: Option<PartDrawing>): number => Number(canBeExact(style) && floor > tolerated)
  return cheapest(style.methods.map(optionOf).sort((a, b) => isPoor(a) - isPoor(b)))?.value
}

/** A known diagram has one of its `shapes` for each set and one piece for each zone. Much hatching spoils it even more. */
function unfamiliarCost({ kind, drawing, reading, verdict: { hatched } }: Candidate, shapes: Layout['kind']): number {
  // A Venn diagram with one zone hatched is a familiar sight, however large that zone is.
  const isVenn = reading.zones.size === 2 ** drawing.length - 1 && hatched.length < 2
  if (!isVenn && hatchedShareOf({ reading, hatched }) > MUCH_HATCHED) return COST.unsuited
  const { duplicateLabels, disconnectedZones } = reading.wellFormedness
  return (kind === 'circles' || kind === shapes) && !duplicateLabels && !disconnectedZones ? 0 : COST.unfamiliar
}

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
