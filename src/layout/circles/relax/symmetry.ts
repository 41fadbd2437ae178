import { TURN } from '../../../geometry/ellipse.js'
import { atan2, cosine, sine } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import { distance } from '../../../numerics/vector.js'
import type { Curve } from '../arcs.js'
import type { MovingDisc } from './moving-disc.js'

/** A rotation or reflection about the origin that takes each curve to its `image`. */
export interface Symmetry {
  cos: number
  sin: number
  /** -1 if y becomes -y before the turn, and else 1. */
  flip: number
  image: readonly number[]
}

/** Turns by `angle`, after y becomes -y if `flip` is -1. It is a symmetry if all curves land nearly on one of their own. */
function symmetryOf(curves: readonly Curve[], angle: number, flip: number, tolerance: number): Symmetry | undefined {
  const cos = cosine(angle)
  const sin = sine(angle)
  const image: number[] = []
  for (const { x, y, r } of curves) {
    const moved = { x: cos * x - sin * flip * y, y: sin * x + cos * flip * y }
    let nearest = -1
    let least = tolerance * r
    for (let i = 0; i < curves.length; i++) {
      const miss = distance(moved, curves[i]) + 2 * Math.abs(r - curves[i].r)
      if (miss < least) [nearest, least] = [i, miss]
    }
    if (nearest < 0 || image.includes(nearest)) return undefined
    image.push(nearest)
  }
  return { cos, sin, flip, image }
}

/**
 * The finest rotation and one mirror, which generate all the near symmetries of curves centred on the origin. A curve
 * may miss its image by `tolerance` times its radius.
 */
export function findSymmetries(curves: readonly Curve[], tolerance: number): Symmetry[] {
  const origin = { x: 0, y: 0 }
  const far = curves.reduce((a, b) => (distance(b, origin) > distance(a, origin) ? b : a))
  const alike = curves.filter(
    (curve) => distance(far, origin) - distance(curve, origin) + Math.abs(far.r - curve.r) < tolerance * far.r,
  )
  const symmetries: Symmetry[] = []
  for (let order = alike.length; order > 1 && !symmetries.length; order--) {
    const rotation = symmetryOf(curves, TURN / order, 1, tolerance)
    if (rotation) symmetries.push(rotation)
  }
  for (const { x, y } of alike) {
    const mirror = symmetryOf(curves, atan2(far.y, far.x) + atan2(y, x), -1, tolerance)
    if (mirror) return [...symmetries, mirror]
  }
  return symmetries
}

/** Each curve approaches the place where a symmetry puts its counterpart. */
export function matchImages(
  sum: Residuals,
  curves: readonly MovingDisc[],
  symmetry: Symmetry,
  stiffness: number,
): void {
  const { cos, sin, flip, image } = symmetry
  curves.forEach((from, i) => {
    const to = curves[image[i]]
    from.slopes(sum, cos, -sin * flip, 0)
    to.slopes(sum, -1, 0, 0)
    sum.add(cos * from.x - sin * flip * from.y - to.x, stiffness)
    from.slopes(sum, sin, cos * flip, 0)
    to.slopes(sum, 0, -1, 0)
    sum.add(sin * from.x + cos * flip * from.y - to.y, stiffness)
    from.slopes(sum, 0, 0, 1)
    to.slopes(sum, 0, 0, -1)
    sum.add(from.r - to.r, stiffness)
  })
}
