import type { Segment } from '../../geometry/path.js'
import type { Box, Point } from '../../geometry/shape.js'
import type { XY } from '../../numerics/vector.js'

/** A place on a stroke, and the derivative there by the stroke's parameter. */
export interface Place extends XY {
  dx: number
  dy: number
}

/** A whole ellipse, a line or a cubic Bézier. It does not cross itself, and its parameter runs from 0 to 1. */
export interface Stroke {
  /** It may be loose. */
  readonly box: Box
  at(t: number): Place
  /** The parameter of the nearest place to a point, or -1 if that is further than `tolerance`. */
  locate(point: XY, tolerance: number): number
  /** The signed area between a part of it and that part's chord. */
  bulge(from: number, to: number): number
  /** A part of it, which may run backward, as a step to `end`. */
  segment(from: number, to: number, end: Point): Segment
}

/** A stroke that is the zero level of a function, so that a point is on one side of it. */
export interface LevelStroke extends Stroke {
  /** The signed distance of a place from the stroke's whole line or ellipse, to first order. */
  level(place: Place): number
  /** How fast `level` grows as the place moves. */
  climb(place: Place): number
}

/** Is told of a point where two strokes meet, by its parameter on each. */
export type OnMeeting = (first: number, second: number) => void

export const boxesMeet = (a: Box, b: Box, gap: number): boolean =>
  a.x0 <= b.x1 + gap && b.x0 <= a.x1 + gap && a.y0 <= b.y1 + gap && b.y0 <= a.y1 + gap

export const boxHolds = (box: Box, x: number, y: number, gap: number): boolean =>
  x >= box.x0 - gap && x <= box.x1 + gap && y >= box.y0 - gap && y <= box.y1 + gap

/** The place halfway along a part of a stroke, by its parameter. */
export const middleOf = ({ stroke, from, to }: { stroke: Stroke; from: number; to: number }): Place =>
  stroke.at((from + to) / 2)
