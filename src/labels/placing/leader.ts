import { boundsOfPoints } from '../../geometry/bounds.js'
import { grown, heightOf, meetsSegment, middleOf, widthOf } from '../../geometry/box.js'
import { clearanceAt, squareToSegment } from '../../geometry/clearance.js'
import { flattenPath } from '../../geometry/flatten.js'
import { crossingsAt } from '../../geometry/scan.js'
import type { Box, Point } from '../../geometry/shape.js'
import { pointTransform, type Similarity } from '../../geometry/transform.js'
import type { Piece } from '../../regions/reading.js'
import { OUTSIDE } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import type { Label, Leader, Scene } from '../scene/scene.js'
import { isStacked } from './false-headings.js'
import { boxAt, growthCost, LINE_COST, labelAt, type Normal, normalsOn } from './normals.js'

/** A point at which a leader may start, and the px of length that starting there is worse by. */
export interface Anchor {
  point: Point
  cost: number
}

/** The px between the drawing and a label on a leader. Each is tried when the nearer ones are taken. */
const GAPS = [12, 22, 34, 50, 70, 95]
const CROSSING_COST = 90
/** A name right by a count on a leader of its own reads as that count's heading. */
const STACKED_COST = 150
/** A leader within this many px of another's start seems to start there too. */
const GRAZE = 3
const GRAZING_COST = 40
/** Only a leader with no other way out runs through text. */
export const THROUGH_TEXT_COST = 2000
/** The chords across a piece on which anchors are sought. */
const CHORDS = 9
/** An anchor needs this share of the best one's clearance, and costs `RIM_COST` times the share that it lacks. */
const CLEAR_ENOUGH = 0.55
const RIM_COST = 60
/** The px between a label and any curve. */
const CLEARANCE = 6
/** What a px of gap costs on top of the leader's length, so that labels keep near the drawing. */
const GAP_COST = 0.3
/** Bounds on the search, which only large drawings reach. A short trace, in points, has a normal at each. */
const SEARCH = { usual: { dense: 60, stride: 1 }, crowded: { dense: 12, stride: 2 } }
const MANY_LEADERS = 40
const MOST_NORMALS = 600
const SHORT_TRACE = 24
const MOST_ANCHORS = 5

/** Points well inside a piece of a zone, however small or thin it is. */
export function anchorsIn({ outline, area }: Piece, toPx: Similarity): Anchor[] {
  const rough = boundsOfPoints(flattenPath(outline[0], Math.sqrt(area) / 10))
  const tolerance = area / (widthOf(rough) + heightOf(rough)) / 50
  const move = pointTransform(toPx)
  const rings = outline.map((path) => flattenPath(path, Math.max(tolerance, 1e-7 * widthOf(rough))).map(move))
  const box = boundsOfPoints(rings[0])
  const found: { point: Point; clearance: number }[] = []
  // Just off the axis of a circle, on which a browser can misjudge whether a point is inside.
  for (let chord = 0.505; chord < CHORDS; chord++) {
    const y = box.y0 + (heightOf(box) * chord) / CHORDS
    const xs = crossingsAt(rings, y)
    for (let i = 1; i < xs.length; i += 2) {
      const point: Point = [(xs[i - 1] + xs[i]) / 2, y]
      found.push({ point, clearance: clearanceAt(rings, point) })
    }
  }
  const most = Math.max(...found.map(({ clearance }) => clearance))
  return found
    .filter(({ clearance }) => clearance > CLEAR_ENOUGH * most)
    .map(({ point, clearance }) => ({ point, cost: RIM_COST * (1 - clearance / most) }))
}

function thinned(normals: Normal[], most: number): Normal[] {
  const stride = Math.ceil(normals.length / most)
  return normals.filter((_, i) => i % stride === 0)
}

/** Whether any label could stand off a normal. A long outline is mostly clefts, in which none can. */
function isOpen(scene: Scene, normal: Normal): boolean {
  const box = boxAt(normal, { width: 0, height: 0 }, GAPS[1])
  return scene.clearance(box, CLEARANCE, undefined, CLEARANCE) >= CLEARANCE
}

const normalsByScene = new WeakMap<Scene, Normal[]>()

/** Normals all round the drawing, facing out. */
export function outerNormals(scene: Scene): Normal[] {
  let normals = normalsByScene.get(scene)
  if (!normals) {
    const all: Normal[] = []
    for (const trace of scene.tracesRound(OUTSIDE))
      all.push(...normalsOn(trace, trace.right === OUTSIDE ? -1 : 1, trace.points.length < SHORT_TRACE ? 1 : 2))
    normals =
      all.length > MOST_NORMALS
        ? thinned(
            thinned(all, 2 * MOST_NORMALS).filter((one) => isOpen(scene, one)),
            MOST_NORMALS,
          )
        : all
    normalsByScene.set(scene, normals)
  }
  return normals
}

const side = (a: Point, b: Point, c: Point): boolean => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
const cross = ([a, b]: Leader, [c, d]: Leader): boolean =>
  side(a, b, c) !== side(a, b, d) && side(c, d, a) !== side(c, d, b)
const passes = ([a, b]: Leader, [x, y]: Point): boolean =>
  squareToSegment(a[0] - x, a[1] - y, b[0] - x, b[1] - y) < GRAZE * GRAZE
const isApart = (a: Leader, b: Leader, axis: number): boolean =>
  Math.abs(a[0][axis] + a[1][axis] - b[0][axis] - b[1][axis]) >
  Math.abs(a[0][axis] - a[1][axis]) + Math.abs(b[0][axis] - b[1][axis]) + 2 * GRAZE

function obstacleCost(scene: Scene, leader: Leader, budget: number): number {
  let cost = 0
  for (const text of scene.texts) {
    if (meetsSegment(text, leader)) cost += THROUGH_TEXT_COST
    if (cost >= budget) return cost
  }
  for (let i = 0; i < scene.leaders.length && cost < budget; i++) {
    const other = scene.leaders[i]
    if (isApart(leader, other, 0) || isApart(leader, other, 1)) continue
    if (cross(leader, other)) cost += CROSSING_COST
    else if (passes(leader, other[0]) || passes(other, leader[0])) cost += GRAZING_COST
  }
  return cost
}

/** From a point to the nearest part of a label, aimed at the middle of a line of it where it can be. */
function leaderTo(from: Point, box: Box): Leader {
  const inset = Math.min(8, widthOf(box) / 2, heightOf(box) / 2)
  const dx = Math.max(box.x0 + inset, Math.min(box.x1 - inset, from[0])) - from[0]
  const dy = Math.max(box.y0 + inset, Math.min(box.y1 - inset, from[1])) - from[1]
  const share = 1 - Math.min((inset + 2) / Math.abs(dx), inset / Math.abs(dy))
  return [from, [from[0] + share * dx, from[1] + share * dy]]
}

const distance = (a: Point, x: number, y: number): number => Math.sqrt((a[0] - x) ** 2 + (a[1] - y) ** 2)

const costTo = ({ point, cost }: Anchor, { x, y }: Normal): number => cost + distance(point, x, y)

function nearest(anchors: readonly Anchor[], normal: Normal): readonly Anchor[] {
  if (anchors.length <= MOST_ANCHORS) return anchors
  const ranked = anchors.map((anchor) => ({ anchor, cost: costTo(anchor, normal) })).sort((a, b) => a.cost - b.cost)
  return ranked.slice(0, MOST_ANCHORS).map(({ anchor }) => anchor)
}

/** The best leader from some anchors to a box, if one costs less than `limit`. */
function bestLeader(
  scene: Scene,
  anchors: readonly Anchor[],
  box: Box,
  limit: number,
): { leader: Leader; cost: number } | undefined {
  let best: { leader: Leader; cost: number } | undefined
  for (const anchor of anchors) {
    const leader = leaderTo(anchor.point, box)
    const budget = best?.cost ?? limit
    let cost = anchor.cost + lengthOf(leader)
    if (cost < budget) cost += obstacleCost(scene, leader, budget - cost)
    if (cost < budget) best = { leader, cost }
  }
  return best
}

/** The best place outside every set for a block on a leader from an anchor, if one costs less than `limit`. */
export function placeOnLeader(
  scene: Scene,
  anchors: readonly Anchor[],
  blocks: readonly Block[],
  limit = Infinity,
): Label | undefined {
  const ranked: { normal: Normal; bound: number }[] = []
  const normals = outerNormals(scene)
  const { dense, stride } = scene.leaders.length > MANY_LEADERS ? SEARCH.crowded : SEARCH.usual
  // Each leader begins at another normal, so that between them they use all.
  for (let i = scene.leaders.length % stride; i < normals.length; i += stride) {
    const normal = normals[i]
    let bound = limit
    for (const anchor of anchors) bound = Math.min(bound, costTo(anchor, normal))
    if (bound < limit) ranked.push({ normal, bound })
  }
  ranked.sort((a, b) => a.bound - b.bound)
  let best: Label | undefined
  let least = limit
  // Near normals are all tried, and far ones ever more sparsely.
  for (let i = 0; i < ranked.length && ranked[i].bound + GAPS[0] < least; i += 1 + Math.floor(i / dense)) {
    const { normal, bound } = ranked[i]
    let near: readonly Anchor[] | undefined
    for (const block of blocks)
      for (const gap of GAPS) {
        const box = boxAt(normal, block, gap)
        let base = GAP_COST * gap + LINE_COST * (block.lineCount - blocks[0].lineCount) + growthCost(scene, box)
        if (bound + gap + base >= least) break
        // Labels of several lines would run together without a clear gap.
        if (!scene.isFree(grown(box, block.lineCount > 1 ? 9 : 1))) continue
        if (scene.clearance(box, CLEARANCE, undefined, CLEARANCE) < CLEARANCE) {
          if (gap > GAPS[0]) break
          continue
        }
        if (isStacked(scene, box, block)) base += STACKED_COST
        near ??= nearest(anchors, normal)
        const found = bestLeader(scene, near, box, least - base)
        if (!found || scene.zoneAt(...middleOf(box)) !== OUTSIDE) continue
        const [x] = found.leader[1]
        least = base + found.cost
        best = labelAt(box, block, x < box.x0 + 9 ? 1 : x > box.x1 - 9 ? -1 : 0)
        best.leader = found.leader
      }
  }
  return best
}

export const lengthOf = ([from, to]: Leader): number => distance(from, to[0], to[1])
