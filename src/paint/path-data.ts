import { pointOnEllipse } from '../geometry/ellipse.js'
import type { Path } from '../geometry/path.js'
import type { Point } from '../geometry/shape.js'

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7]

/** A whole number of tenths, hundredths and so on, as a decimal. Whole numbers print far faster than fractions. */
function decimal(units: number, digits: number): string {
  let size = Math.abs(units)
  let places = digits
  for (; places && size % 10 === 0; places--) size /= 10
  const whole = Math.floor(size / POWERS[places])
  const fraction = places ? `.${String(size - whole * POWERS[places]).padStart(places, '0')}` : ''
  return `${units < 0 ? '-' : ''}${whole}${fraction}`
}

/** A number as an attribute's value, with at most `digits` decimals. */
export const round = (value: number, digits = 1): string => decimal(Math.round(value * POWERS[digits]), digits)

/** A longer arc's centre would move far more than its rounded ends do. */
const LONGEST_ARC = Math.PI / 2 + 1e-9

/**
 * Paths as an SVG `d`. Steps are relative, which is shorter, but between points that were rounded first: errors do not
 * add up, and an edge that two sets share is the same in both.
 */
export function pathData(paths: readonly Path[], digits: number, closed = true): string {
  const unit = POWERS[digits]
  let x = 0
  let y = 0
  /** A point as two numbers. A sign parts them as a space does, and so does the letter that they follow. */
  const step = (point: Point, isFirst: boolean): string => {
    const dx = Math.round(point[0] * unit) - x
    const dy = Math.round(point[1] * unit) - y
    return (isFirst || dx < 0 ? '' : ' ') + decimal(dx, digits) + (dy < 0 ? '' : ' ') + decimal(dy, digits)
  }
  const command = (head: string, to: Point): string => {
    const text = head + step(to, head.length === 1)
    x = Math.round(to[0] * unit)
    y = Math.round(to[1] * unit)
    return text
  }
  let data = ''
  for (const { start, segments } of paths) {
    x = y = 0
    data += command('M', start)
    for (const segment of segments) {
      if (segment.kind === 'line') data += command('l', segment.to)
      else if (segment.kind === 'cubic')
        data += command(`c${step(segment.handles[0], true)}${step(segment.handles[1], false)}`, segment.to)
      else {
        const { ellipse, from, sweep } = segment
        const head = `a${round(ellipse.rx, digits)} ${round(ellipse.ry, digits)} ${round(ellipse.angle, digits + 1)} 0 ${sweep > 0 ? 1 : 0}`
        const count = Math.ceil(Math.abs(sweep) / LONGEST_ARC)
        for (let i = 1; i <= count; i++)
          data += command(head, i < count ? pointOnEllipse(ellipse, from + (sweep * i) / count) : segment.to)
      }
    }
    if (closed) data += 'z'
  }
  return data
}

export const linePath = (start: Point, to: Point): Path => ({ start, segments: [{ kind: 'line', to }] })
