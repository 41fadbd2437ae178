import { cosine, sine } from '../numerics/elementary.js'
import { DEGREE, pointOnEllipse } from './ellipse.js'
import type { Path, Segment } from './path.js'
import type { Ellipse, Point } from './shape.js'

type Cubic = [Point, Point, Point, Point]

const mix = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]

function velocityOn({ rx, ry, angle }: Ellipse, t: number): Point {
  const [cos, sin] = [cosine(angle * DEGREE), sine(angle * DEGREE)]
  const [u, v] = [-rx * sine(t), ry * cosine(t)]
  return [u * cos - v * sin, u * sin + v * cos]
}

function cubicsOf(start: Point, segment: Segment, widest: number): Cubic[] {
  if (segment.kind === 'line')
    return [[start, mix(start, segment.to, 1 / 3), mix(start, segment.to, 2 / 3), segment.to]]
  if (segment.kind === 'cubic') return [[start, ...segment.handles, segment.to]]
  const { ellipse, from, sweep } = segment
  const count = Math.ceil(Math.abs(sweep) / widest - 1e-9)
  const reach = (4 / 3) * (sine(sweep / count / 4) / cosine(sweep / count / 4))
  return Array.from({ length: count }, (_, i) => {
    const [s, t] = [from + (sweep * i) / count, from + (sweep * (i + 1)) / count]
    const [a, b, u, v] = [
      pointOnEllipse(ellipse, s),
      pointOnEllipse(ellipse, t),
      velocityOn(ellipse, s),
      velocityOn(ellipse, t),
    ]
    return [a, [a[0] + reach * u[0], a[1] + reach * u[1]], [b[0] - reach * v[0], b[1] - reach * v[1]], b]
  })
}

/** A path as cubic Béziers, one for each `widest` radians of an arc. A quarter turn is off by 0.03% of the radius. */
export const beziersOf = ({ start, segments }: Path, widest = Math.PI / 2): Cubic[] =>
  segments.flatMap((segment, i) => cubicsOf(i ? segments[i - 1].to : start, segment, widest))
