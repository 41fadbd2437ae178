import { boundsOf, boundsOfPoints } from '../../geometry/bounds.js'
import { squareToPoint, union } from '../../geometry/box.js'
import { TURN } from '../../geometry/ellipse.js'
import { flattenPath } from '../../geometry/flatten.js'
import type { Path } from '../../geometry/path.js'
import type { Box, Ellipse, Point } from '../../geometry/shape.js'
import type { Border } from '../../regions/reading.js'
import type { Group } from '../../sets/equal.js'
import type { Zone } from '../../sets/zone.js'

/** The most px between two points of a trace. */
const SPACING = 4
const FLATNESS = 0.25

/** A border in px, as labels have to keep clear of it. Most are on circles, which seldom need their points. */
export class Trace {
  readonly left: Zone
  readonly right: Zone
  readonly box: Box
  /** Whether it is all of a circle or an ellipse. */
  readonly isOval: boolean
  private readonly path: Path
  /** The circle that it runs along, if any. */
  private readonly circle: Ellipse | undefined
  #corners?: readonly Point[]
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
    this.circle = arc && arc.ellipse.rx === arc.ellipse.ry ? arc.ellipse : undefined
    this.isOval = arc !== undefined && Math.abs(arc.sweep) > TURN - 1e-9
    this.box = this.isOval ? boundsOf(arc!.ellipse) : boundsOfPoints(this.corners)
  }

  /** The fewest points that keep its shape. */
  get corners(): readonly Point[] {
    this.#corners ??= flattenPath(this.path, FLATNESS)
    return this.#corners
  }

  /** Points so close together that no label fits between two. */
  get points(): readonly Point[] {
    this.#points ??= pointsAlong(this.corners)
    return this.#points
  }

  /**
   * The px from a box to its stroke, up to `reach`. It is negative if they meet. An arc answers for all of its circle,
   * which is stroked alike.
   */
  clearance(box: Box, reach: number): number {
    const { circle, half } = this
    if (circle) return Math.min(reach, distanceToCircle(box, circle) - half)
    const { points } = this
    let least = reach
    for (let i = 0; i < points.length; ) {
      const distance = Math.sqrt(squareToPoint(box, points[i][0], points[i][1])) - half
      if (distance < least) least = distance
      // Points are close together, so those just after a far one are far too.
      i += 1 + (((distance - least) / SPACING) | 0)
    }
    return least
  }
}

/** From a box to a circle's curve: by its furthest corner if it is inside, and by its nearest point if outside. */
function distanceToCircle(box: Box, { x, y, rx: r }: Ellipse): number {
  const dx = Math.max(x - box.x0, box.x1 - x)
  const dy = Math.max(y - box.y0, box.y1 - y)
  return Math.max(0, r - Math.sqrt(dx * dx + dy * dy), Math.sqrt(squareToPoint(box, x, y)) - r)
}

function pointsAlong(corners: readonly Point[]): Point[] {
  const points = [corners[0]]
  for (let i = 1; i < corners.length; i++) {
    const from = corners[i - 1]
    const dx = corners[i][0] - from[0]
    const dy = corners[i][1] - from[1]
    const steps = Math.ceil(Math.sqrt(dx * dx + dy * dy) / SPACING)
    for (let k = 1; k < steps; k++) points.push([from[0] + (dx * k) / steps, from[1] + (dy * k) / steps])
    if (steps) points.push(corners[i])
  }
  return points
}

export function boxRound(traces: readonly Trace[]): Box {
  let { box } = traces[0]
  for (let i = 1; i < traces.length; i++) box = union(box, traces[i].box)
  return box
}
