import { boundsOf } from '../geometry/bounds.js'
import { contains } from '../geometry/contains.js'
import { ellipseOf } from '../geometry/ellipse.js'
import { isStraight } from '../geometry/outline.js'
import type { Box, Point, Shape } from '../geometry/shape.js'
import { Track } from './marked-points.js'
import { Cubic, simpleParts } from './strokes/bezier.js'
import { Line } from './strokes/line.js'
import { Oval } from './strokes/oval.js'
import { boxHolds } from './strokes/stroke.js'

/** One closed curve of a diagram. */
export class Contour {
  readonly box: Box
  readonly oval: Oval | undefined
  /** The tracks that it runs along, in order, and whether it runs backward along each. */
  course: Track[] = []
  backward: boolean[] = []

  constructor(
    readonly shape: Shape,
    /** What is flipped in the descriptor of each zone inside it. */
    readonly bit: bigint,
  ) {
    this.box = boundsOf(shape)
    this.oval = 'points' in shape ? undefined : new Oval(ellipseOf(shape), this.box)
  }

  holds(x: number, y: number): boolean {
    return this.oval ? this.oval.holds(x, y) : boxHolds(this.box, x, y, 0) && contains(this.shape, [x, y])
  }
}

/** The tracks of a diagram. A line or a Bézier that many contours run along is kept, and so intersected, once. */
export class Tracks {
  all: Track[] = []
  /** Of two with the same key only the later is found, which costs time and nothing else. */
  private readonly byKey = new Map<number, Track>()

  /** Sets a contour's course. */
  lay(contour: Contour): void {
    const { shape, oval } = contour
    contour.course = []
    contour.backward = []
    if (oval) this.follow(contour, new Track(oval, true), false)
    if (!('points' in shape)) return
    const { points } = shape
    const step = shape.kind === 'polygon' ? 1 : 3
    for (let i = 0; i < points.length; i += step) {
      const end = points[(i + step) % points.length]
      if (step === 1 || isStraight(points, i)) this.layStroke(contour, [points[i], end])
      else for (const part of simpleParts([points[i], points[i + 1], points[i + 2], end])) this.layStroke(contour, part)
    }
  }

  /** Drops the tracks that only this contour ran along. */
  lift({ course, bit }: Contour): void {
    for (const track of course) {
      track.bits ^= bit
      const points = pointsOf(track)
      if (--track.uses === 0 && points) this.byKey.delete(keyOf(points))
    }
    this.all = this.all.filter((track) => track.uses > 0)
  }

  private layStroke(contour: Contour, points: readonly Point[]): void {
    const last = points.length - 1
    if (isSame(points[0], points[last])) return
    const key = keyOf(points)
    const known = this.byKey.get(key)
    const others = known && pointsOf(known)
    if (others?.length === points.length) {
      const backward = !isSame(points[0], others[0])
      if (points.every((point, i) => isSame(point, others[backward ? last - i : i]))) {
        this.follow(contour, known!, backward)
        return
      }
    }
    const track = new Track(last === 1 ? new Line(points) : new Cubic(points), false)
    this.byKey.set(key, track)
    this.follow(contour, track, false)
  }

  private follow(contour: Contour, track: Track, backward: boolean): void {
    if (track.uses++ === 0) this.all.push(track)
    track.bits ^= contour.bit
    contour.course.push(track)
    contour.backward.push(backward)
  }
}

const pointsOf = ({ stroke }: Track): readonly Point[] | undefined =>
  stroke instanceof Oval ? undefined : (stroke as Line | Cubic).points

const isSame = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1]

/** The same for a stroke and its reverse. */
function keyOf(points: readonly Point[]): number {
  const a = points[0]
  const b = points[points.length - 1]
  return a[0] + b[0] + Math.PI * (a[1] + b[1]) + Math.E * Math.abs(a[0] - b[0] + Math.SQRT2 * (a[1] - b[1]))
}
