import { boundsOf } from '../../geometry/bounds.js'
import { log2 } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import type { Style } from '../method.js'
import type { Request } from '../request.js'
import { hatchedShareOf } from '../verdict.js'
import { type Candidate, splitsIn } from './candidate.js'

/** How much harder each thing makes a drawing to read, in hatched zones. */
export const COST = {
  /** If all of it were hatched. */
  hatchedArea: 2,
  extraCurve: 5,
  ellipses: 0.6,
  curves: 1.4,
  sharedEdges: 0.6,
  splitZone: 1,
  gap: 0.2,
  triplePoints: 0.3,
  cramp: 1.5,
  unmet: 1000,
}
/** A drawing is cramped once its side, at the scale that gives all their room, passes this many times √Σ rooms. */
const ROOMY = 3.5

export const extraCurveCost = ({ extraCurve = COST.extraCurve }: Style): number => extraCurve

/** How hard a truthful drawing without sizes is to read. Plain circles with room cost nothing. */
export function readingCost(candidate: Candidate, { zones, weights }: Request, style: Style): number {
  const { drawing, reading, verdict, unmet, spaceOf } = candidate
  const { concurrency, disconnectedZones, duplicateLabels, triplePoints } = reading.wellFormedness
  const splits = splitsIn(candidate)
  const kinds = new Set(drawing.flat().map(({ kind }) => kind))
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  const scale = Math.max(...zones.map((zone, i) => Math.sqrt(weights[i] / Math.PI) / spaceOf(zone).disc.r))
  const looseness = (scale * Math.sqrt((x1 - x0) * (y1 - y0))) / Math.sqrt(sum(weights))
  return (
    verdict.hatched.length +
    COST.hatchedArea * hatchedShareOf({ reading, hatched: verdict.hatched }) +
    extraCurveCost(style) * duplicateLabels +
    COST.splitZone * splits +
    // The others are pieces of the outside, such as the middle of a ring.
    COST.gap * (disconnectedZones - splits) +
    COST.triplePoints * log2(1 + triplePoints) +
    (kinds.has('spline') ? COST.curves : kinds.has('ellipse') ? COST.ellipses : 0) +
    COST.sharedEdges * log2(1 + concurrency) +
    COST.cramp * Math.max(0, log2(looseness / ROOMY)) +
    COST.unmet * unmet.length
  )
}
