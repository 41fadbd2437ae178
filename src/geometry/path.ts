import type { Ellipse, Point } from './shape.js'

/** One step of a path, from where the last one ended. */
export type Segment =
  | { kind: 'line'; to: Point }
  /** Along `ellipse` from its parameter `from` through `sweep`, both in radians. */
  | { kind: 'arc'; to: Point; ellipse: Ellipse; from: number; sweep: number }
  | { kind: 'cubic'; to: Point; handles: readonly [Point, Point] }

export interface Path {
  start: Point
  segments: readonly Segment[]
}
