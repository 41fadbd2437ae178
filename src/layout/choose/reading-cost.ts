// The one score by which drawings are ranked: those of a part, whole ones of round shapes and of boxes, and their labels.
import { boundsOf } from '../../geometry/bounds.js'
import { areaOfBox } from '../../geometry/box.js'
import { roundnessOf } from '../../geometry/roundness.js'
import { log2 } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import type { Reading } from '../../regions/reading.js'
import { type Condition, unmet } from '../../sets/conditions.js'
import { tablesIn } from '../../sets/tables.js'
import type { Layout } from '../layout.js'
import type { Style } from '../method.js'
import type { Request } from '../request.js'
import { hatchedShareOf } from '../verdict.js'
import type { Candidate } from './candidate.js'
import { hasHairline } from './hairline.js'

/** How much harder each thing makes a figure to read, in hatched zones. */
export const COST = {
  /** By the most general kind of curve. */
  circles: 0,
  ellipses: 0.6,
  curves: 1.4,
  boxes: 5,
  placed: 0,
  /** If all of it were hatched. */
  hatchedArea: 2,
  extraCurve: 5,
  sharedEdges: 0.6,
  splitZone: 1,
  gap: 0.2,
  triplePoints: 0.3,
  /** Without sizes, for each doubling of the scale that its texts need. */
  cramp: 1.5,
  /** A zone in pieces with a text, which has to fit one of them and leaves the others unexplained. */
  splitText: 0.5,
  /** With sizes: a zone whose pieces have to be added up, one under a stroke, and all the roundness that shapes could lack. */
  splitArea: 3,
  hairline: 4.5,
  oblong: 40,
  /** Shapes that do not show how the sets are built, or a drawing that is much hatched or too wide for its column. */
  unsuited: 9,
  /** Other shapes than those by which readers know a diagram. */
  unfamiliar: 3,
  /** For each doubling of the width that it should have. */
  overflow: 20,
  /** On a phone: for each halving of its text, and for standing a drawing on end. */
  shrunk: 1,
  turned: 0.25,
  /** Labels: one that is not where it belongs, a name far from its curve, a legend, and a name against the convention. */
  displaced: 0.2,
  farName: 1.5,
  legend: 6,
  oddName: 50,
  misread: 200,
  /** Without sizes, a text of several lines on a leader, and a list that is cut short. */
  displacedProse: 4,
  cutList: 20,
  unmet: 1e6,
}
/** A drawing is cramped once its side, at the scale that gives all their room, passes this many times √Σ rooms. */
const ROOMY = 3.5
/** The px in radius of the room for a name or a count. More is for a text. */
const SHORT_LABEL = 26
/** The areas of shapes that are less round than this, about three to two, are hard to compare. */
const ROUND = 0.92

export const extraCurveCost = ({ extraCurve = COST.extraCurve }: Pick<Style, 'extraCurve'>): number => extraCurve

export const overflowCost = (timesTooWide: number): number => COST.overflow * Math.max(0, log2(timesTooWide))

/** Well-formedness is dear to work out, and so is read only if something is required. */
export const unmetCost = (require: readonly Condition[], reading: Reading): number =>
  require.length && COST.unmet * unmet(require, reading.wellFormedness).length

/** How hard a true drawing is to read. Plain circles cost nothing. */
export function readingCost(
  { kind, drawing, reading, hatched }: Pick<Layout, 'kind' | 'drawing' | 'reading' | 'hatched'>,
  { proportional, require }: Pick<Request, 'proportional' | 'require'>,
  style: Pick<Style, 'extraCurve'>,
): number {
  const { concurrency, disconnectedZones, duplicateLabels, triplePoints } = reading.wellFormedness
  const splits = sum([...reading.zones.values()].map(({ pieces }) => pieces.length - 1))
  // Boxes share sides and corners by design, and their areas are easily compared however long they are.
  const isRound = kind !== 'boxes'
  // A band cuts the strips that it crosses in two, and a row of a mosaic may be in pieces. Readers expect both.
  const isTable = !isRound && tablesIn({ setCount: drawing.length, zones: [...reading.zones.keys()] }).length > 0
  const pieces = extraCurveCost(style) * duplicateLabels + (proportional ? COST.splitArea : COST.splitZone) * splits
  return (
    COST[kind] +
    hatched.length +
    COST.hatchedArea * hatchedShareOf({ reading, hatched }) +
    (isTable ? 0 : pieces) +
    // The others are pieces of the outside, such as the middle of a ring.
    COST.gap * (disconnectedZones - splits) +
    (isRound ? COST.triplePoints * log2(1 + triplePoints) + COST.sharedEdges * log2(1 + concurrency) : 0) +
    (isRound && proportional ? COST.oblong * Math.max(0, ROUND - roundnessOf(drawing)) : 0) +
    (proportional && hasHairline(reading) ? COST.hairline : 0) +
    unmetCost(require, reading)
  )
}

/** What a part without sizes costs for being large when each of its zones has the room that it needs. */
export function crampCost({ drawing, spaceOf, reading }: Candidate, { zones, weights }: Request): number {
  const radii = weights.map((weight) => Math.sqrt(weight / Math.PI))
  const scale = Math.max(...zones.map((zone, i) => radii[i] / spaceOf(zone).disc.r))
  const looseness = scale * Math.sqrt(areaOfBox(boundsOf(drawing)) / sum(weights))
  const splitTexts = zones.filter((zone, i) => radii[i] > SHORT_LABEL && reading.zones.get(zone)!.pieces.length > 1)
  return COST.cramp * Math.max(0, log2(looseness / ROOMY)) + COST.splitText * splitTexts.length
}
