// An unwanted zone is born where two curves come to touch. These residuals keep a margin that a reader can see.
import { TURN } from '../../../geometry/ellipse.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import type { Conic } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'
import { APART, INSIDE } from '../model/target.js'

/** The clearance that curves get where they are free to, in a drawing of unit area. */
export const GAP = 0.04

/** The share of a gap that suits a place where things are only `size` across. */
export const gapShare = (size: number): number => Math.min(1, 10 * size)

/** The share of a gap that suits a curve inside, or else beside, another. */
export const pairGapShare = (radius: number, other: number, inside: boolean): number =>
  gapShare(1.5 * Math.min(radius, inside ? other - radius : other))

/** Keeps curves that should not meet `gap` from each other, or as much of it as their sizes allow. */
export function keepPairsClear({ conics, target }: Sketch, sum: Residuals, gap: number, weight: number): void {
  for (let i = 0; i < conics.length; i++)
    for (let j = 0; j < conics.length; j++) {
      const relation = target.relations[i * conics.length + j]
      if (i === j || !(relation === INSIDE || (relation === APART && i < j))) continue
      const side = relation === INSIDE ? 1 : -1
      const wanted = gap * pairGapShare(target.radii[i], target.radii[j], side > 0)
      const count = findNarrows(conics[i], conics[j], side, wanted)
      for (let k = 0; k < count; k++) widen(sum, conics[i], conics[j], side, k, wanted - narrows[3 * k], 1, weight)
    }
}

/** Keeps ellipses that cross from also grazing each other: they stay `gap` short of that, or go as far past it. */
export function keepFromGrazing({ conics, target }: Sketch, sum: Residuals, gap: number, weight: number): void {
  for (let i = 0; i < conics.length; i++)
    for (let j = 0; j < conics.length; j++) {
      if (!target.cross(i, j)) continue
      const count = findNarrows(conics[i], conics[j], 1, gap)
      for (let k = 0; k < count; k++)
        widen(sum, conics[i], conics[j], 1, k, gap - Math.abs(narrows[3 * k]), Math.sign(narrows[3 * k]), weight)
    }
}

const DIRECTIONS = 12
const SECTOR = TURN / DIRECTIONS
const COS = Math.cos(SECTOR)
const SIN = Math.sin(SECTOR)
/** Each is a width and the x and y of its direction. */
const samples = new Float64Array(3 * DIRECTIONS)
const narrows = new Float64Array(3 * DIRECTIONS)

/**
 * The width between the tangents of two curves that are at right angles to n. For one inside the other (`side` 1) the
 * gap is the least width over all n, and there may be two narrows. For curves apart (`side` -1) it is the greatest.
 */
const widthAlong = (one: Conic, other: Conic, side: number, nx: number, ny: number): number =>
  nx * (other.x - one.x) + ny * (other.y - one.y) + side * other.reach(nx, ny) - one.reach(nx, ny)

/** Writes to `narrows` the places where the curves may be nearer than `gap`, and returns how many there are. */
function findNarrows(one: Conic, other: Conic, side: number, gap: number): number {
  const dx = side * (one.x - other.x)
  const dy = side * (one.y - other.y)
  const distance = Math.sqrt(dx * dx + dy * dy)
  if ((side > 0 ? other.minor - distance : distance - other.major) - one.major >= gap) return 0
  let nx = distance ? dx / distance : 1
  let ny = distance ? dy / distance : 0
  if (one.round && other.round) {
    refine(one, other, side, nx, ny, 0)
    return 1
  }
  let extreme = 0
  for (let at = 0; at < samples.length; at += 3) {
    samples[at] = widthAlong(one, other, side, nx, ny)
    samples[at + 1] = nx
    samples[at + 2] = ny
    if (side < 0 && samples[at] >= gap) return 0
    if (side * samples[at] < side * samples[extreme]) extreme = at
    nx = nx * COS - ny * SIN
    ny = samples[at + 1] * SIN + ny * COS
  }
  let count = 0
  for (let at = 0; at < samples.length; at += 3) {
    const beside = Math.min(samples[(at + 3) % samples.length], samples[(at || samples.length) - 3])
    if (at === extreme || (side > 0 && samples[at] < beside))
      refine(one, other, side, samples[at + 1], samples[at + 2], count++)
  }
  return count
}

/** Turns a direction to where the width is at an extreme, by Newton's method, and stores it as narrow `k`. */
function refine(one: Conic, other: Conic, side: number, x: number, y: number, k: number): void {
  let nx = x
  let ny = y
  let width = widthAlong(one, other, side, nx, ny)
  for (let step = 0; step < 4; step++) {
    const rate = nx * (other.y - one.y) - ny * (other.x - one.x) + side * swing(other, nx, ny) - swing(one, nx, ny)
    const bend = side * flatness(other, nx, ny) - flatness(one, nx, ny) - width
    const turn = Math.max(-SECTOR / 2, Math.min(SECTOR / 2, -rate / bend))
    if (!(side * bend > 0 && Math.abs(turn) > 1e-4)) break
    const length = Math.sqrt(1 + turn * turn)
    const turned = (nx - turn * ny) / length
    ny = (ny + turn * nx) / length
    nx = turned
    width = widthAlong(one, other, side, nx, ny)
  }
  narrows[3 * k] = width
  narrows[3 * k + 1] = nx
  narrows[3 * k + 2] = ny
}

/** The derivative of a curve's reach as the direction turns. */
const swing = (conic: Conic, nx: number, ny: number): number =>
  ((conic.a + conic.d) * (conic.b * (nx * nx - ny * ny) + (conic.d - conic.a) * nx * ny)) / conic.reach(nx, ny)

/** The radius of curvature where a curve faces (nx, ny). */
function flatness(conic: Conic, nx: number, ny: number): number {
  const reach = conic.reach(nx, ny)
  return ((conic.r * conic.r) / reach) ** 2 / reach
}

/** Adds the residual for a `lack` of width at narrow `k`. A `sign` of -1 asks for a width further below zero. */
function widen(
  sum: Residuals,
  one: Conic,
  other: Conic,
  side: number,
  k: number,
  lack: number,
  sign: number,
  weight: number,
): void {
  if (lack <= 0) return
  one.sideSlopes(sum, narrows[3 * k + 1], narrows[3 * k + 2], sign)
  other.sideSlopes(sum, side * narrows[3 * k + 1], side * narrows[3 * k + 2], -side * sign)
  sum.add(lack, weight)
}
