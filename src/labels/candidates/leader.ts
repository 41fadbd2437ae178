import { boundsOfPoints } from '../../geometry/bounds.js'
import { boxAround, heightOf, widthOf } from '../../geometry/box.js'
import { clearanceAt } from '../../geometry/clearance.js'
import { flattenPath } from '../../geometry/flatten.js'
import { crossingsAt } from '../../geometry/scan.js'
import type { Box, Point } from '../../geometry/shape.js'
import { pointTransform, type Similarity } from '../../geometry/transform.js'
import { sum } from '../../numerics/sum.js'
import type { Piece } from '../../regions/reading.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import { isAlwaysCentred, type Leader } from '../label.js'
import { BIAS, COST, obstacleCost } from '../placing/cost.js'
import type { NamedCurve } from '../placing/named-curves.js'
import type { Search } from '../placing/placer.js'
import type { Curves } from '../scene/curves.js'
import type { Scene } from '../scene/scene.js'
import type { Normal, Trace } from '../scene/trace.js'
import { labelOff } from './beside.js'

/** A point at which a leader may start. */
export interface Anchor {
  point: Point
  bias: number
}

/** The px between the drawing and a label on a leader. */
const GAPS = [12, 22, 34, 50, 70, 95]
/** The chords across a piece on which anchors are sought, and the share of the best one's clearance that one needs. */
const CHORDS = 9
const CLEAR_ENOUGH = 0.55
/** The most anchors on a curve, those that are tried for one place, places round the drawing, and those tried in full. */
const MOST = { anchors: 24, tried: 3, normals: 500, dense: 40 }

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
    .map(({ point, clearance }) => ({ point, bias: BIAS.severe * (1 - clearance / most) }))
}

const lengthOfAll = (traces: readonly Trace[]): number => sum(traces.map(({ distances }) => distances.at(-1)!))

/** Points on a curve's stroke. The best are on no other curve, nor near one. */
export function anchorsOn(curves: Curves, { group, traces }: NamedCurve): Anchor[] {
  const spacing = lengthOfAll(traces) / MOST.anchors
  return traces.flatMap((trace) => {
    const offset = curves.lanes.offsetOf(trace, group.sets[0])
    return trace.normals(spacing).map(({ x, y, nx, ny }) => {
      const room = curves.clearance(boxAround(x, y, 0, 0), GAP.clear, trace.sets) / GAP.clear
      const bias = BIAS.severe * (1 - room + Number(trace.sets !== group.mask))
      return { point: [x + offset * nx, y + offset * ny] as const, bias }
    })
  })
}

const known = new WeakMap<readonly Trace[], Normal[]>()

/** Normals all round a zone, facing into it. A long outline is mostly clefts, in which no label can stand. */
function normalsInto(curves: Curves, zone: Zone): Normal[] {
  const traces = curves.round(zone)
  if (!known.has(traces)) {
    const spacing = Math.max(2 * GAP.clear, lengthOfAll(traces) / MOST.normals)
    const isOpen = ({ x, y, nx, ny }: Normal): boolean =>
      curves.clearance(boxAround(x + GAPS[1] * nx, y + GAPS[1] * ny, 0, 0), GAP.clear, OUTSIDE, GAP.clear) >= GAP.clear
    const all = traces.flatMap((trace) => trace.normals(spacing, trace.left === zone ? 1 : -1))
    known.set(traces, all.filter(isOpen))
  }
  return known.get(traces)!
}

/** From a point to the nearest part of a label, aimed at the middle of a line of it where it can be. */
function leaderTo(from: Point, box: Box): Leader {
  const inset = Math.min(GAP.ample / 2, widthOf(box) / 2, heightOf(box) / 2)
  const dx = Math.max(box.x0 + inset, Math.min(box.x1 - inset, from[0])) - from[0]
  const dy = Math.max(box.y0 + inset, Math.min(box.y1 - inset, from[1])) - from[1]
  const share = 1 - Math.min((inset + 2) / Math.abs(dx), inset / Math.abs(dy))
  return [from, [from[0] + share * dx, from[1] + share * dy]]
}

/** To a box from the first of some anchors that has nothing in its way, or else from the one that has least. */
function bestLeader(scene: Scene, anchors: readonly Anchor[], box: Box): { leader: Leader; bias: number } {
  let best: { leader: Leader; bias: number } | undefined
  let least = Infinity
  for (let i = 0; i < anchors.length && least > 0; i++) {
    const leader = leaderTo(anchors[i].point, box)
    const cost = obstacleCost(scene, leader, least)
    if (cost >= least) continue
    best = { leader, bias: anchors[i].bias }
    least = cost
  }
  return best!
}

/** The places in `ground` for a label on a leader from one of some anchors, which lie in `zone` or else on a curve. */
export function offerOnLeader(
  search: Search,
  anchors: readonly Anchor[],
  blocks: readonly Block[],
  ground: Zone,
  zone?: Zone,
): void {
  const { scene } = search
  const costTo = ({ point, bias }: Anchor, { x, y }: Normal): number =>
    bias + Math.sqrt((point[0] - x) ** 2 + (point[1] - y) ** 2)
  const ranked = normalsInto(scene.curves, ground)
    .map((normal) => ({ normal, least: anchors.reduce((min, one) => Math.min(min, costTo(one, normal)), Infinity) }))
    .filter(({ least }) => search.affords(COST.leader + least))
    .sort((a, b) => a.least - b.least)
  // Near places are all tried, and far ones ever more sparsely, the sooner the more leaders there are.
  const dense = MOST.dense / (1 + scene.leaders.length / MOST.dense) ** 2
  for (let i = 0; i < ranked.length; i += 1 + Math.floor(i / dense)) {
    const { normal, least } = ranked[i]
    if (!search.affords(COST.leader + least + GAPS[0])) return
    let nearest: Anchor[] | undefined
    for (const block of blocks)
      for (const gap of GAPS) {
        if (!search.affords(COST.leader + least + gap, block)) break
        const { x, y } = labelOff(normal, block, gap)
        const box = boxAround(x, y, block.width, block.height)
        if (!scene.isFree([box])) continue
        nearest ??= anchors.toSorted((a, b) => costTo(a, normal) - costTo(b, normal)).slice(0, MOST.tried)
        const { leader, bias } = bestLeader(scene, nearest, box)
        const side = isAlwaysCentred(block) ? 0 : (leader[1][0] - x) / Math.max(1, block.width / 2 - 2 * GAP.clear)
        const align = Math.abs(side) < 1 ? 'middle' : side < 0 ? 'start' : 'end'
        const label = { block, x, y, align, zone, leader } as const
        // Of places along one line, that which the leader meets in the middle looks best.
        if (search.consider({ label, ground, margin: GAP.clear, bias: bias + Math.min(1, Math.abs(side)) })) break
      }
  }
}
