// Coordinates are SVG's: x runs right and y runs down.

export type Point = readonly [x: number, y: number]

export interface Circle {
  kind: 'circle'
  x: number
  y: number
  r: number
}

export interface Ellipse {
  kind: 'ellipse'
  x: number
  y: number
  rx: number
  ry: number
  /** Degrees from the x axis to the `rx` axis, toward y. */
  angle: number
}

/** Closed, and it may cross itself. */
export interface Polygon {
  kind: 'polygon'
  points: readonly Point[]
}

/**
 * A closed chain of cubic Béziers, three points to each: its start and its two handles. It ends at the next start.
 * One whose handles are its ends is straight.
 */
export interface Spline {
  kind: 'spline'
  points: readonly Point[]
}

export type Shape = Circle | Ellipse | Polygon | Spline

/** The curves of each set. A point is in a set when it is inside an odd number of them. */
export type Drawing = readonly (readonly Shape[])[]

export interface Box {
  x0: number
  y0: number
  x1: number
  y1: number
}
