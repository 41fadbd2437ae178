import { boundsOf } from '../../geometry/bounds.js'
import { DEGREE, wrapped } from '../../geometry/ellipse.js'
import type { Drawing } from '../../geometry/shape.js'
import type { Similarity } from '../../geometry/transform.js'
import { atan2, cosine, hypot, log, power, sine } from '../../numerics/elementary.js'
import { sum } from '../../numerics/sum.js'
import type { Request } from '../request.js'
import { type Blob, blobOf } from './blob.js'
import { farthestSets, leadingSets } from './leading-sets.js'
import { longAxis } from './long-axis.js'

/** A direction that might be made horizontal, and what that is worth in itself. */
interface Axis {
  angle: number
  worth: number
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
/** Curves that differ by less than this share of the drawing's size look like mirror images. */
const TWIN = 0.025
/** Centres nearer than this share of the drawing's size, to each other or to a line, give no direction. */
const APART = 0.002
/** How much each set counts for what is on top, against the one before it. */
const FADING = 0.6
/** A drawing is turned by up to this much to show that it is symmetric. */
const SLIGHT = 20 * DEGREE

/** The turn and mirror that stand a drawing upright. */
export function uprightPose(drawing: Drawing, request: Request): Similarity {
  const { x0, y0, x1, y1 } = boundsOf(drawing)
  const size = Math.max(x1 - x0, y1 - y0)
  const blobs: Blob[] = []
  /** Where the largest curve of each set is among them. */
  const sets: number[] = []
  for (const shapes of drawing) {
    if (shapes.length) sets.push(blobs.length)
    const own = shapes.map((shape) => blobOf(shape, size / 200))
    blobs.push(...(own.length > 1 ? own.sort(largestFirst) : own))
  }
  const leaders = leadingSets(request).map((set) => blobs[sets[set]])
  const written = writtenPose(leaders, size)
  if (written) return written
  const axes = axesOf(blobs, size)
  if (!request.proportional || sets.length <= 3) return bestPose(blobs, sets, axes, size)

  // The best of many poses changes with the least change of sizes, so these lie along their length instead.
  const mains = sets.map((at) => blobs[at])
  const along = longAxis(mains, farthestSets(request))
  const angle = along + turnToSymmetry(blobs, along, axes, size)
  // Free curves go round the way that their map does, which is steadier than any measure of them.
  const isFree = drawing.flat().some(({ kind }) => kind === 'spline')
  return poseOf(angle, 1, !isFree && isBottomFirst(mains, angle, size) ? -1 : 1)
}

/** The slight turn from `angle` to a direction along or across which the curves are mirror images, if there is one. */
function turnToSymmetry(blobs: readonly Blob[], angle: number, axes: readonly Axis[], size: number): number {
  const turns = axes.map((axis) => wrapped(2 * (axis.angle - angle)) / 2).filter((turn) => Math.abs(turn) < SLIGHT)
  const isSymmetric = (turn: number): boolean => {
    const [cos, sin] = [cosine(angle + turn), sine(angle + turn)]
    const [u, v] = [project(blobs, cos, sin, size).centres, project(blobs, -sin, cos, size).centres]
    return isMirrored(blobs, u, v, size) || isMirrored(blobs, v, u, size)
  }
  return turns.find(isSymmetric) ?? 0
}

/** Whether the first sets lie plainly below the later ones, with the axis at `angle` level. */
function isBottomFirst(blobs: readonly Blob[], angle: number, size: number): boolean {
  const depths = blobs.map(({ x, y }) => y * cosine(angle) - x * sine(angle))
  const mean = sum(depths) / depths.length
  return sum(depths.map((depth, i) => power(FADING, i) * (depth - mean))) > APART * size
}

/** The first curve at the left, the second level with it, and a third below them. */
function writtenPose([first, second, third]: readonly Blob[], size: number): Similarity | undefined {
  if (!first || hypot(second.x - first.x, second.y - first.y) < APART * size) return undefined
  const angle = atan2(second.y - first.y, second.x - first.x)
  if (!third) return poseOf(angle, 1, 1)
  const depth = (third.y - first.y) * cosine(angle) - (third.x - first.x) * sine(angle)
  return Math.abs(depth) < APART * size ? undefined : poseOf(angle, 1, Math.sign(depth))
}

/** Symmetric if it can be, wide, and with its first set at the left. */
function bestPose(blobs: readonly Blob[], sets: readonly number[], axes: readonly Axis[], size: number): Similarity {
  let best: Similarity = {}
  let most = -Infinity
  for (const { angle, worth } of axes) {
    const across = project(blobs, cosine(angle), sine(angle), size)
    const down = project(blobs, -sine(angle), cosine(angle), size)
    const u = across.centres
    const v = down.centres
    const mirrored = isMirrored(blobs, u, v, size)
    const shape =
      log(Math.min(across.length / down.length, WIDE_ENOUGH)) +
      worth +
      (mirrored ? WORTH.mirroredAcross : 0) +
      (isMirrored(blobs, v, u, size) ? WORTH.mirroredDown : 0)
    if (shape + 2 * WORTH.firstAtLeft < most) continue
    let weight = 0
    for (let i = 0; i < blobs.length; i++) weight += (v[i] * blobs[i].r) / size
    for (let right = 1; right >= -1; right -= 2)
      for (let below = 1; below >= -1; below -= 2) {
        const score = shape + readingWorth(sets, u, v, right, below, mirrored) - WORTH.topHeavy * below * weight
        if (!(score > most + 1e-9)) continue
        most = score
        best = poseOf(angle, right, below)
      }
  }
  return best
}

const largestFirst = (a: Blob, b: Blob): number => b.r - a.r

/** How well the sets read in their order, from the left and the top, with `u` times `right` and `v` times `below`. */
function readingWorth(
  sets: readonly number[],
  u: readonly number[],
  v: readonly number[],
  right: number,
  below: number,
  mirrored: boolean,
): number {
  const first = right * u[sets[0]]
  let isLeftmost = true
  let order = 0
  for (let i = 0; i < sets.length; i++) {
    const x = right * u[sets[i]]
    // In a symmetric drawing the first may share the left side with another.
    if (i > 0 && x <= first + (mirrored ? -0.01 : 0.01)) isLeftmost = false
    order += (x + 1.5 * below * v[sets[i]]) * (2 * i + 1 - sets.length)
  }
  return WORTH.firstAtLeft * ((isLeftmost ? 1 : 0) + (first < -0.01 ? 0.5 : 0)) + (WORTH.order * order) / sets.length
}

/** Takes the axis at `angle` to x times `right`, and its normal to y times `below`. */
function poseOf(angle: number, right: number, below: number): Similarity {
  const mirror = right !== below
  return { mirror, turn: (mirror ? angle : -angle) / DEGREE + (below < 0 ? 180 : 0) }
}

/** Directions worth making horizontal: those that put two centres level or plumb, and for large drawings a sweep. */
function axesOf(blobs: readonly Blob[], size: number): Axis[] {
  const leading = blobs.toSorted(largestFirst).slice(0, LEADING)
  const axes: Axis[] = []
  const add = (angle: number, worth: number): void => {
    const known = axes.find((axis) => Math.abs(sine(axis.angle - angle)) < 1e-3)
    if (known) known.worth = Math.max(known.worth, worth)
    else axes.push({ angle, worth })
  }
  for (const [i, a] of leading.entries())
    for (const b of leading.slice(0, i)) {
      if (hypot(a.x - b.x, a.y - b.y) < size / 100) continue
      add(atan2(a.y - b.y, a.x - b.x), WORTH.level)
      add(atan2(a.x - b.x, b.y - a.y), WORTH.plumb)
    }
  if (blobs.length > 3 || blobs.some(({ pad }) => !pad) || !axes.length)
    for (let i = 0; i < SWEEP; i++) add((i * Math.PI) / SWEEP, 0)
  return axes
}

/** A drawing's length along a direction, and each centre's place there: from the middle, as a share of `size`. */
function project(
  blobs: readonly Blob[],
  cos: number,
  sin: number,
  size: number,
): { centres: number[]; length: number } {
  let least = Infinity
  let most = -Infinity
  for (const { points, pad } of blobs)
    for (let i = 0; i < points.length; i++) {
      const at = points[i][0] * cos + points[i][1] * sin
      least = Math.min(least, at - pad)
      most = Math.max(most, at + pad)
    }
  const centres: number[] = []
  for (const { x, y } of blobs) centres.push((x * cos + y * sin - (least + most) / 2) / size)
  return { centres, length: most - least }
}

/** Whether each curve has a twin where `u` is negated. Curves that all lie on the axis make a line, not a mirror image. */
function isMirrored(blobs: readonly Blob[], u: readonly number[], v: readonly number[], size: number): boolean {
  let isWide = false
  for (let a = 0; a < blobs.length; a++) {
    let gap = Infinity
    for (let b = 0; b < blobs.length; b++)
      gap = Math.min(gap, Math.abs(u[a] + u[b]) + Math.abs(v[a] - v[b]) + Math.abs(blobs[a].r - blobs[b].r) / size)
    if (!(gap < TWIN)) return false
    isWide ||= Math.abs(u[a]) > TWIN
  }
  return isWide
}
