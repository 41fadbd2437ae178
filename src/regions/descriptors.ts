import { hypot } from '../numerics/elementary.js'
import type { Contour } from './contour.js'
import type { Arc, MarkedPoint, Track } from './marked-points.js'
import { boxesMeet, middleOf } from './strokes/stroke.js'

/**
 * Enters a contour in the zone descriptors of the arcs of `tracks` (regions-2016 Algorithms 3 to 5 and 8).
 *
 * A walk along a curve can only enter or leave the contour at a marked point on it (Observations 1 and 2), so one test
 * settles all the arcs from one such point to the next. The test also tells a crossing from a touch (§3.4). It is made
 * in the middle of the longest of those arcs, where rounding cannot sway it.
 */
export function enterContour(tracks: readonly Track[], contour: Contour, tolerance: number): void {
  const pass = countEnds(contour)
  const run: Arc[] = []
  let count = 0
  for (const track of tracks) {
    if (track.pass === pass || !boxesMeet(track.stroke.box, contour.box, tolerance)) continue
    for (const arc of track.arcs) {
      if (count > 0 && !continues(run[count - 1], arc, pass)) {
        enterRun(run, count, contour, pass, tolerance)
        count = 0
      }
      run[count++] = arc
    }
  }
  if (count > 0) enterRun(run, count, contour, pass, tolerance)
}

/** Starts a pass: stamps the contour's tracks and points, and counts the ends of its arcs at each point. */
function countEnds({ course }: Contour): object {
  const pass = {}
  for (const track of course) {
    track.pass = pass
    for (const { start, end } of track.arcs) {
      countEnd(start, pass)
      countEnd(end, pass)
    }
  }
  return pass
}

function countEnd(point: MarkedPoint, pass: object): void {
  point.count = point.pass === pass ? point.count + 1 : 1
  point.pass = pass
}

/** Whether two arcs share a point that is not on the contour. */
const continues = (last: Arc, { start, end }: Arc, pass: object): boolean =>
  (start.pass !== pass && (start === last.end || start === last.start)) ||
  (end.pass !== pass && (end === last.end || end === last.start))

function enterRun(run: readonly Arc[], count: number, contour: Contour, pass: object, tolerance: number): void {
  const arc = run[longestOf(run, count)]
  // Only an arc with both ends on the contour can run along it.
  if (arc.start.pass === pass && arc.end.pass === pass) enter(arc, sidesOf(arc, contour, tolerance), contour.bit)
  else {
    const { x, y } = middleOf(arc)
    if (contour.holds(x, y)) for (let i = 0; i < count; i++) run[i].left ^= contour.bit
  }
}

/** Enters a contour in the descriptors of its own arcs. Its inside only changes sides where it meets itself (§4.1). */
export function enterOwnContour(contour: Contour, tolerance: number): void {
  const { course, backward, bit } = contour
  if (contour.oval) {
    for (const arc of course[0].arcs) enter(arc, LEFT, bit)
    return
  }
  const pass = countEnds(contour)
  const run: Arc[] = []
  const senses: boolean[] = []
  const finishRun = (): void => {
    if (run.length === 0) return
    const longest = longestOf(run, run.length)
    const sides = sidesOf(run[longest], contour, tolerance)
    const swapped = sides === LEFT ? RIGHT : sides === RIGHT ? LEFT : sides
    for (let i = 0; i < run.length; i++) enter(run[i], senses[i] === senses[longest] ? sides : swapped, bit)
    run.length = senses.length = 0
  }
  for (let i = 0; i < course.length; i++) {
    const track = course[i]
    const { arcs } = track
    // A track that the contour runs along twice is entered once.
    if (track.pass !== pass) finishRun()
    else
      for (let j = 0; j < arcs.length; j++) {
        const arc = arcs[backward[i] ? arcs.length - 1 - j : j]
        if ((backward[i] ? arc.end : arc.start).count > 2) finishRun()
        run.push(arc)
        senses.push(backward[i])
      }
    track.pass = undefined
  }
  finishRun()
}

function longestOf(run: readonly Arc[], count: number): number {
  let longest = 0
  let most = 0
  for (let i = 0; i < count; i++) {
    const { stroke, from, to } = run[i]
    const size = (to - from) * (stroke.box.x1 - stroke.box.x0 + stroke.box.y1 - stroke.box.y0)
    if (size > most) {
      most = size
      longest = i
    }
  }
  return longest
}

const LEFT = 1
const RIGHT = 2

/** Which sides of an arc are inside a contour: `LEFT`, `RIGHT`, both or neither. */
function sidesOf(arc: Arc, contour: Contour, tolerance: number): number {
  const { x, y, dx, dy } = middleOf(arc)
  const step = tolerance / hypot(dx, dy)
  const left = contour.holds(x - step * dy, y + step * dx)
  const right = contour.holds(x + step * dy, y - step * dx)
  return (left ? LEFT : 0) | (right ? RIGHT : 0)
}

function enter(arc: Arc, sides: number, bit: bigint): void {
  if (sides & LEFT) arc.left ^= bit
  if (sides === LEFT || sides === RIGHT) arc.across ^= bit
}

/** Takes a contour's bit out of the descriptors, which merges the zones that it split (regions-2016 Algorithm 6). */
export function forget(tracks: readonly Track[], { bit }: Contour): void {
  const others = ~bit
  for (const { arcs } of tracks)
    for (const arc of arcs) {
      arc.left &= others
      arc.across &= others
    }
}
