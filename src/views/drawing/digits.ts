import type { Point } from '../../geometry/shape.js'
import type { Composition } from '../../labels/composition.js'
import type { Layout } from '../../layout/layout.js'
import { hypot, log10 } from '../../numerics/elementary.js'
import type { Border } from '../../regions/reading.js'
import { thicknessesOf } from '../../regions/thickness.js'

const MOST_DIGITS = 6
/** Rounding steps across the thinnest zone, and between two handles that leave one point. */
const STEPS_ACROSS = 25
const STEPS_APART = 2
/** Borders that leave a point along one tangent cross whatever the rounding, but with this many decimals by next to nothing. */
const CUSP_DIGITS = 4

const digitsAt = (length: number): number => Math.ceil(-log10(length)) || 0

/** The least px by which the handles of two Béziers that leave one point could move before the curves swap sides. */
function tightestWedgeOf(borders: readonly Border[]): number {
  const handlesAt = new Map<string, Point[]>()
  let tightest = Infinity
  const add = ([x, y]: Point, handle: Point): void => {
    const key = `${x.toFixed(CUSP_DIGITS)} ${y.toFixed(CUSP_DIGITS)}`
    const [dx, dy] = [handle[0] - x, handle[1] - y]
    const others = handlesAt.get(key) ?? []
    for (const [ox, oy] of others)
      if (dx * ox + dy * oy > 0)
        tightest = Math.min(tightest, Math.abs(dx * oy - dy * ox) / Math.max(hypot(dx, dy), hypot(ox, oy)))
    handlesAt.set(key, [...others, [dx, dy]])
  }
  for (const { start, segments } of borders.map(({ path }) => path)) {
    const [first, last] = [segments[0], segments.at(-1)]
    if (first?.kind === 'cubic') add(start, first.handles[0])
    if (last?.kind === 'cubic') add(last.to, last.handles[1])
  }
  return tightest
}

/**
 * Enough decimals that rounding moves a curve by a small part of the thinnest zone, keeps true areas true, and opens no
 * sliver where two curves part at a narrow angle.
 */
export function digitsFor({ wording, toPx, borders }: Composition, { kind, reading }: Layout): number {
  const thinnest = Math.min(...thicknessesOf(reading).values()) * toPx.scale!
  const least = wording.spec.settings.proportional ? 2 : 1
  const forWedges = kind === 'curves' ? Math.min(CUSP_DIGITS, digitsAt(tightestWedgeOf(borders) / STEPS_APART)) : 0
  return Math.min(MOST_DIGITS, Math.max(least, forWedges, digitsAt(thinnest / STEPS_ACROSS)))
}
