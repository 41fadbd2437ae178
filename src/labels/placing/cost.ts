// The one cost by which any label's places are compared, in px of leader.
import { gapBetween, grown, heightOf, meetsSegment, overlap, union, widthOf } from '../../geometry/box.js'
import { squareToSegment } from '../../geometry/clearance.js'
import type { Box, Point } from '../../geometry/shape.js'
import type { Zone } from '../../sets/zone.js'
import { boxOfLabel, inkOf, type Label, type Leader, lengthOf, nameBoxesOf, textBoxesOf } from '../label.js'
import { headsFalsely, NAME_RANGE } from '../read-back.js'
import type { Scene } from '../scene/scene.js'

/** A place that a label might take. */
export interface Candidate {
  label: Label
  /** The zone that it has to stand in. */
  ground: Zone
  /** The least px between it and any curve. At its own curve, the least by which all others are further off. */
  margin: number
  /** The sets whose curve it names by standing at it. */
  at?: Zone
  /** What it costs for reasons that only its kind of place knows. */
  bias: number
}

export const COST = {
  line: 6,
  /** For each px that it lacks of `AMPLE`. */
  crowding: 1,
  /** Right by another label. */
  huddle: 50,
  /** For each px more of figure, and for each that makes the figure shrink in its column. */
  growth: 0.1,
  excess: 2.5,
  /** For outgrowing a frame that is to scale. */
  offScale: 40,
  leader: 25,
  /** For a leader that crosses another or passes its start, and for one with no way out but through a text. */
  crossing: 90,
  throughText: 2000,
  /** For standing at another height than its peers. */
  uneven: 22,
}

/** More px than this between a text and a curve are no better. */
export const AMPLE = 14
/** The least px between a name and its curve. */
const LEAST_GAP = 3
/** The least px between two texts, across. Their line height parts them enough up and down. */
const TEXT_GAP = 5
/** The px within which a name and a text on one ground start to read as one. Other pairs need only `AMPLE`. */
const NAME_REACH = { usual: 30, inOwnSet: 80 }
/** A leader within this many px of a text, or of another's start, seems to touch it. */
const GRAZE = 2.5

/** What a candidate costs, or `Infinity` if it is not allowed or costs `ceiling` or more. */
export function costOf(scene: Scene, candidate: Candidate, ceiling: number): number {
  const { label, ground, bias } = candidate
  const { leader } = label
  const box = boxOfLabel(label)
  let cost = bias + COST.line * label.block.lineCount + growthCost(scene, box)
  if (leader) cost += COST.leader + lengthOf(leader)
  if (cost < ceiling) cost += neighbourCost(scene, candidate, box)
  if (cost < ceiling) cost += curveCost(scene, candidate)
  if (cost < ceiling && leader) cost += obstacleCost(scene, leader, ceiling - cost)
  return cost < ceiling && scene.curves.zoneAt(label.x, label.y) === ground ? cost : Infinity
}

function growthCost({ bounds, limits }: Scene, box: Box): number {
  const larger = union(bounds, box)
  const excess = Math.max(0, widthOf(larger) - Math.max(limits.width, widthOf(bounds)))
  return (
    COST.growth * (widthOf(larger) - widthOf(bounds) + heightOf(larger) - heightOf(bounds)) +
    COST.excess * excess +
    (limits.isInFrame?.(bounds) && !limits.isInFrame(larger) ? COST.offScale : 0)
  )
}

function neighbourCost({ placed, leaders }: Scene, { label, ground, at }: Candidate, box: Box): number {
  const reach = at && at & ground ? NAME_REACH.inOwnSet : NAME_REACH.usual
  const isName = label.zone === undefined
  let cost = 0
  for (const other of placed) {
    const gap = gapBetween(box, other.box)
    if (gap >= reach) continue
    const own = gap < TEXT_GAP ? textBoxesOf(label) : []
    if (own.some((text) => other.texts.some((one) => overlap(one, grown(text, TEXT_GAP, 0))))) return Infinity
    const isMixed = isName !== (other.label.zone === undefined)
    if (other.ground !== ground) cost += isMixed ? (COST.huddle / 2) * Math.max(0, 1 - gap / AMPLE) : 0
    else if (isMixed && (isName ? headsFalsely(label, other.label) : headsFalsely(other.label, label))) return Infinity
    else cost += COST.huddle * Math.max(0, 1 - gap / (isMixed ? reach : AMPLE))
  }
  const crossed = grown(box, GRAZE, 0)
  return leaders.some((leader) => meetsSegment(crossed, leader)) ? Infinity : cost
}

function curveCost({ curves }: Scene, { label, margin, at }: Candidate): number {
  let gap = at ? NAME_RANGE : 0
  let room = AMPLE
  for (const box of at ? nameBoxesOf(label) : inkOf(label)) {
    const own = at ? curves.gapTo(box, NAME_RANGE, at) : 0
    if (at && (own < LEAST_GAP || own >= NAME_RANGE)) return Infinity
    gap = Math.min(gap, own)
    room = curves.clearance(box, own + room, at) - own
    if (room < margin) return Infinity
  }
  return gap + COST.crowding * (AMPLE - room)
}

const side = (a: Point, b: Point, c: Point): boolean => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
const cross = ([a, b]: Leader, [c, d]: Leader): boolean =>
  side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b)
const passes = ([a, b]: Leader, [x, y]: Point): boolean =>
  squareToSegment(a[0] - x, a[1] - y, b[0] - x, b[1] - y) < GRAZE * GRAZE

function obstacleCost({ placed, leaders }: Scene, leader: Leader, ceiling: number): number {
  let cost = 0
  for (const { texts } of placed) {
    for (const text of texts) if (meetsSegment(text, leader)) cost += COST.throughText
    if (cost >= ceiling) return cost
  }
  for (let i = 0; i < leaders.length && cost < ceiling; i++)
    if (cross(leader, leaders[i])) cost += COST.crossing
    else if (passes(leader, leaders[i][0]) || passes(leaders[i], leader[0])) cost += COST.crossing / 2
  return cost
}
