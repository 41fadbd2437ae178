import { areaOf } from '../../geometry/area.js'
import { contains } from '../../geometry/contains.js'
import { pathOf } from '../../geometry/outline.js'
import type { Path, Segment } from '../../geometry/path.js'
import type { Drawing, Point, Shape } from '../../geometry/shape.js'
import { laneWidth } from '../../labels/scene/lanes.js'
import { hypot } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import { Groups } from '../../sets/groups.js'

/** A straight side of a set's shape. */
interface Side {
  set: number
  from: Point
  to: Point
  /** The unit normal toward the set. */
  inward: Point
  /** How far inward its stroke runs: in lanes at first, and then in px. */
  offset: number
}

/** Sides within this many px of one line lie on it. */
const ON_LINE = 1e-3
/** A corner so sharp that its mitre would be longer than this many offsets is cut short. */
const MITRE_LIMIT = 4

const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1]
const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]]
const plus = (a: Point, b: Point, times = 1): Point => [a[0] + times * b[0], a[1] + times * b[1]]

/**
 * For each of some sets whose shapes have straight sides, and that shares one, closed paths for its stroke. A side keeps
 * one lane from end to end, so that it stays straight and its corners are true.
 */
export function straightSideBySide(
  drawing: Drawing,
  sets: readonly number[],
  strokeWidth: number,
): Map<number, Path[]> {
  const areas = drawing.map((shapes) => sum(shapes.map(areaOf)))
  const outlines = sets
    .toSorted((a, b) => areas[b] - areas[a] || a - b)
    .flatMap((set) =>
      drawing[set].map((shape) => ({ set, path: pathOf(shape), sides: sidesOf(shape, set, drawing[set]) })),
    )
  const sharing = assignLanes(
    outlines.flatMap(({ sides }) => sides.flatMap((side) => side ?? [])),
    strokeWidth,
  )
  const pathsOf = (set: number): Path[] =>
    outlines.filter((outline) => outline.set === set).map(({ path, sides }) => shifted(path, sides))
  return new Map(sets.filter((set) => sharing.has(set)).map((set) => [set, pathsOf(set)]))
}

/** A side for each segment of a shape's path that is straight and has a length. */
function sidesOf(shape: Shape, set: number, all: readonly Shape[]): (Side | undefined)[] {
  const { start, segments } = pathOf(shape)
  return segments.map(({ kind, to }, i) => {
    const from = i ? segments[i - 1].to : start
    const length = hypot(...minus(to, from))
    if (kind !== 'line' || !length) return undefined
    const left: Point = [(from[1] - to[1]) / length, (to[0] - from[0]) / length]
    const probe = plus(plus(from, minus(to, from), 0.5), left, ON_LINE)
    const isLeft = all.filter((each) => contains(each, probe)).length % 2
    return { set, from, to, inward: isLeft ? left : minus([0, 0], left), offset: 0 }
  })
}

function runTogether(a: Side, b: Side): boolean {
  if (
    Math.abs(dot(minus(b.from, a.from), a.inward)) > ON_LINE ||
    Math.abs(dot(minus(b.to, a.from), a.inward)) > ON_LINE
  )
    return false
  const along: Point = [a.inward[1], -a.inward[0]]
  const [a0, a1, b0, b1] = [a.from, a.to, b.from, b.to].map((point) => dot(point, along))
  return Math.min(Math.max(a0, a1), Math.max(b0, b1)) - Math.max(Math.min(a0, a1), Math.min(b0, b1)) > ON_LINE
}

/**
 * Each side keeps to its own side of the line, and inside those of larger sets, which come first. Then each band is
 * centred on its line. Gives the sets that share any side.
 */
function assignLanes(sides: readonly Side[], strokeWidth: number): Set<number> {
  const bands = new Groups(sides.length)
  const sharing = new Set<number>()
  for (const [i, side] of sides.entries())
    for (const [k, other] of sides.entries()) {
      if (other.set === side.set || !runTogether(side, other)) continue
      bands.join(i, k)
      sharing.add(side.set)
      side.offset = Math.max(side.offset, dot(side.inward, other.inward) < 0 ? 0.5 : k < i ? other.offset + 1 : 0)
    }
  const senses = sides.map(({ inward }, i) => Math.sign(dot(inward, sides[bands.find(i)].inward)))
  const lanes = sides.map(({ offset }, i) => senses[i] * offset)
  for (const [i, side] of sides.entries()) {
    const band = lanes.filter((_, k) => bands.find(k) === bands.find(i))
    const [least, most] = [Math.min(...band), Math.max(...band)]
    side.offset = senses[i] * (lanes[i] - (least + most) / 2) * laneWidth(strokeWidth, most - least + 1)
  }
  return sharing
}

/** How the corner between two sides moves. */
function shiftOf(before: Side, after: Side): Point {
  const cos = dot(before.inward, after.inward)
  const squareSine = 1 - cos * cos
  if (squareSine < 1 / MITRE_LIMIT ** 2)
    return plus(plus([0, 0], before.inward, before.offset / 2), after.inward, after.offset / 2)
  const first = plus([0, 0], before.inward, (before.offset - cos * after.offset) / squareSine)
  return plus(first, after.inward, (after.offset - cos * before.offset) / squareSine)
}

/** A path with each side in its lane. A round corner moves with its sides. */
function shifted({ start, segments }: Path, sides: readonly (Side | undefined)[]): Path {
  const nearest = (i: number, step: number): Side => sides.at(i % sides.length) ?? nearest(i + step, step)
  const move = (point: Point, i: number, next: number): Point => plus(point, shiftOf(nearest(i, -1), nearest(next, 1)))
  const moved = segments.map((segment, i): Segment => {
    const to = move(segment.to, i, i + 1)
    return segment.kind === 'cubic'
      ? { kind: 'cubic', to, handles: [move(segment.handles[0], i, i), move(segment.handles[1], i, i)] }
      : { kind: 'line', to }
  })
  return { start: move(start, -1, 0), segments: moved }
}
