import { heightOf, middleOf, moved, union, widthOf } from '../../geometry/box.js'
import type { Box, Point } from '../../geometry/shape.js'
import { exp, hypot } from '../../numerics/elementary.js'
import type { Group } from '../../sets/equal.js'
import type { Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { type Label, type Scene, textBoxesOf } from '../scene/scene.js'
import { boxRound, type Trace } from '../scene/trace.js'
import { survey } from './chords.js'
import { type Cost, chargesOf, descend, pressure } from './pressure.js'
import { mayFit, twoCirclesOf } from './two-circles.js'

/** More px than this between text and curve is no better. */
const AMPLE = 14
/** The px of clearance that one line fewer is worth. */
const LINE_COST = 4
/** The logarithm of how much the name of a set that holds others prefers the top of its zone to the bottom. */
const LIFT = 3
/** The px between text and curve that a label keeps when it is moved for the sake of neatness. */
export const ENOUGH = 5
/** Labels within this many px of lining up are made to. */
const NEARLY = 5
const OFF_CENTRE = 22
/** A label goes to its zone's centre of gravity if the pressure there is at most this many times the least. */
const WAIST = 25
/** With this many px to spare across its zone, the outline of a block's lines no longer matters, only their box. */
const ROOMY = 24
/** The px between the points that stand for an outline: the least, the most, and for each px that the text has to spare. */
const CHARGES = { closest: 9, furthest: 44, forSlack: 0.6 }
/** The px by which a block is higher than its ink. */
const LEADING = 4
/** The px by which a box's round corner cuts into it. */
const ROUND_CORNER = 3

/**
 * The px between a block and the nearest curve, or less than none if it is not in the zone or meets other text. Room of
 * up to `useless` px counts as none.
 */
export function roomAt(scene: Scene, zone: Zone, block: Block, x: number, y: number, useless = 0): number {
  let clearance = AMPLE
  for (const line of block.ink) {
    clearance = scene.clearance(moved(line, x, y), clearance)
    if (clearance <= useless) return -1
  }
  if (scene.zoneAt(x, y) !== zone) return -1
  for (const text of textBoxesOf(block, x, y)) if (!scene.isFree(text)) return -1
  return clearance
}

/** A place moved into line with the labels that it nearly lines up with, if there are any. */
function inLine({ labels }: Scene, block: Block, [x, y]: Point): Point | undefined {
  const above = labels.find((label) => Math.abs(label.x - x) < NEARLY)
  const beside = labels.find((label) => Math.abs(label.y - y) < NEARLY && label.block.height === block.height)
  return (above ?? beside) && [above?.x ?? x, beside?.y ?? y]
}

/** Whether a trace keeps to the sides of a box, but for round corners. */
const runsRound = ({ corners }: Trace, box: Box): boolean =>
  corners.every(([x, y]) => Math.min(x - box.x0, box.x1 - x, y - box.y0, box.y1 - y) < ROUND_CORNER)

const scoreOf = (block: Block, clearance: number): number => clearance - LINE_COST * block.lineCount

/** The best of some blocks at one place. */
function placeCentred(
  scene: Scene,
  zone: Zone,
  blocks: readonly Block[],
  margin: number,
  place: Point,
): Label | undefined {
  let best: Block | undefined
  let bestScore = -Infinity
  for (const block of blocks) {
    if (scoreOf(block, AMPLE) <= bestScore) break
    const clearance = roomAt(scene, zone, block, place[0], place[1])
    if (clearance < margin || scoreOf(block, clearance) <= bestScore) continue
    best = block
    bestScore = scoreOf(block, clearance)
  }
  return best && { block: best, x: place[0], y: place[1], align: 'middle', zone }
}

/** A block where a lens or a crescent is thickest, if it has so much room there that a search would gain next to nothing. */
function placeInBelly(scene: Scene, zone: Zone, blocks: readonly Block[], middle: Point): Label | undefined {
  const [block] = blocks
  const [x, y] = inLine(scene, block, middle) ?? middle
  // Another way to wrap it would need more room than this by the worth of a line.
  const wanted = blocks.length > 1 ? AMPLE - LINE_COST : ENOUGH
  return roomAt(scene, zone, block, x, y) >= wanted ? { block, x, y, align: 'middle', zone } : undefined
}

/**
 * The best of some blocks at its best place in a zone, if one keeps `margin` px from the curves. With `own`, it is the
 * name of a set that holds others, and goes to the top, near its own curve.
 */
export function placeInside(
  scene: Scene,
  zone: Zone,
  blocks: readonly Block[],
  margin: number,
  own?: Group,
): Label | undefined {
  const traces = scene.tracesRound(zone)
  const box = boxRound(traces)
  const circles = twoCirclesOf(traces)
  const fitting = blocks.filter(
    (block) =>
      block.width + 2 * margin < widthOf(box) &&
      block.height + 2 * margin < heightOf(box) + LEADING &&
      (!circles || mayFit(circles, block, margin)),
  )
  if (!fitting.length) return undefined
  // The middle of a circle, an ellipse or a box needs no search.
  const isPlain = (traces.length === 1 && traces[0].isOval) || (!own && traces.every((trace) => runsRound(trace, box)))
  const centred = isPlain && placeCentred(scene, zone, fitting, margin, middleOf(box))
  if (centred) return centred
  const inBelly = !own && circles?.belly && placeInBelly(scene, zone, fitting, circles.belly)
  if (inBelly) return inBelly
  const { seeds, centroid, breadth } = survey(traces, box, fitting[fitting.length - 1].width)
  if (!seeds.length) return undefined
  // The further the outline is from the text, the fewer points stand for it.
  const slack = breadth - Math.max(fitting[0].width, fitting[0].height)
  const charges = chargesOf(
    traces,
    Math.max(CHARGES.closest, Math.min(CHARGES.furthest, CHARGES.forSlack * slack)),
    own,
  )
  const lift = own ? LIFT / heightOf(box) : 0
  let best: Label | undefined
  let bestScore = -Infinity
  for (const block of fitting) {
    if (scoreOf(block, AMPLE) <= bestScore) break
    const ink = slack > ROOMY ? [block.ink.reduce(union)] : block.ink
    const cost: Cost = (x, y, enough = Infinity) => {
      const factor = lift ? exp(lift * (y - box.y0)) : 1
      return factor * pressure(charges, ink, x, y, enough / factor)
    }
    const isEasy = !own && slack > ROOMY && roomAt(scene, zone, block, centroid[0], centroid[1]) >= AMPLE
    let place = descend(cost, isEasy ? [centroid] : seeds, slack > ROOMY)
    const clearance = roomAt(scene, zone, block, place[0], place[1])
    const score = scoreOf(block, clearance)
    if (clearance < margin || score <= bestScore) continue
    // A zone with a waist is roomiest at its ends, but a label looks right in the middle.
    const isOffCentre = !own && hypot(centroid[0] - place[0], centroid[1] - place[1]) > OFF_CENTRE
    if (
      isOffCentre &&
      cost(...centroid) < WAIST * cost(...place) &&
      roomAt(scene, zone, block, centroid[0], centroid[1]) >= ENOUGH
    )
      place = centroid
    // The crescent above a nested set is nearly as roomy all along, so its name has to be put on the axis.
    const axis = middleOf(box)[0]
    const neat: Point | undefined =
      own && Math.abs(axis - place[0]) < OFF_CENTRE ? [axis, place[1]] : inLine(scene, block, place)
    if (neat && roomAt(scene, zone, block, neat[0], neat[1]) >= Math.min(clearance, ENOUGH)) place = neat
    best = { block, x: place[0], y: place[1], align: 'middle', zone }
    bestScore = score
  }
  return best ?? (own && placeInside(scene, zone, blocks, margin))
}
