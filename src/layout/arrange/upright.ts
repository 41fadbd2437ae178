import { boundsOf } from '../../geometry/bounds.js'
import { DEGREE } from '../../geometry/ellipse.js'
import { flattenShape } from '../../geometry/flatten.js'
import type { Drawing, Point, Shape } from '../../geometry/shape.js'
import type { Similarity } from '../../geometry/transform.js'

/** A curve, reduced to what its pose depends on. */
interface Blob {
  x: number
  y: number
  /** The radius of a disc of its area. */
  r: number
  /** The curve lies within `pad` of the hull of these. */
  points: readonly Point[]
  pad: number
}

/** What a pose is worth, against the logarithm of width over height. */
const WORTH = {
  mirroredAcross: 0.45,
  mirroredDown: 0.15,
  level: 0.1,
  plumb: 0.02,
  firstAtLeft: 0.2,
  order: 0.004,
  topHeavy: 0.01,
}
/** Wider than this is no better in a column of text. */
const WIDE_ENOUGH = 1.7
/** The largest curves alone suggest axes. */
const LEADING = 5
const SWEEP = 12

/** The turn and mirror that stand a drawing upright: symmetric if it can be, wide, and with its first set at the left. */
export function uprightPose(drawing: Drawing): Similarity {
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  const size = Math.max(x1 - x0, y1 - y0)
  const bySet = drawing.map((shapes) => shapes.map((shape) => blobOf(shape, size / 200)).sort((a, b) => b.r - a.r))
  const blobs = bySet.flat()
  const sets = bySet.flatMap((curves) => curves.slice(0, 1))
  let best = { score: -Infinity, pose: {} as Similarity }
  for (const { angle, worth } of axesOf(blobs, size)) {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    const across = extentOf(blobs, cos, sin)
    const down = extentOf(blobs, -sin, cos)
    const u = ({ x, y }: Blob): number => (x * cos + y * sin - across.middle) / size
    const v = ({ x, y }: Blob): number => (y * cos - x * sin - down.middle) / size
    const mirrored = isMirrored(blobs, u, v, size)
    const shape =
      Math.log(Math.min(across.length / down.length, WIDE_ENOUGH)) +
      worth +
      (mirrored ? WORTH.mirroredAcross : 0) +
      (isMirrored(blobs, v, u, size) ? WORTH.mirroredDown : 0)
    if (shape + 2 * WORTH.firstAtLeft < best.score) continue
    const weight = blobs.reduce((total, blob) => total + (v(blob) * blob.r) / size, 0)
    for (const right of [1, -1])
      for (const below of [1, -1]) {
        const reading = sets.map((set) => right * u(set) + 1.5 * below * v(set))
        const first = right * u(sets[0])
        // In a symmetric drawing it may share the left side with another.
        const leftmost = sets.slice(1).every((set) => right * u(set) > first + (mirrored ? -0.01 : 0.01))
        const score =
          shape +
          WORTH.firstAtLeft * ((leftmost ? 1 : 0) + (first < -0.01 ? 0.5 : 0)) +
          (WORTH.order * reading.reduce((total, at, i) => total + at * (2 * i + 1 - sets.length), 0)) / sets.length -
          WORTH.topHeavy * below * weight
        if (score > best.score + 1e-9) best = { score, pose: poseOf(angle, right, below) }
      }
  }
  return best.pose
}

/** Takes the axis at `angle` to x times `right`, and its normal to y times `below`. */
function poseOf(angle: number, right: number, below: number): Similarity {
  const mirror = right !== below
  return { mirror, turn: (mirror ? angle : -angle) / DEGREE + (below < 0 ? 180 : 0) }
}

function blobOf(shape: Shape, tolerance: number): Blob {
  if (shape.kind === 'circle') return { x: shape.x, y: shape.y, r: shape.r, points: [[shape.x, shape.y]], pad: shape.r }
  const points = flattenShape(shape, tolerance)
  if (shape.kind === 'ellipse') return { x: shape.x, y: shape.y, r: Math.sqrt(shape.rx * shape.ry), points, pad: 0 }
  let [area, x, y] = [0, 0, 0]
  points.forEach((a, i) => {
    const b = points[(i + 1) % points.length]
    const cross = a[0] * b[1] - a[1] * b[0]
    area += cross
    x += (a[0] + b[0]) * cross
    y += (a[1] + b[1]) * cross
  })
  const [centreX, centreY] = area ? [x / (3 * area), y / (3 * area)] : points[0]
  return { x: centreX, y: centreY, r: Math.sqrt(Math.abs(area) / 2 / Math.PI), points, pad: 0 }
}

/** Directions worth making horizontal: those that put two centres level or plumb, and for large drawings a sweep. */
function axesOf(blobs: readonly Blob[], size: number): { angle: number; worth: number }[] {
  const leading = blobs.toSorted((a, b) => b.r - a.r).slice(0, LEADING)
  const axes: { angle: number; worth: number }[] = []
  const add = (angle: number, worth: number): void => {
    const known = axes.find((axis) => Math.abs(Math.sin(axis.angle - angle)) < 1e-3)
    if (known) known.worth = Math.max(known.worth, worth)
    else axes.push({ angle, worth })
  }
  for (const [i, a] of leading.entries())
    for (const b of leading.slice(0, i)) {
      if (Math.hypot(a.x - b.x, a.y - b.y) < size / 100) continue
      add(Math.atan2(a.y - b.y, a.x - b.x), WORTH.level)
      add(Math.atan2(a.x - b.x, b.y - a.y), WORTH.plumb)
    }
  if (blobs.length > 3 || blobs.some(({ pad }) => !pad) || !axes.length)
    for (let i = 0; i < SWEEP; i++) add((i * Math.PI) / SWEEP, 0)
  return axes
}

function extentOf(blobs: readonly Blob[], cos: number, sin: number): { middle: number; length: number } {
  let [least, most] = [Infinity, -Infinity]
  for (const { points, pad } of blobs)
    for (const point of points) {
      const at = point[0] * cos + point[1] * sin
      least = Math.min(least, at - pad)
      most = Math.max(most, at + pad)
    }
  return { middle: (least + most) / 2, length: most - least }
}

/** Whether each curve has a twin where `u` is negated. Curves that all lie on the axis make a line, not a mirror image. */
function isMirrored(
  blobs: readonly Blob[],
  u: (blob: Blob) => number,
  v: (blob: Blob) => number,
  size: number,
): boolean {
  const twins = (a: Blob, b: Blob): boolean =>
    Math.abs(u(a) + u(b)) + Math.abs(v(a) - v(b)) + Math.abs(a.r - b.r) / size < 0.025
  return blobs.every((a) => blobs.some((b) => twins(a, b))) && blobs.some((blob) => Math.abs(u(blob)) > 0.025)
}
