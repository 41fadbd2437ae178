import { beziersOf } from '../../geometry/beziers.js'
import { reversePath } from '../../geometry/outline.js'
import type { Path, Segment } from '../../geometry/path.js'
import type { Point } from '../../geometry/shape.js'
import type { Lanes } from '../../labels/scene/lanes.js'
import type { Border } from '../../regions/reading.js'
import { type Bezier, partOf } from '../../regions/strokes/bezier.js'
import { has, setsOf } from '../../sets/zone.js'

/** A cubic Bézier of a set's curve, with the set on its left. */
interface Stretch {
  points: Bezier
  /** How far to the left its stroke runs, in px. */
  offset: number
  /** How many sets run along it. */
  lanes: number
}

/** The px over which a stroke moves from one lane to another. */
const MERGE = 14
const MITRE_LIMIT = 2

const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2)

/** Joins the stretches of borders end to start, into closed loops. */
function loopsOf(runs: Stretch[][]): Stretch[][] {
  const loops: Stretch[][] = []
  for (let loop = runs.pop(); loop; loop = runs.pop()) {
    for (;;) {
      const end = loop.at(-1)!.points[3]
      const gaps = runs.map((run) => distance(end, run[0].points[0]))
      const least = Math.min(...gaps)
      if (distance(end, loop[0].points[0]) <= least) break
      loop.push(...runs.splice(gaps.indexOf(least), 1)[0])
    }
    loops.push(loop)
  }
  return loops
}

/** Cuts a short piece off a long stretch where it changes lane, so that the rest of it stays on its true line. */
function withMerges(loop: readonly Stretch[]): Stretch[] {
  return loop.flatMap((stretch, i) => {
    const length = distance(stretch.points[0], stretch.points[3])
    const merges = (other: Stretch): boolean =>
      length > 3 * MERGE && other.offset !== stretch.offset && other.lanes >= stretch.lanes
    const first = merges(loop.at(i - 1)!) ? MERGE / length : 0
    const last = merges(loop[(i + 1) % loop.length]) ? 1 - (MERGE / length) * (1 - first) : 1
    const cuts = [...new Set([0, first, last, 1])]
    return cuts.slice(1).map((to, k) => ({ ...stretch, points: partOf(stretch.points, cuts[k], to) }))
  })
}

/** The unit normal to the left of the direction from `a` to the first of `others` that is elsewhere. */
function normalOf(a: Point, others: readonly Point[], sign: number): Point {
  const b = others.find((other) => distance(a, other) > 1e-9)
  const scale = b ? sign / distance(a, b) : 0
  return b ? [(a[1] - b[1]) * scale, (b[0] - a[0]) * scale] : [0, 0]
}

/** How the point between two stretches moves. The more crowded of them keeps its lane, and the other merges. */
function shiftBetween(before: Stretch, after: Stretch): Point {
  const offset =
    before.lanes === after.lanes
      ? (before.offset + after.offset) / 2
      : (before.lanes > after.lanes ? before : after).offset
  const u = normalOf(before.points[3], before.points.toReversed(), -1)
  const v = normalOf(after.points[0], after.points, 1)
  const mitre = offset / Math.max(1 + u[0] * v[0] + u[1] * v[1], 2 / MITRE_LIMIT ** 2)
  return [(u[0] + v[0]) * mitre, (u[1] + v[1]) * mitre]
}

function shifted(loop: readonly Stretch[]): Path {
  const shifts = loop.map((stretch, i) => shiftBetween(loop.at(i - 1)!, stretch))
  const nodes = loop.map(({ points: [[x, y]] }, i): Point => [x + shifts[i][0], y + shifts[i][1]])
  const segments = loop.map(({ points: [a, b, c, d] }, i): Segment => {
    const [from, to] = [nodes[i], nodes[(i + 1) % loop.length]]
    const scale = Math.min(2, distance(from, to) / (distance(a, d) || 1))
    const handle = (node: Point, old: Point, tip: Point): Point => [
      node[0] + scale * (tip[0] - old[0]),
      node[1] + scale * (tip[1] - old[1]),
    ]
    return { kind: 'cubic', to, handles: [handle(from, a, b), handle(to, d, c)] }
  })
  return { start: nodes[0], segments }
}

/** For each set that shares an edge, closed paths for its stroke, which there runs in a lane of its own. */
export function sideBySide(borders: readonly Border[], lanes: Lanes): Map<number, Path[]> {
  const setsAlong = borders.map(({ left, right }) => setsOf(left ^ right))
  const sharing = [...new Set(setsAlong.filter(({ length }) => length > 1).flat())].sort((a, b) => a - b)
  const runs = new Map(sharing.map((set): [number, Stretch[][]] => [set, []]))
  for (const [i, border] of borders.entries())
    for (const set of setsAlong[i]) {
      if (!runs.has(set)) continue
      const isLeft = has(border.left, set)
      const offset = (isLeft ? 1 : -1) * lanes.offsetOf(border, set)
      const cubics = beziersOf(isLeft ? border.path : reversePath(border.path))
      if (cubics.length) runs.get(set)!.push(cubics.map((points) => ({ points, offset, lanes: setsAlong[i].length })))
    }
  return new Map([...runs].map(([set, own]) => [set, loopsOf(own).map((loop) => shifted(withMerges(loop)))]))
}
