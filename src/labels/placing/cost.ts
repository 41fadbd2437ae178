// The one cost by which any label's places are compared, in px of leader.

import { gapBetween, heightOf, meetsSegment, union, widthOf } from '../../geometry/box.js'
import { squareToSegment } from '../../geometry/clearance.js'
import type { Box, Point } from '../../geometry/shape.js'
import type { Zone } from '../../sets/zone.js'
import { GAP } from '../gaps.js'
import { boxOfLabel, inkOf, type Label, type Leader, lengthOf, nameBoxesOf, textBoxesOf } from '../label.js'
import type { Scene } from '../scene/scene.js'
import { gapTo } from '../scene/trace.js'
import type { NamedCurve } from './named-curves.js'

/** A place that a label might take. */
export interface Candidate {
  label: Label
  /** The zone that it has to stand in. */
  ground: Zone
  /** The least px between it and any curve. At its own curve, the least by which all others are further off. */
  margin: number
  /** The curve that it names by standing at it. */
  at?: NamedCurve
  /** What it costs for reasons that only its kind of place knows. */
  bias: number
}

export const COST = {
  line: 6,
  /** For each px that it lacks of an ample gap to the curves. */
  crowding: 1,
  /** Right by another label. */
  huddle: 50,
  /** For each px more of figure, and for each that makes the figure shrink in its column. */
  wider: 0.25,
  taller: 0.1,
  excess: 2.5,
  /** For outgrowing a frame that is to scale. */
  offScale: 40,
  leader: 25,
  /** For a leader that crosses another or passes its start, and for one with no way out but through a text. */
  crossing: 90,
  throughText: 2000,
  /** For standing at another height than its peers. */
  uneven: 32,
}

/** The steps by which a kind of place marks down its worse candidates. */
export const BIAS = { slight: 5, marked: 12, strong: 25, severe: 50 }

/** Words on one line run together across a wider gap than lines do, so a gap across counts for this much of itself. */
const ALONG_LINE = 0.4

/** What a candidate costs, or `Infinity` if it is not allowed or costs `ceiling` or more. */
export function costOf(scene: Scene, candidate: Candidate, ceiling: number): number {
  const { label, ground, bias } = candidate
  const { leader } = label
  const box = boxOfLabel(label)
  let cost = bias + COST.line * label.block.lineCount + growthCost(scene, box)
  if (leader) cost += COST.leader + lengthOf(leader)
  if (cost >= ceiling || !scene.isFree(textBoxesOf(label))) return Infinity
  cost += curveCost(scene, candidate)
  if (cost < ceiling && leader) cost += obstacleCost(scene, leader, ceiling - cost)
  if (cost < ceiling) cost += neighbourCost(scene, candidate, box)
  return cost < ceiling && scene.curves.zoneAt(label.x, label.y) === ground ? cost : Infinity
}

function growthCost({ bounds, limits }: Scene, box: Box): number {
  const larger = union(bounds, box)
  const excess = Math.max(0, widthOf(larger) - Math.max(limits.width, widthOf(bounds)))
  return (
    COST.wider * (widthOf(larger) - widthOf(bounds)) +
    COST.taller * (heightOf(larger) - heightOf(bounds)) +
    COST.excess * excess +
    (limits.isInFrame?.(bounds) && !limits.isInFrame(larger) ? COST.offScale : 0)
  )
}

/** Labels close together read as one: a name and a text from furthest off, and most of all in the name's own set. */
function neighbourCost({ placed }: Scene, { label, ground, at }: Candidate, box: Box): number {
  const reach = at && at.group.mask & ground ? GAP.far : 2 * GAP.ample
  let cost = 0
  for (const other of placed) {
    const felt = gapBetween(box, other.box, ALONG_LINE)
    if (felt >= reach) continue
    const gap = gapBetween(box, other.box)
    const isMixed = (label.zone === undefined) !== (other.label.zone === undefined)
    const isTogether = other.ground === ground
    if (isMixed && isTogether) cost += gap < GAP.heading ? Infinity : COST.huddle * (1 - felt / reach)
    else if (isMixed || isTogether) cost += (COST.huddle / 2) * Math.max(0, 1 - (isTogether ? felt : gap) / GAP.ample)
  }
  return cost
}

function curveCost({ curves }: Scene, { label, margin, at }: Candidate): number {
  let gap = at ? GAP.far : 0
  let room = GAP.ample
  for (const box of at ? nameBoxesOf(label) : inkOf(label)) {
    const own = at ? gapTo(at.traces, box, GAP.far) : 0
    if (at && (own < GAP.tight || own >= GAP.far)) return Infinity
    gap = Math.min(gap, own)
    room = curves.clearance(box, own + room, at?.group.mask, own + margin) - own
    if (room < margin) return Infinity
  }
  return gap + COST.crowding * (GAP.ample - room)
}

const side = (a: Point, b: Point, c: Point): boolean => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
const cross = ([a, b]: Leader, [c, d]: Leader): boolean =>
  side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b)
const passes = ([a, b]: Leader, [x, y]: Point): boolean =>
  squareToSegment(a[0] - x, a[1] - y, b[0] - x, b[1] - y) < GAP.tight * GAP.tight

/** What the texts and the leaders in the way of a leader cost. It stops counting at `ceiling`. */
export function obstacleCost({ placed, leaders }: Scene, leader: Leader, ceiling: number): number {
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
