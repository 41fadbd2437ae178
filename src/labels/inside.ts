import { crossingsAt } from '../geometry/scan.js'
import type { Box, Point } from '../geometry/shape.js'
import { setsOf, type Zone } from '../sets/zone.js'
import type { Block } from './block.js'
import { depthOf, middleOf, moved, union, widthOf } from './boxes.js'
import { type Label, type Scene, type Trace, textBoxesOf } from './scene.js'
import type { Group } from './wording.js'

/** More px than this between text and curve is no better. */
const AMPLE = 14
/** The px of clearance that one line fewer is worth. */
const LINE_COST = 4
/** On the name of a set that holds others, their curves push this many times as hard as its own. */
const FOREIGN = 12
/** The logarithm of how much such a name prefers the top of its zone to the bottom. */
const LIFT = 3
/** The px between text and curve that a label keeps when it is moved for the sake of neatness. */
const ENOUGH = 5
/** Labels within this many px of lining up are made to. */
const NEARLY = 5
const OFF_CENTRE = 22
/** A label goes to its zone's centre of gravity if the pressure there is at most this many times the least. */
const WAIST = 25
const MOST_MOVES = 80
/** With this many px to spare across its zone, the outline of a block's lines no longer matters, only their box. */
const ROOMY = 24

/** Triples of x, y and weight, along a zone's outline, at most `longest` of its points apart. */
function chargesOf(traces: readonly Trace[], longest: number, own: Group | undefined): number[] {
  const charges: number[] = []
  for (const { points, left, right } of traces) {
    const weight = own && !((left ^ right) & own.mask) ? FOREIGN : 1
    // Even steps, so that a symmetric outline pushes symmetrically.
    const steps = Math.ceil((points.length - 1) / longest)
    for (let i = 0; i < steps; i++) {
      const a = points[Math.round((i * (points.length - 1)) / steps)]
      const b = points[Math.round(((i + 1) * (points.length - 1)) / steps)]
      const dx = b[0] - a[0]
      const dy = b[1] - a[1]
      charges.push(a[0] + dx / 2, a[1] + dy / 2, weight * Math.sqrt(dx * dx + dy * dy))
    }
  }
  return charges
}

/**
 * How hard the outline pushes on a block: the sum of its length over the fourth power of its distance. Unlike the
 * least distance this is smooth and has no ridges, so its minimum is where the eye puts the middle. It stops
 * counting at `enough`.
 */
function pressure(charges: readonly number[], ink: readonly Box[], x: number, y: number, enough: number): number {
  let sum = 0
  for (let i = 0; i < charges.length && sum < enough; i += 3) {
    const px = charges[i] - x
    const py = charges[i + 1] - y
    let square = Infinity
    for (let k = 0; k < ink.length; k++) {
      const box = ink[k]
      const dx = px < box.x0 ? box.x0 - px : px > box.x1 ? px - box.x1 : 0
      const dy = py < box.y0 ? box.y0 - py : py > box.y1 ? py - box.y1 : 0
      if (dx * dx + dy * dy < square) square = dx * dx + dy * dy
    }
    sum += charges[i + 2] / ((square + 6) * (square + 6))
  }
  return sum
}

/** From a zone's horizontal chords: points spread over it, its centre of gravity, and its usual breadth. */
function survey(traces: readonly Trace[], box: Box): { seeds: Point[]; centroid: Point; breadth: number } {
  const polylines = traces.map(({ corners }) => corners)
  const rows = Math.min(25, 3 + 2 * Math.floor(depthOf(box) / 40))
  const seeds: Point[] = []
  let length = 0
  let chords = 0
  let sumX = 0
  let sumY = 0
  for (let row = 0.5; row < rows; row++) {
    const y = box.y0 + (depthOf(box) * row) / rows
    const xs = crossingsAt(polylines, y)
    for (let i = 1; i < xs.length; i += 2) {
      const chord = xs[i] - xs[i - 1]
      const count = chord > 90 ? 3 : 1
      for (let k = 0.5; k < count; k++) seeds.push([xs[i - 1] + (chord * k) / count, y])
      length += chord
      chords++
      sumX += chord * (xs[i] - chord / 2)
      sumY += chord * y
    }
  }
  return { seeds, centroid: [sumX / length, sumY / length], breadth: Math.min(depthOf(box), length / chords) }
}

/** The cost of a place, or any number from `enough` up. */
type Cost = (x: number, y: number, enough?: number) => number

function descend(cost: Cost, seeds: readonly Point[]): Point {
  let [x, y] = seeds[0]
  let least = Infinity
  // The middle rows tend to be best, and a good start cuts the others short.
  for (let k = 0; k < seeds.length; k++) {
    const i = (k + (seeds.length >> 1)) % seeds.length
    // Seeds come from the top down, and of two places that are about as good, the upper one is read first.
    const bias = 1 + i / seeds.length
    const value = bias * cost(seeds[i][0], seeds[i][1], least / bias)
    if (value >= least * (1 - 1e-12)) continue
    least = value
    x = seeds[i][0]
    y = seeds[i][1]
  }
  least = cost(x, y)
  let dx = 6
  let dy = 0
  for (let failures = 0, moves = 0; Math.abs(dx + dy) > 0.5 && moves < MOST_MOVES; moves++) {
    const value = cost(x + dx, y + dy)
    if (value < least) {
      least = value
      x += dx
      y += dy
      failures = 0
      continue
    }
    // A quarter turn, with half the step once every way has failed.
    const scale = ++failures % 4 ? 1 : 0.4
    const turned = dx
    dx = -dy * scale
    dy = turned * scale
  }
  return [x, y]
}

/** The px between a block and the nearest curve, or less than none if it is not in the zone or meets other text. */
function roomAt(scene: Scene, zone: Zone, block: Block, [x, y]: Point): number {
  const clearance = block.ink.reduce((least, line) => scene.clearance(moved(line, x, y), least), AMPLE)
  return clearance > 0 && scene.zoneAt(x, y) === zone && textBoxesOf(block, x, y).every((text) => scene.isFree(text))
    ? clearance
    : -1
}

/** A place moved into line with the labels that it nearly lines up with, if there are any. */
function inLine({ labels }: Scene, block: Block, [x, y]: Point): Point | undefined {
  const above = labels.find((label) => Math.abs(label.x - x) < NEARLY)
  const beside = labels.find((label) => Math.abs(label.y - y) < NEARLY && label.block.height === block.height)
  return (above ?? beside) && [above?.x ?? x, beside?.y ?? y]
}

/** Whether a zone is all of a circle or an ellipse, whose middle needs no search. */
const isWholeOval = ({ drawing }: Scene, [{ left, right }, ...others]: readonly Trace[]): boolean =>
  !others.length && left !== right && drawing[setsOf(left ^ right)[0]].every((shape) => 'x' in shape)

const scoreOf = (block: Block, clearance: number): number => clearance - LINE_COST * block.ink.length

/** The best of some blocks at one place. */
function placeCentred(
  scene: Scene,
  zone: Zone,
  blocks: readonly Block[],
  margin: number,
  place: Point,
): Label | undefined {
  const [best] = blocks
    .map((block) => ({ block, clearance: roomAt(scene, zone, block, place) }))
    .filter(({ clearance }) => clearance >= margin)
    .sort((a, b) => scoreOf(b.block, b.clearance) - scoreOf(a.block, a.clearance))
  return best && { block: best.block, x: place[0], y: place[1], align: 'middle', zone }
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
  const box = traces.map((trace) => trace.box).reduce(union)
  const fitting = blocks.filter(({ width, height }) => width < widthOf(box) && height < depthOf(box) + 4)
  if (!fitting.length) return undefined
  const centred = isWholeOval(scene, traces) ? placeCentred(scene, zone, fitting, margin, middleOf(box)) : undefined
  if (centred) return centred
  const { seeds, centroid, breadth } = survey(traces, box)
  if (!seeds.length) return undefined
  // The further the outline is from the text, the fewer points stand for it.
  const slack = breadth - Math.max(fitting[0].width, fitting[0].height)
  const charges = chargesOf(traces, Math.max(2, Math.min(12, Math.floor(slack / 6))), own)
  const lift = own ? LIFT / depthOf(box) : 0
  let best: Label | undefined
  let bestScore = -Infinity
  for (const block of fitting) {
    if (scoreOf(block, AMPLE) <= bestScore) break
    const ink = slack > ROOMY ? [block.ink.reduce(union)] : block.ink
    const cost: Cost = (x, y, enough = Infinity) => {
      const factor = lift ? Math.exp(lift * (y - box.y0)) : 1
      return factor * pressure(charges, ink, x, y, enough / factor)
    }
    const isEasy = !own && slack > ROOMY && roomAt(scene, zone, block, centroid) >= AMPLE
    let place = descend(cost, isEasy ? [centroid] : seeds)
    const clearance = roomAt(scene, zone, block, place)
    const score = scoreOf(block, clearance)
    if (clearance < margin || score <= bestScore) continue
    // A zone with a waist is roomiest at its ends, but a label looks right in the middle.
    const isOffCentre = !own && Math.hypot(centroid[0] - place[0], centroid[1] - place[1]) > OFF_CENTRE
    if (isOffCentre && cost(...centroid) < WAIST * cost(...place) && roomAt(scene, zone, block, centroid) >= ENOUGH)
      place = centroid
    // The crescent above a nested set is nearly as roomy all along, so its name has to be put on the axis.
    const axis = middleOf(box)[0]
    const neat: Point | undefined =
      own && Math.abs(axis - place[0]) < OFF_CENTRE ? [axis, place[1]] : inLine(scene, block, place)
    if (neat && roomAt(scene, zone, block, neat) >= Math.min(clearance, ENOUGH)) place = neat
    best = { block, x: place[0], y: place[1], align: 'middle', zone }
    bestScore = score
  }
  return best ?? (own && placeInside(scene, zone, blocks, margin))
}
