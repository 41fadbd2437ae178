import { ellipseOf, pointOnEllipse, TURN } from './ellipse.js'
import type { Path, Segment } from './path.js'
import type { Point, Shape } from './shape.js'

/** Whether the Bézier that starts at the `i`th point of a spline has its handles at its ends. */
export function isStraight(points: readonly Point[], i: number): boolean {
  const end = points[(i + 3) % points.length]
  return (
    points[i][0] === points[i + 1][0] &&
    points[i][1] === points[i + 1][1] &&
    points[i + 2][0] === end[0] &&
    points[i + 2][1] === end[1]
  )
}

/** A shape's curve as a closed path. That of a circle or an ellipse is one arc of a whole turn. */
export function pathOf(shape: Shape): Path {
  if (shape.kind === 'circle' || shape.kind === 'ellipse') {
    const ellipse = ellipseOf(shape)
    const start = pointOnEllipse(ellipse, 0)
    return { start, segments: [{ kind: 'arc', to: start, ellipse, from: 0, sweep: TURN }] }
  }
  const { points } = shape
  const count = points.length
  const segments: Segment[] = []
  if (shape.kind === 'polygon') for (let i = 1; i <= count; i++) segments.push({ kind: 'line', to: points[i % count] })
  else
    for (let i = 3; i <= count; i += 3) {
      const to = points[i % count]
      segments.push(
        isStraight(points, i - 3)
          ? { kind: 'line', to }
          : { kind: 'cubic', to, handles: [points[i - 2], points[i - 1]] },
      )
    }
  return { start: points[0], segments }
}

/** The same path, from its end to its start. */
export function reversePath({ start, segments }: Path): Path {
  const reversed = segments.map((segment, i): Segment => {
    const to = i > 0 ? segments[i - 1].to : start
    if (segment.kind === 'line') return { kind: 'line', to }
    if (segment.kind === 'cubic') return { kind: 'cubic', to, handles: [segment.handles[1], segment.handles[0]] }
    return { kind: 'arc', to, ellipse: segment.ellipse, from: segment.from + segment.sweep, sweep: -segment.sweep }
  })
  return { start: segments.at(-1)?.to ?? start, segments: reversed.reverse() }
}
