import type { Residuals } from '../../../numerics/least-squares.js'
import type { XY } from '../../../numerics/vector.js'
import type { Conic, Offset } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'
import type { Target } from '../model/target.js'
import { gapShare } from './pair-gaps.js'

/** A crossing that lacks more than this many gaps is left to the area of the zones that it makes. */
const CAP = 2
/** A zone at a crossing is about this many times the root of its area across. */
const BREADTH = 0.7

/**
 * An unwanted zone is also born where a curve passes over a crossing. This keeps each crossing `gap` to the right side
 * of any third curve. With `always`, it keeps that gap even where either side would do.
 */
export function keepCrossingsClear(sketch: Sketch, sum: Residuals, gap: number, weight: number, always = false): void {
  const { conics, target, arrangement } = sketch
  for (let i = 0; i < conics.length; i++)
    for (let k = 0; k < arrangement.counts[i]; k++) {
      const { other: j, enters, cos, sin, outer } = arrangement.crossings[i][k]
      if (!enters || !target.cross(i, j)) continue
      const one = conics[i]
      const x = one.x + one.a * cos + one.b * sin
      const y = one.y + one.b * cos + one.d * sin
      const here = leastShareAround(target, outer, i, j)
      for (let m = 0; m < conics.length; m++) {
        const third = conics[m]
        if (!target.cross(m, i) || !target.cross(m, j)) continue
        if (here && Math.abs(third.levelAt(x, y) - 1) * third.minor > gap) continue
        const beyond = leastShareAround(target, outer ^ target.setKeys[m], i, j)
        if (here && beyond ? !always : !here && !beyond) continue
        const wanted = gap * gapShare(BREADTH * Math.sqrt(here || beyond))
        const offset = third.offsetOf(x, y)
        const sign = offset.distance > 0 === here > 0 ? 1 : -1
        const lack = wanted - sign * offset.distance
        if (lack <= 0) continue
        if (lack < CAP * wanted) {
          crossingSlopes(sum, [one, conics[j]], { x, y }, offset, -sign)
          third.sideSlopes(sum, offset.nx, offset.ny, sign)
        }
        sum.add(Math.min(lack, CAP * wanted), weight)
      }
    }
}

/** The least wanted share among the four zones round a crossing of `i` and `j`: 0 if one is unwanted. */
function leastShareAround(target: Target, key: number, i: number, j: number): number {
  let least = 1
  for (let corner = 0; corner < 4; corner++) {
    const row = target.rowOf(key ^ (corner & 1 ? target.setKeys[i] : 0) ^ (corner & 2 ? target.setKeys[j] : 0))
    if (row === target.zoneCount) return 0
    if (row >= 0) least = Math.min(least, target.shares[row])
  }
  return least
}

const sine = (from: Offset, to: Offset): number => from.nx * to.ny - from.ny * to.nx

/** The derivatives of `rate` times how far a crossing moves along a normal, which is split along those of its curves. */
function crossingSlopes(sum: Residuals, [one, two]: Conic[], { x, y }: XY, along: Offset, rate: number): void {
  const first = one.offsetOf(x, y)
  const second = two.offsetOf(x, y)
  const scale = rate / sine(first, second)
  one.sideSlopes(sum, first.nx, first.ny, scale * sine(along, second))
  two.sideSlopes(sum, second.nx, second.ny, scale * sine(first, along))
}
