import { cosine, sine } from '../numerics/elementary.js'
import { DEGREE } from './ellipse.js'
import type { Path, Segment } from './path.js'
import type { Drawing, Ellipse, Point, Shape } from './shape.js'

/** A map that keeps shapes alike. Its steps are taken in the order listed here, about the origin. */
export interface Similarity {
  /** Whether x becomes -x. A mirror swaps the left and right of a path. */
  mirror?: boolean
  /** Positive. */
  scale?: number
  /** Degrees from x toward y. */
  turn?: number
  dx?: number
  dy?: number
}

/** The similarity as a function, to be applied to many points. */
export function pointTransform({ mirror, scale = 1, turn = 0, dx = 0, dy = 0 }: Similarity): (point: Point) => Point {
  const cos = scale * cosine(turn * DEGREE)
  const sin = scale * sine(turn * DEGREE)
  const flip = mirror ? -1 : 1
  return (point) => [flip * point[0] * cos - point[1] * sin + dx, flip * point[0] * sin + point[1] * cos + dy]
}

export function transformShape<S extends Shape>(shape: S, similarity: Similarity): S
export function transformShape(shape: Shape, similarity: Similarity): Shape {
  const move = pointTransform(similarity)
  if (shape.kind === 'polygon' || shape.kind === 'spline') return { kind: shape.kind, points: shape.points.map(move) }
  const { mirror, scale = 1, turn = 0 } = similarity
  const [x, y] = move([shape.x, shape.y])
  if (shape.kind === 'circle') return { kind: 'circle', x, y, r: shape.r * scale }
  const angle = (mirror ? 180 - shape.angle : shape.angle) + turn
  return { kind: 'ellipse', x, y, rx: shape.rx * scale, ry: shape.ry * scale, angle }
}

export const transformDrawing = (drawing: Drawing, similarity: Similarity): Drawing =>
  drawing.map((shapes) => shapes.map((shape) => transformShape(shape, similarity)))

export function transformPath({ start, segments }: Path, similarity: Similarity): Path {
  const move = pointTransform(similarity)
  const sense = similarity.mirror ? -1 : 1
  const moveSegment = (segment: Segment): Segment => {
    const to = move(segment.to)
    if (segment.kind === 'line') return { kind: 'line', to }
    if (segment.kind === 'cubic')
      return { kind: 'cubic', to, handles: [move(segment.handles[0]), move(segment.handles[1])] }
    const ellipse: Ellipse = transformShape(segment.ellipse, similarity)
    return { kind: 'arc', to, ellipse, from: sense * segment.from, sweep: sense * segment.sweep }
  }
  return { start: move(start), segments: segments.map(moveSegment) }
}
