import { distance, type XY } from '../numerics/vector.js'
import { meet } from './strokes/meetings.js'
import { boxesMeet, type Stroke } from './strokes/stroke.js'

/**
 * A crossing point, a split point or an end of a stroke (regions-2016 §3). It marks the zones beside the arcs that end
 * at it. The end of an oval is the paper's pseudo-crossing point.
 */
export class MarkedPoint {
  readonly x: number
  readonly y: number
  /** The point that this one turned out to be. */
  mergedInto: MarkedPoint | undefined = undefined
  /** Scratch for one pass over the diagram: `count` holds while `pass` is that pass. */
  pass: object | undefined = undefined
  count = 0

  constructor({ x, y }: XY) {
    this.x = x
    this.y = y
  }
}

/** The part of a stroke between two marked points. Its descriptors have a bit for each contour. */
export interface Arc {
  readonly stroke: Stroke
  readonly from: number
  to: number
  start: MarkedPoint
  end: MarkedPoint
  /** The tracks that meet this one at `start`. */
  met: Track[]
  /** The zone descriptor of its left side. */
  left: bigint
  /** How that of its right side differs. */
  across: bigint
}

/** A stroke in a diagram, cut at its marked points. Contours that have the very same stroke share its track. */
export class Track {
  readonly arcs: Arc[]
  /** How often contours run along it. */
  uses = 0
  /** Their bits, each flipped once a use. */
  bits = 0n
  /** Whether its meetings are still to be found. */
  isNew = true
  /** Scratch: the last pass over the diagram that dealt with it. */
  pass: object | undefined = undefined

  constructor(
    readonly stroke: Stroke,
    isClosed: boolean,
  ) {
    const start = new MarkedPoint(stroke.at(0))
    const end = isClosed ? start : new MarkedPoint(stroke.at(1))
    this.arcs = [{ stroke, from: 0, to: 1, start, end, met: [], left: 0n, across: 0n }]
  }
}

/**
 * Marks the points where new tracks meet any track (regions-2016 Algorithms 1, 2 and 7). Both parts of an arc that is
 * cut keep its descriptors. Pairs come from a sweep over the boxes of `tracks`.
 */
export function markMeetings(tracks: Track[], tolerance: number): void {
  tracks.sort((a, b) => a.stroke.box.x0 - b.stroke.box.x0)
  let a = tracks[0]
  let b = a
  const report = (ta: number, tb: number): void => mark(a, ta, b, tb, 2 * tolerance)
  for (let i = 0; i < tracks.length; i++) {
    a = tracks[i]
    const { box } = a.stroke
    for (let j = i + 1; j < tracks.length; j++) {
      b = tracks[j]
      if (b.stroke.box.x0 > box.x1 + tolerance) break
      if ((a.isNew || b.isNew) && boxesMeet(box, b.stroke.box, tolerance)) meet(a.stroke, b.stroke, tolerance, report)
    }
  }
}

function mark(a: Track, ta: number, b: Track, tb: number, reach: number): void {
  const spot = a.stroke.at(ta)
  const i = arcAt(a, ta)
  const j = arcAt(b, tb)
  const onA = pointNear(a, i, ta, spot, reach, b)
  const onB = pointNear(b, j, tb, spot, reach, a)
  const point = onA ?? onB ?? new MarkedPoint(spot)
  if (!onA) cut(a, i, ta, point, b)
  if (!onB) cut(b, j, tb, point, a)
  else if (onB !== point) onB.mergedInto = point
}

function arcAt({ arcs }: Track, t: number): number {
  let low = 0
  for (let high = arcs.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1
    if (arcs[middle].from <= t) low = middle
    else high = middle - 1
  }
  return low
}

/** The end of an arc that a meeting falls on, if any, which then notes that it meets `other` too. */
function pointNear(
  { arcs }: Track,
  index: number,
  t: number,
  spot: XY,
  reach: number,
  other: Track,
): MarkedPoint | undefined {
  const arc = arcs[index]
  const isEarly = t - arc.from <= arc.to - t
  const point = isEarly ? arc.start : arc.end
  if (t !== arc.from && t !== arc.to && distance(point, spot) > reach) return undefined
  const next = isEarly ? index : index + 1
  if (next > 0 && next < arcs.length) arcs[next].met.push(other)
  return settled(point)
}

function cut({ arcs, stroke }: Track, index: number, t: number, point: MarkedPoint, other: Track): void {
  const arc = arcs[index]
  for (let i = arcs.length; i > index + 1; i--) arcs[i] = arcs[i - 1]
  const { to, end, left, across } = arc
  arcs[index + 1] = { stroke, from: t, to, start: point, end, met: [other], left, across }
  arc.to = t
  arc.end = point
}

function settled(point: MarkedPoint): MarkedPoint {
  while (point.mergedInto) point = point.mergedInto
  return point
}

/** Lets go of the points that were merged into others. */
export function settlePoints({ arcs }: Track): void {
  for (const arc of arcs) {
    arc.start = settled(arc.start)
    arc.end = settled(arc.end)
  }
}

/** Joins arcs at the points where only tracks that are out of use met this one (regions-2016 Algorithm 7). */
export function unmarkMeetings({ arcs }: Track): void {
  let count = 1
  for (let i = 1; i < arcs.length; i++) {
    const arc = arcs[i]
    if (arc.met.some(isUnused)) arc.met = arc.met.filter((track) => !isUnused(track))
    if (arc.met.length > 0) arcs[count++] = arc
    else join(arcs[count - 1], arc)
  }
  arcs.length = count
}

const isUnused = (track: Track): boolean => track.uses === 0

function join(arc: Arc, next: Arc): void {
  // A very short arc may have been taken to run along a curve that it only touches.
  if (next.to - next.from > arc.to - arc.from) {
    arc.left = next.left
    arc.across = next.across
  }
  arc.to = next.to
  arc.end = next.end
}
