// A zone that should not exist is born where two curves touch, or where a curve passes over a crossing.
// These residuals keep both from happening, by a margin that a reader can see, and undo them where they have.
import type { Residuals } from '../../geometry/least-squares.js'
import type { Conic } from './conic.js'
import type { Sketch } from './sketch.js'
import { APART, INSIDE } from './target.js'

/** Keeps curves that should not meet `gap` from each other, or as much of it as their sizes allow. */
export function keepPairsClear({ conics, target }: Sketch, sum: Residuals, gap: number, weight: number): void {
  for (let i = 0; i < conics.length; i++)
    for (let j = 0; j < conics.length; j++) {
      const relation = target.relations[i * conics.length + j]
      if (i === j || !(relation === INSIDE || (relation === APART && i < j))) continue
      const wanted = gap * pairRoom(target.radiusOf(i), target.radiusOf(j), relation === INSIDE)
      keepClear(sum, conics[i], conics[j], relation === INSIDE ? 1 : -1, wanted, weight)
    }
}

/** The full gap is for curves with at least this much room. */
const AMPLE = 0.1

/** The share of the full gap that suits two curves of these radii. */
export const pairRoom = (radius: number, other: number, inside: boolean): number =>
  Math.min(AMPLE, 3 * radius, inside ? 1.5 * (other - radius) : 3 * other) / AMPLE

const DIRECTIONS = 12
const TURN = (2 * Math.PI) / DIRECTIONS
const widths = new Float64Array(DIRECTIONS)

/**
 * The gap between parallel tangents, with normal n, of `one` and `other`. Inside (`side` 1) the true gap is the least
 * over all n, and there may be two tight spots. Apart (`side` -1) it is the greatest.
 */
const widthAlong = (one: Conic, other: Conic, side: number, nx: number, ny: number): number =>
  nx * (other.x - one.x) + ny * (other.y - one.y) + side * other.reach(nx, ny) - one.reach(nx, ny)

function keepClear(sum: Residuals, one: Conic, other: Conic, side: number, gap: number, weight: number): void {
  const dx = side * (one.x - other.x)
  const dy = side * (one.y - other.y)
  const distance = Math.sqrt(dx * dx + dy * dy)
  if ((side > 0 ? other.minor - distance : distance - other.major) - one.major >= gap) return
  const ex = distance ? dx / distance : 1
  const ey = distance ? dy / distance : 0
  if (one.round && other.round) {
    push(sum, one, other, side, gap, weight, ex, ey)
    return
  }
  let tightest = 0
  for (let k = 0, nx = ex, ny = ey; k < DIRECTIONS; k++) {
    widths[k] = side * widthAlong(one, other, side, nx, ny)
    if (widths[k] < widths[tightest]) tightest = k
    if (side < 0 && -widths[k] >= gap) return
    const turned = nx * Math.cos(TURN) - ny * Math.sin(TURN)
    ny = nx * Math.sin(TURN) + ny * Math.cos(TURN)
    nx = turned
  }
  for (let k = 0; k < DIRECTIONS; k++) {
    const dips = widths[k] < widths[(k + 1) % DIRECTIONS] && widths[k] < widths[(k + DIRECTIONS - 1) % DIRECTIONS]
    if (k !== tightest && (side < 0 || !dips)) continue
    let nx = ex * Math.cos(k * TURN) - ey * Math.sin(k * TURN)
    let ny = ex * Math.sin(k * TURN) + ey * Math.cos(k * TURN)
    for (let step = 0; step < 4; step++) {
      const rate = nx * (other.y - one.y) - ny * (other.x - one.x) + side * swing(other, nx, ny) - swing(one, nx, ny)
      const bend =
        side * (side * flatness(other, nx, ny) - flatness(one, nx, ny) - widthAlong(one, other, side, nx, ny))
      if (!(bend > 0)) break
      const turn = Math.max(-TURN / 2, Math.min(TURN / 2, (-side * rate) / bend))
      const length = Math.sqrt(1 + turn * turn)
      const turned = (nx - turn * ny) / length
      ny = (ny + turn * nx) / length
      nx = turned
      if (Math.abs(turn) < 0.003) break
    }
    push(sum, one, other, side, gap, weight, nx, ny)
  }
}

/** The derivative of a curve's reach as the direction turns. */
const swing = (conic: Conic, nx: number, ny: number): number =>
  ((conic.a + conic.d) * (conic.b * (nx * nx - ny * ny) + (conic.d - conic.a) * nx * ny)) / conic.reach(nx, ny)

/** The radius of curvature where a curve faces (nx, ny). */
const flatness = (conic: Conic, nx: number, ny: number): number => (conic.r * conic.r) ** 2 / conic.reach(nx, ny) ** 3

function push(
  sum: Residuals,
  one: Conic,
  other: Conic,
  side: number,
  gap: number,
  weight: number,
  nx: number,
  ny: number,
): void {
  const lack = gap - widthAlong(one, other, side, nx, ny)
  if (lack <= 0) return
  one.sideSlopes(sum, nx, ny, 1)
  other.sideSlopes(sum, side * nx, side * ny, -side)
  sum.add(lack, weight)
}

/** Keeps each crossing `gap` from any third curve on whose far side it would make an unwanted zone. */
export function keepCrossingsClear(sketch: Sketch, sum: Residuals, gap: number, weight: number): void {
  const { conics, target, arrangement } = sketch
  for (let i = 0; i < conics.length; i++)
    for (let k = 0; k < arrangement.counts[i]; k++) {
      const { other: j, enters, cos, sin, outer } = arrangement.crossings[i][k]
      if (!enters) continue
      const one = conics[i]
      const x = one.x + one.a * cos + one.b * sin
      const y = one.y + one.b * cos + one.d * sin
      for (let m = 0; m < conics.length; m++) {
        const third = conics[m]
        if (m === i || m === j || Math.abs(third.levelAt(x, y) - 1) * third.minor > gap) continue
        const here = leastShareAround(sketch, outer, i, j)
        const beyond = leastShareAround(sketch, outer ^ target.setKeys[m], i, j)
        if (here > 0 === beyond > 0) continue
        const wanted = gap * Math.min(1, (0.7 * Math.sqrt(here + beyond)) / AMPLE)
        const distance = third.distanceTo(x, y)
        const sign = distance > 0 === here > 0 ? 1 : -1
        const lack = wanted - sign * distance
        if (lack <= 0) continue
        // A crossing that is far on the wrong side is left to the area of the zones that it makes.
        if (lack < 2 * wanted) crossingSlopes(sum, one, conics[j], third, x, y, sign)
        sum.add(Math.min(lack, 2 * wanted), weight)
      }
    }
}

/** The least wanted share among the four zones round a crossing of `i` and `j`: 0 if one is unwanted. */
function leastShareAround({ target }: Sketch, key: number, i: number, j: number): number {
  let least = 1
  for (let corner = 0; corner < 4; corner++) {
    const row = target.rowOf(key ^ (corner & 1 ? target.setKeys[i] : 0) ^ (corner & 2 ? target.setKeys[j] : 0))
    if (row === target.zoneCount) return 0
    if (row >= 0) least = Math.min(least, target.shares[row])
  }
  return least
}

/** The crossing moves with the sides of its two curves, so the third's normal is split along theirs. */
function crossingSlopes(
  sum: Residuals,
  one: Conic,
  two: Conic,
  third: Conic,
  x: number,
  y: number,
  sign: number,
): void {
  one.distanceTo(x, y)
  two.distanceTo(x, y)
  const sine = one.normalX * two.normalY - one.normalY * two.normalX
  one.sideSlopes(
    sum,
    one.normalX,
    one.normalY,
    (-sign * (third.normalX * two.normalY - third.normalY * two.normalX)) / sine,
  )
  two.sideSlopes(
    sum,
    two.normalX,
    two.normalY,
    (-sign * (one.normalX * third.normalY - one.normalY * third.normalX)) / sine,
  )
  third.sideSlopes(sum, third.normalX, third.normalY, sign)
}
