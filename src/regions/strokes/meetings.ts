import { cubicTurns } from '../../geometry/cubic.js'
import { DEGREE } from '../../geometry/ellipse.js'
import { atan2, hypot } from '../../numerics/elementary.js'
import { harmonicRoots } from '../../numerics/roots.js'
import { Cubic, radialTurns } from './bezier.js'
import { meetCubics } from './cubic-meetings.js'
import { Line } from './line.js'
import { Oval, parameterOf } from './oval.js'
import type { LevelStroke, OnMeeting, Stroke } from './stroke.js'

/**
 * Finds the crossing points and the split points of two strokes (regions-2016 §2.1). Where the strokes stay within
 * `tolerance` of each other they are taken to touch once, or to run together from an end of one to an end of either.
 */
export function meet(a: Stroke, b: Stroke, tolerance: number, report: OnMeeting): void {
  if (a instanceof Oval && b instanceof Oval && meetCircles(a, b, tolerance, report)) return
  if (a instanceof Cubic && b instanceof Cubic) meetCubics(a, b, tolerance, report)
  else if (rank(a) <= rank(b)) meetLevel(a, b as Line | Oval, tolerance, report)
  else meetLevel(b, a as Line | Oval, tolerance, (tb, ta) => report(ta, tb))
}

/** The stroke of lower rank is walked along. Of two ovals that is the smaller, on which rounding moves a point less. */
const rank = (stroke: Stroke): number =>
  stroke instanceof Oval ? stroke.ellipse.rx + stroke.ellipse.ry : stroke instanceof Line ? -1 : -2

/** The closed form for two circles that clearly cross or clearly do not. Tells whether it applied. */
function meetCircles({ ellipse: a }: Oval, { ellipse: b }: Oval, tolerance: number, report: OnMeeting): boolean {
  if (a.rx !== a.ry || b.rx !== b.ry) return false
  const distance = hypot(b.x - a.x, b.y - a.y)
  const sum = a.rx + b.rx
  const difference = Math.abs(a.rx - b.rx)
  const depth = Math.min(sum - distance, distance - difference)
  if (depth <= tolerance) return depth < -tolerance
  const half = Math.sqrt((sum + distance) * (sum - distance) * (distance + difference) * (distance - difference))
  const skew = (a.rx - b.rx) * sum
  const spreadA = atan2(half, distance * distance + skew)
  const spreadB = atan2(half, distance * distance - skew)
  const heading = atan2(b.y - a.y, b.x - a.x)
  const towardB = heading - a.angle * DEGREE
  const towardA = heading + Math.PI - b.angle * DEGREE
  report(parameterOf(towardB + spreadA), parameterOf(towardA - spreadB))
  report(parameterOf(towardB - spreadA), parameterOf(towardA + spreadB))
  return true
}

/** A place on the walked stroke: an end of either stroke, or a turn toward or away from the other. */
interface Stop {
  t: number
  isEnd: boolean
}

/** Between two stops `a` crosses `b` at most once, and it can only touch `b` at a stop. */
function meetLevel(a: Stroke, b: Line | Oval, tolerance: number, report: OnMeeting): void {
  const stops: Stop[] = [{ t: 0, isEnd: true }]
  for (const t of turnsOf(a, b)) addStop(stops, t, false)
  for (let end = b instanceof Oval ? 0 : 1; end >= 0; end--) {
    const t = a.locate(b.at(end), tolerance)
    if (t >= 0) {
      report(t, end)
      addStop(stops, t, true)
    }
  }
  stops.push({ t: 1, isEnd: true })

  const reportAt = (t: number): void => {
    const other = b.locate(a.at(t), tolerance)
    if (other >= 0) report(t, other)
  }
  let before = 0
  // A run of stops that are all on `b` is one contact: the ends in it stand for it, or else its first turn.
  let touch = -1
  for (let i = 0; i < stops.length; i++) {
    const { t, isEnd } = stops[i]
    let level = b.level(a.at(t))
    if (Math.abs(level) <= tolerance) {
      level = 0
      if (isEnd) touch = -1
      else if (before !== 0) touch = t
      if (i === 0 || i === stops.length - 1) reportAt(t)
    } else if (touch >= 0) {
      reportAt(touch)
      touch = -1
    } else if (level * before < 0) reportAt(crossingOf(a, b, [stops[i - 1].t, t], [before, level], tolerance))
    before = level
  }
}

function addStop(stops: Stop[], t: number, isEnd: boolean): void {
  let i = stops.length
  for (; stops[i - 1].t > t; i--) stops[i] = stops[i - 1]
  stops[i] = { t, isEnd }
}

/** Newton's method within a bracket, which is halved whenever a step would leave it. */
function crossingOf(
  a: Stroke,
  b: LevelStroke,
  [low, high]: number[],
  [before, after]: number[],
  tolerance: number,
): number {
  let t = low + ((high - low) * before) / (before - after)
  for (let step = 0; step < 60; step++) {
    const place = a.at(t)
    const level = b.level(place)
    if (level * before > 0) low = t
    else high = t
    const next = t - level / b.climb(place)
    const inside = next >= low && next <= high
    if (Math.abs(level) < tolerance / 32) return inside ? next : t
    t = inside ? next : (low + high) / 2
  }
  return t
}

const angles = new Float64Array(4)

/** The parameters at which `a` turns toward or away from `b`. */
function turnsOf(a: Stroke, b: Line | Oval): number[] {
  if (b instanceof Line) {
    if (!(a instanceof Cubic)) return []
    const [p0, p1, p2, p3] = a.points.map(([x, y]) => (y - a.points[0][1]) * b.dx - (x - a.points[0][0]) * b.dy)
    return cubicTurns(p0, p1, p2, p3)
  }
  if (a instanceof Oval) return ovalTurns(a, b)
  const { points } = a as Line | Cubic
  const us = points.map(([x, y]) => b.u(x - b.ellipse.x, y - b.ellipse.y))
  const vs = points.map(([x, y]) => b.v(x - b.ellipse.x, y - b.ellipse.y))
  if (a instanceof Cubic) return radialTurns(us, vs)
  const du = us[1] - us[0]
  const dv = vs[1] - vs[0]
  const t = -(us[0] * du + vs[0] * dv) / (du * du + dv * dv)
  return t > 0 && t < 1 ? [t] : []
}

function ovalTurns({ ellipse: a, cos, sin }: Oval, b: Oval): number[] {
  // Where b is the unit circle, a is (u, v) + (cu, cv) cos t + (su, sv) sin t.
  const u = b.u(a.x - b.ellipse.x, a.y - b.ellipse.y)
  const v = b.v(a.x - b.ellipse.x, a.y - b.ellipse.y)
  const cu = a.rx * b.u(cos, sin)
  const cv = a.rx * b.v(cos, sin)
  const su = a.ry * b.u(-sin, cos)
  const sv = a.ry * b.v(-sin, cos)
  const stretch = (su * su + sv * sv - cu * cu - cv * cv) / 2
  const count = harmonicRoots(0, u * su + v * sv, -u * cu - v * cv, cu * su + cv * sv, stretch, angles)
  const turns: number[] = []
  for (let i = 0; i < count; i++) turns.push(parameterOf(angles[i]))
  return turns
}
