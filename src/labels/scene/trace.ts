import { boundsOf, boundsOfPoints } from '../../geometry/bounds.js'
import { squareToPoint, union } from '../../geometry/box.js'
import { TURN } from '../../geometry/ellipse.js'
import { flattenPath } from '../../geometry/flatten.js'
import type { Path, Segment } from '../../geometry/path.js'
import type { Box, Ellipse, Point } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import type { Group } from '../../sets/equal.js'
import type { Zone } from '../../sets/zone.js'

/** The most px between two points of a trace. */
const SPACING = 4
const FLATNESS = 0.25
/** A trace of this many corners is worth skipping along. */
const LONG = 12

export type Arc = Extract<Segment, { kind: 'arc' }>

/** A border in px, as labels have to keep clear of it. Most are on circles, which seldom need their points. */
export class Trace {
  readonly left: Zone
  readonly right: Zone
  readonly box: Box
  /** Whether it is all of a circle or an ellipse. */
  readonly isOval: boolean
  /** The arc of a circle that it is, if it is one. */
  readonly arc: Arc | undefined
  private readonly path: Path
  #corners?: readonly Point[]
  #distances?: readonly number[]
  #points?: readonly Point[]

  constructor(
    { path, left, right }: Border,
    /** The group whose curve it is, unless several share it. */
    readonly owner: Group | undefined,
    /** Half the width of its strokes. */
    readonly half: number,
  ) {
    const first = path.segments[0]
    const arc = path.segments.length === 1 && first.kind === 'arc' ? first : undefined
    this.path = path
    this.left = left
    this.right = right
    this.arc = arc && arc.ellipse.rx === arc.ellipse.ry ? arc : undefined
    this.isOval = arc !== undefined && Math.abs(arc.sweep) > TURN - 1e-9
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

  /** Points so close together that no label fits between two. */
  get points(): readonly Point[] {
    this.#points ??= pointsAlong(this.corners, this.distances)
    return this.#points
  }

  /**
   * The px from a box to its stroke, up to `reach`. It is negative if they meet. An arc answers for all of its circle,
   * which is stroked alike.
   */
  clearance(box: Box, reach: number): number {
    const { arc, half } = this
    if (arc) return Math.min(reach, distanceToCircle(box, arc.ellipse) - half)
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

function pointsAlong(corners: readonly Point[], distances: readonly number[]): Point[] {
  const points = [corners[0]]
  for (let i = 1; i < corners.length; i++) {
    const a = corners[i - 1]
    const b = corners[i]
    const steps = Math.ceil((distances[i] - distances[i - 1]) / SPACING)
    for (let k = 1; k < steps; k++)
      points.push([a[0] + ((b[0] - a[0]) * k) / steps, a[1] + ((b[1] - a[1]) * k) / steps])
    if (steps) points.push(b)
  }
  return points
}

export function boxRound(traces: readonly Trace[]): Box {
  let { box } = traces[0]
  for (let i = 1; i < traces.length; i++) box = union(box, traces[i].box)
  return box
}
