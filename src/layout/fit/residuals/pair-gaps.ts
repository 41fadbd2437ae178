// An unwanted zone is born where two curves come to touch. These residuals keep a margin that a reader can see.

import { TURN } from '../../../geometry/ellipse.js'
import { cosine, sine } from '../../../numerics/elementary.js'
import type { Residuals } from '../../../numerics/least-squares.js'
import type { Conic } from '../model/conic.js'
import type { Sketch } from '../model/sketch.js'
import { APART, INSIDE } from '../model/target.js'

/** The clearance that curves get where they are free to, in a drawing of unit area. */
export const GAP = 0.04

/** The share of a gap that suits a place where things are only `size` across: all of it from a tenth. */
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
      for (const { width, nx, ny } of narrowsOf(conics[i], conics[j], side, wanted)) {
        if (width >= wanted) continue
        conics[i].sideSlopes(sum, nx, ny, 1)
        conics[j].sideSlopes(sum, side * nx, side * ny, -side)
        sum.add(wanted - width, weight)
      }
    }
}

/** Keeps ellipses that cross from also grazing each other: they stay `gap` short of that, or go as far past it. */
export function keepFromGrazing({ conics, target }: Sketch, sum: Residuals, gap: number, weight: number): void {
  for (let i = 0; i < conics.length; i++)
    for (let j = 0; j < conics.length; j++) {
      if (!target.cross(i, j)) continue
      for (const { width, nx, ny } of narrowsOf(conics[i], conics[j], 1, gap)) {
        if (Math.abs(width) >= gap) continue
        conics[i].sideSlopes(sum, nx, ny, Math.sign(width))
        conics[j].sideSlopes(sum, nx, ny, -Math.sign(width))
        sum.add(gap - Math.abs(width), weight)
      }
    }
}

const DIRECTIONS = 12
const SECTOR = TURN / DIRECTIONS
const COS = cosine(SECTOR)
const SIN = sine(SECTOR)

/** The width between two curves along a direction. */
interface Narrow {
  width: number
  nx: number
  ny: number
}

/**
 * The width between the tangents of two curves that are at right angles to n. For one inside the other (`side` 1) the
 * gap is the least width over all n, and there may be two narrows. For curves apart (`side` -1) it is the greatest.
 */
const widthAlong = (one: Conic, other: Conic, side: number, nx: number, ny: number): number =>
  nx * (other.x - one.x) + ny * (other.y - one.y) + side * other.reach(nx, ny) - one.reach(nx, ny)

/** The places where the curves may be nearer than `gap`. */
function narrowsOf(one: Conic, other: Conic, side: number, gap: number): Narrow[] {
  const dx = side * (one.x - other.x)
  const dy = side * (one.y - other.y)
  const distance = Math.sqrt(dx * dx + dy * dy)
  if ((side > 0 ? other.minor - distance : distance - other.major) - one.major >= gap) return []
  let nx = distance ? dx / distance : 1
  let ny = distance ? dy / distance : 0
  const samples: Narrow[] = []
  let extreme = 0
  for (let i = 0; i < (one.round && other.round ? 1 : DIRECTIONS); i++) {
    const width = widthAlong(one, other, side, nx, ny)
    if (side < 0 && width >= gap) return []
    samples.push({ width, nx, ny })
    if (side * width < side * samples[extreme].width) extreme = i
    nx = nx * COS - ny * SIN
    ny = samples[i].nx * SIN + ny * COS
  }
  const isDip = (i: number): boolean =>
    samples[i].width < Math.min(samples[(i + 1) % samples.length].width, samples.at(i - 1)!.width)
  return samples.filter((_, i) => i === extreme || (side > 0 && isDip(i))).map((near) => refine(one, other, side, near))
}

/** Turns a direction to where the width is at an extreme, by Newton's method. */
function refine(one: Conic, other: Conic, side: number, { width, nx, ny }: Narrow): Narrow {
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
  return { width, nx, ny }
}

/** The derivative of a curve's reach as the direction turns. */
const swing = (conic: Conic, nx: number, ny: number): number =>
  ((conic.a + conic.d) * (conic.b * (nx * nx - ny * ny) + (conic.d - conic.a) * nx * ny)) / conic.reach(nx, ny)

/** The radius of curvature where a curve faces (nx, ny). */
function flatness(conic: Conic, nx: number, ny: number): number {
  const reach = conic.reach(nx, ny)
  return ((conic.r * conic.r) / reach) ** 2 / reach
}
