import { canBeExact, type Style } from '../method.js'
import type { Request } from '../request.js'
import { type Candidate, firstTruthful } from './candidate.js'
import { extraCurveCost, readingCost } from './reading-cost.js'

/** The most hatched zones that are worth trying for, where some method needs none. */
const MOST_HATCHED = 3
/** With more zones than this, a drawing that adds nothing is taken however cramped, as others are no roomier. */
const MANY_ZONES = 40

/** The drawing without sizes that is easiest to read, among those of the style's methods. */
export function chooseUnsized(request: Request, style: Style): Candidate | undefined {
  const tolerated = canBeExact(style) ? MOST_HATCHED : Infinity
  const plans = style.methods.map((method) => {
    const { handicap, hatched = 0, extraCurves = 0, offers } = method.plan(request)
    return { offers, floor: handicap + hatched + extraCurveCost(style) * extraCurves }
  })
  // A plan that is known to be poor waits, as another will probably make it needless.
  plans.sort((a, b) => Number(a.floor > tolerated) - Number(b.floor > tolerated))

  let best: Candidate | undefined
  let least = Infinity
  for (const { offers, floor } of plans) {
    if (floor >= least) continue
    const mostHatched = Math.min(Math.ceil(least) - 1, tolerated < Infinity ? tolerated : request.zones.length)
    const candidate = firstTruthful(offers({ mostHatched, topology: style.topology }), request)
    if (!candidate) continue
    if (plans.length === 1 || (!floor && request.zones.length > MANY_ZONES)) return candidate
    const cost = readingCost(candidate, request, style)
    if (cost < least) [best, least] = [candidate, cost]
  }
  return best
}
