import { boundsOf, boundsOfPoints } from '../../geometry/bounds.js'
import { squareToPoint, union } from '../../geometry/box.js'
import { pointOnEllipse, TURN } from '../../geometry/ellipse.js'
import { flattenPath } from '../../geometry/flatten.js'
import type { Path } from '../../geometry/path.js'
import type { Box, Ellipse, Point } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import type { Zone } from '../../sets/zone.js'

/** The px between the points that stand for a slanted line. */
const SPACING = 4
const FLATNESS = 0.25
/** A trace of this many corners is worth skipping along. */
const LONG = 12

/** A point on a trace, with the unit normal toward one of its sides. It stands for `length` px of the trace. */
export interface Normal {
  x: number
  y: number
  nx: number
  ny: number
  length: number
  trace: Trace
}

/** A border in px, as labels have to keep clear of it. Most are on circles, which seldom need their points. */
export class Trace {
  readonly left: Zone
  readonly right: Zone
  /** The sets whose curves run along it. */
  readonly sets: Zone
  readonly box: Box
  /** Whether it is all of a circle or an ellipse. */
  readonly isOval: boolean
  /** Its middle, if it is one arc. */
  readonly crown: Point | undefined
  /** The circle that it is an arc of, if there is one. */
  private readonly circle: Ellipse | undefined
  private readonly path: Path
  #corners?: readonly Point[]
  #distances?: readonly number[]

  constructor(
    { path, left, right }: Border,
    /** Half the width of its strokes. */
    readonly half: number,
  ) {
    const first = path.segments[0]
    const arc = path.segments.length === 1 && first.kind === 'arc' ? first : undefined
    this.path = path
    this.left = left
    this.right = right
    this.sets = left ^ right
    this.circle = arc && arc.ellipse.rx === arc.ellipse.ry ? arc.ellipse : undefined
    this.isOval = arc !== undefined && Math.abs(arc.sweep) > TURN - 1e-9
    this.crown = arc && !this.isOval ? pointOnEllipse(arc.ellipse, arc.from + arc.sweep / 2) : undefined
    this.box = this.isOval ? boundsOf(arc!.ellipse) : boundsOfPoints(this.corners)
  }

  /** The fewest points that keep its shape. */
  get corners(): readonly Point[] {
    this.#corners ??= flattenPath(this.path, FLATNESS)
    return this.#corners
  }

  /** The px along it to each corner. */
  get distances(): readonly number[] {
    this.#distances ??= distancesAlong(this.corners)
    return this.#distances
  }

  /**
   * Normals at most `spacing` px apart, to its left if `side` is 1 and to its right if it is -1. They are an even number
   * at equal steps, so that a symmetric curve has symmetric ones.
   */
  normals(spacing: number, side = 1): Normal[] {
    const { corners, distances } = this
    const total = distances[distances.length - 1]
    const length = total / (2 * Math.ceil(total / spacing / 2))
    const normals: Normal[] = []
    for (let along = length / 2, i = 1; along < total; along += length) {
      while (distances[i] < along) i++
      const chord = distances[i] - distances[i - 1]
      const dx = (corners[i][0] - corners[i - 1][0]) / chord
      const dy = (corners[i][1] - corners[i - 1][1]) / chord
      const back = distances[i] - along
      const [x, y] = [corners[i][0] - back * dx, corners[i][1] - back * dy]
      normals.push({ x, y, nx: -side * dy, ny: side * dx, length, trace: this })
    }
    return normals
  }

  /** Whether its stroke might be within `reach` px of a box. */
  isNear({ x0, y0, x1, y1 }: Box, reach: number): boolean {
    const { box } = this
    const far = reach + this.half
    return box.x0 <= x1 + far && box.x1 >= x0 - far && box.y0 <= y1 + far && box.y1 >= y0 - far
  }

  /**
   * The px from a box to its stroke, up to `reach`. It is negative if they meet. An arc answers for all of its circle,
   * which is stroked alike.
   */
  clearance(box: Box, reach: number): number {
    const { circle, half } = this
    if (circle) return Math.min(reach, distanceToCircle(box, circle) - half)
    const { corners } = this
    let least = reach + half
    for (let i = 1; i < corners.length && least > 0; i++) {
      least = distanceToLine(box, corners[i - 1], corners[i], least)
      if (corners.length < LONG) continue
      // What lies a short way on from a far corner is far too.
      const { distances } = this
      const safe = distances[i] + Math.sqrt(squareToPoint(box, corners[i][0], corners[i][1])) - least - FLATNESS
      while (i + 1 < corners.length && distances[i + 1] < safe) i++
    }
    return least < reach + half ? least - half : reach
  }
}

/** From a box to a circle's curve: by its furthest corner if it is inside, and by its nearest point if outside. */
function distanceToCircle(box: Box, { x, y, rx: r }: Ellipse): number {
  const dx = Math.max(x - box.x0, box.x1 - x)
  const dy = Math.max(y - box.y0, box.y1 - y)
  return Math.max(0, r - Math.sqrt(dx * dx + dy * dy), Math.sqrt(squareToPoint(box, x, y)) - r)
}

/** From a box to a straight line, up to `reach`. A slanted line counts by points on it. */
function distanceToLine(box: Box, a: Point, b: Point, reach: number): number {
  const across = Math.max(0, box.x0 - Math.max(a[0], b[0]), Math.min(a[0], b[0]) - box.x1)
  if (across >= reach) return reach
  const down = Math.max(0, box.y0 - Math.max(a[1], b[1]), Math.min(a[1], b[1]) - box.y1)
  let least = reach * reach
  if (across * across + down * down >= least) return reach
  const dx = b[0] - a[0]
  const dy = b[1] - a[1]
  if (Math.min(Math.abs(dx), Math.abs(dy)) < FLATNESS) return Math.sqrt(across * across + down * down)
  const steps = Math.ceil(Math.sqrt(dx * dx + dy * dy) / SPACING)
  for (let k = 0; k <= steps; k++)
    least = Math.min(least, squareToPoint(box, a[0] + (dx * k) / steps, a[1] + (dy * k) / steps))
  return least < reach * reach ? Math.sqrt(least) : reach
}

function distancesAlong(corners: readonly Point[]): number[] {
  const distances = [0]
  for (let i = 1; i < corners.length; i++) {
    const dx = corners[i][0] - corners[i - 1][0]
    const dy = corners[i][1] - corners[i - 1][1]
    distances.push(distances[i - 1] + Math.sqrt(dx * dx + dy * dy))
  }
  return distances
}

/** The px from a box to the nearest of some traces, up to `reach`. */
export const gapTo = (traces: readonly Trace[], box: Box, reach: number): number =>
  traces.reduce((least, trace) => (trace.isNear(box, least) ? trace.clearance(box, least) : least), reach)

export function boxRound(traces: readonly Trace[]): Box {
  let { box } = traces[0]
  for (let i = 1; i < traces.length; i++) box = union(box, traces[i].box)
  return box
}
