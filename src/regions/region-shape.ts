import type { Circle, Ellipse, Point, Polygon } from '../geometry/shape.js'

/** A curve for `Regions`. An ellipse's `angle` is 0 if left out. */
export type RegionShape = Circle | (Omit<Ellipse, 'angle'> & { angle?: number }) | Polygon

/** Beyond this, or its inverse for a size, products of coordinates overflow or vanish. */
const LARGEST = 1e50

/** A copy of a caller's shape, which later changes to theirs do not reach. Throws if it is no shape. */
export function checkedShape(shape: RegionShape): Circle | Ellipse | Polygon {
  switch (shape?.kind) {
    case 'circle':
      return {
        kind: 'circle',
        x: checkedNumber(shape.x, "A circle's x"),
        y: checkedNumber(shape.y, "A circle's y"),
        r: checkedRadius(shape.r, "A circle's r"),
      }
    case 'ellipse':
      return {
        kind: 'ellipse',
        x: checkedNumber(shape.x, "An ellipse's x"),
        y: checkedNumber(shape.y, "An ellipse's y"),
        rx: checkedRadius(shape.rx, "An ellipse's rx"),
        ry: checkedRadius(shape.ry, "An ellipse's ry"),
        angle: checkedNumber(shape.angle ?? 0, "An ellipse's angle") % 360,
      }
    case 'polygon':
      return { kind: 'polygon', points: checkedCorners(shape.points) }
    default:
      throw new TypeError(
        "A shape must be { kind: 'circle', x, y, r }, { kind: 'ellipse', x, y, rx, ry, angle } or { kind: 'polygon', points }.",
      )
  }
}

export function checkedNumber(value: unknown, name: string): number {
  if (typeof value !== 'number') throw new TypeError(`${name} must be a number, not ${typeName(value)}.`)
  if (!(Math.abs(value) <= LARGEST)) throw new RangeError(`${name} must be within ±${LARGEST}, but it is ${value}.`)
  return value
}

export const typeName = (value: unknown): string =>
  value == null ? String(value) : `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`

function checkedRadius(value: unknown, name: string): number {
  const radius = checkedNumber(value, name)
  if (radius < 1 / LARGEST)
    throw new RangeError(`${name} must be ${radius > 0 ? 'at least 1e-50' : 'positive'}, but it is ${radius}.`)
  return radius
}

function checkedCorners(points: readonly Point[]): Point[] {
  if (!Array.isArray(points)) throw new TypeError(`A polygon's points must be an array, not ${typeName(points)}.`)
  const corners = Array.from(points, (point, i): Point => {
    const name = `A polygon's points[${i}]`
    if (!Array.isArray(point) || point.length !== 2) throw new TypeError(`${name} must be a pair, [x, y].`)
    return [checkedNumber(point[0], `${name}[0]`), checkedNumber(point[1], `${name}[1]`)]
  })
  const offsets = corners.map(([x, y]) => [x - corners[0][0], y - corners[0][1]])
  const [dx, dy] = offsets.find(([x, y]) => x !== 0 || y !== 0) ?? [0, 0]
  if (offsets.every(([x, y]) => x * dy === y * dx))
    throw new RangeError('A polygon needs at least three points that are not on one line.')
  return corners
}
