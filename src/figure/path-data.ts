import { pointOnEllipse } from '../geometry/ellipse.js'
import type { Path } from '../geometry/path.js'
import type { Point } from '../geometry/shape.js'

/** Adding 0 turns -0 into 0. */
export const round = (value: number, digits = 1): number => Math.round(value * 10 ** digits) / 10 ** digits + 0

/** A longer arc's centre would move far more than its rounded ends do. */
const LONGEST_ARC = Math.PI / 2 + 1e-9

function numbers(values: readonly number[]): string {
  let text = ''
  for (const value of values) text += value < 0 || !text ? value : ` ${value}`
  return text
}

/**
 * Paths as an SVG `d`. Steps are relative, which is shorter, but between points that were rounded first: errors do not
 * add up, and an edge that two sets share is the same in both.
 */
export function pathData(paths: readonly Path[], digits: number, closed = true): string {
  const unit = 10 ** digits
  let data = ''
  for (const { start, segments } of paths) {
    let x = Math.round(start[0] * unit)
    let y = Math.round(start[1] * unit)
    const stepsTo = (...points: Point[]): number[] => {
      const steps: number[] = []
      for (const point of points)
        steps.push((Math.round(point[0] * unit) - x) / unit, (Math.round(point[1] * unit) - y) / unit)
      x = Math.round(points.at(-1)![0] * unit)
      y = Math.round(points.at(-1)![1] * unit)
      return steps
    }
    data += `M${numbers([x / unit, y / unit])}`
    for (const segment of segments) {
      if (segment.kind === 'line') data += `l${numbers(stepsTo(segment.to))}`
      else if (segment.kind === 'cubic') data += `c${numbers(stepsTo(...segment.handles, segment.to))}`
      else {
        const { ellipse, from, sweep } = segment
        const form = [
          round(ellipse.rx, digits),
          round(ellipse.ry, digits),
          round(ellipse.angle, digits + 1),
          0,
          sweep > 0 ? 1 : 0,
        ]
        const count = Math.ceil(Math.abs(sweep) / LONGEST_ARC)
        for (let i = 1; i <= count; i++)
          data += `a${numbers([...form, ...stepsTo(i < count ? pointOnEllipse(ellipse, from + (sweep * i) / count) : segment.to)])}`
      }
    }
    if (closed) data += 'z'
  }
  return data
}

export const linePath = (start: Point, to: Point): Path => ({ start, segments: [{ kind: 'line', to }] })
