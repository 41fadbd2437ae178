// Most zones of small figures lie between two circles, where geometry answers what would else take a search.
import { heightOf, widthOf } from '../../geometry/box.js'
import { pointOnEllipse } from '../../geometry/ellipse.js'
import type { Ellipse, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Block } from '../../text/text-block.js'
import type { Arc, Trace } from '../scene/trace.js'

/** A lens, a crescent or a ring. */
export interface TwoCircles {
  /** The middle of where it is thickest. A ring is about as thick over much of its way, and has none. */
  belly?: Point
  /** The circle that holds a crescent or a ring, and the one that is taken out of it. */
  outer?: Ellipse
  inner?: Ellipse
}

const crownOf = ({ ellipse, from, sweep }: Arc): Point => pointOnEllipse(ellipse, from + sweep / 2)
const holds = ({ x, y, rx }: Ellipse, point: Point): boolean => hypot(point[0] - x, point[1] - y) < rx

/** The zone that some traces bound, if they are of two circles. */
export function twoCirclesOf(traces: readonly Trace[]): TwoCircles | undefined {
  const one = traces.length === 2 ? traces[0].arc : undefined
  const other = one && traces[1].arc
  if (!one || !other || traces[0].isOval !== traces[1].isOval) return undefined
  const [a, b] = [crownOf(one), crownOf(other)]
  const belly: Point | undefined = traces[0].isOval ? undefined : [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]
  const isOuter = holds(one.ellipse, b)
  if (isOuter === holds(other.ellipse, a)) return belly && { belly }
  return { belly, outer: (isOuter ? one : other).ellipse, inner: (isOuter ? other : one).ellipse }
}

/**
 * The px that a box has to spare at best. Some tangent of the inner circle parts it from the box, and this is the
 * most, over all tangents, by which the cap of the outer circle beyond it is deeper than the box.
 */
function spareFor(outer: Ellipse, inner: Ellipse, width: number, height: number): number {
  const across = Math.abs(outer.x - inner.x) - width
  const down = Math.abs(outer.y - inner.y) - height
  return outer.rx - inner.rx + (across > 0 && down > 0 ? hypot(across, down) : Math.max(across, down))
}

/** Whether a block might fit with a margin. If not, there is no place for it in the whole zone. */
export function mayFit({ outer, inner }: TwoCircles, { ink }: Block, margin: number): boolean {
  if (!outer || !inner) return true
  const fits = (width: number, height: number): boolean => spareFor(outer, inner, width, height) > 2 * margin
  return ink.every((line) => fits(widthOf(line), heightOf(line)))
}
