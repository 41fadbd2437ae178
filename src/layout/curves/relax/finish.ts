import { cubicAt } from '../../../geometry/cubic.js'
import type { Circle, Drawing, Point, Shape } from '../../../geometry/shape.js'
import { hypot } from '../../../numerics/elementary.js'
import { type Chain, chainOf } from './cubics.js'
import type { Contour } from './junctions.js'
import { type Line, Mesh } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import { roundOff } from './round-off.js'
import { tangledEdges } from './tangles.js'

/** Where curves cross though their mesh does not, they first get more nodes, and in later tries are straightened. */
const REFINING_TRIES = 2
const REFINING_STEPS = 2
const TRIES = 8
/** To find crossings, a cubic is cut into pieces that stray from it by this share of the gap beside it, within limits. */
const SAMPLING = 0.02
const FEWEST_PIECES = 6
const MOST_PIECES = 64

/**
 * The curves of a settled mesh, with exact areas and `scale` times as large, if they can be had. Unless `brief`, they
 * are a cubic for each segment and no circles.
 */
export function finish(relaxation: Relaxation, scale: number, brief: boolean): Drawing | undefined {
  const { mesh, curve, fineness } = relaxation
  const { skeleton } = mesh
  for (let tries = 0; tries < TRIES && polished(relaxation); tries++) {
    const circles = brief ? roundOff(relaxation) : new Map<number, Circle>()
    const gaps = gapsOf(relaxation)
    const chains = skeleton.strands.map((_, e) => chainOf(curve, e, brief ? gaps : undefined))
    const lineOf = (chain: Chain, e: number): Line =>
      flattened(chain, SAMPLING * Math.min(...gaps.subarray(mesh.first[e], mesh.first[e + 1])))
    const tangles = (): number[] => tangledEdges(new Mesh(skeleton, chains.map(lineOf)))
    let tangled = tangles()
    if (tangled.length) {
      for (const e of tangled) chains[e] = chainOf(curve, e)
      tangled = tangles()
    }
    if (!tangled.length) {
      const drawing: Shape[][] = []
      for (const contour of skeleton.contours) {
        drawing[contour.set] ??= []
        drawing[contour.set].push(shapeOf(contour, circles.get(contour.halfEdges[0] >> 1), chains, scale))
      }
      return drawing
    }
    for (const e of tangled)
      if (tries < REFINING_TRIES) fineness[e] *= 2
      else curve.straight[e]++
    if (tries < REFINING_TRIES) relaxation.settle(REFINING_STEPS)
    else curve.fit()
  }
}

function polished(relaxation: Relaxation): boolean {
  for (let tries = 0; tries < 3; tries++) {
    if (tries) relaxation.settle(10)
    if (relaxation.polish()) return true
  }
  return false
}

/** The gap beside each segment. Contacts are looked for only a little beyond the clearance, however small that is. */
function gapsOf({ mesh, barrier, clearances }: Relaxation): Float64Array {
  const gaps = barrier.gaps.slice(0, mesh.segmentCount)
  for (let e = 0; e < mesh.skeleton.edgeCount; e++)
    for (let s = mesh.first[e]; s < mesh.first[e + 1]; s++) gaps[s] = Math.min(gaps[s], 1.5 * clearances.ofEdge(e))
  return gaps
}

/** Points along a chain. Those very near its ends hold the tangents to their order round a vertex. */
function flattened(chain: Chain, tolerance: number): Line {
  const line = [chain[0], chain[1]]
  function sample(at: number, t: number): void {
    for (let i = at; i < at + 2; i++) line.push(cubicAt(chain[i], chain[i + 2], chain[i + 4], chain[i + 6], t))
  }
  const bowAt = (i: number): number =>
    hypot(chain[i] - 2 * chain[i + 2] + chain[i + 4], chain[i + 1] - 2 * chain[i + 3] + chain[i + 5])
  sample(0, 1e-6)
  for (let at = 0; at + 6 < chain.length; at += 6) {
    const wanted = Math.ceil(Math.sqrt((0.75 * Math.max(bowAt(at), bowAt(at + 2))) / tolerance))
    const pieces = Math.max(FEWEST_PIECES, Math.min(MOST_PIECES, wanted))
    for (let piece = 1; piece < pieces; piece++) sample(at, piece / pieces)
    if (at + 8 === chain.length) sample(at, 1 - 1e-6)
    sample(at, 1)
  }
  return line
}

function shapeOf({ halfEdges }: Contour, circle: Circle | undefined, chains: readonly Chain[], scale: number): Shape {
  if (circle) return { kind: 'circle', x: scale * circle.x, y: scale * circle.y, r: scale * circle.r }
  const points: Point[] = []
  for (const h of halfEdges) {
    const chain = chains[h >> 1]
    for (let i = 0; i < chain.length - 2; i += 2) {
      const at = h & 1 ? chain.length - 2 - i : i
      points.push([scale * chain[at], scale * chain[at + 1]])
    }
  }
  return { kind: 'spline', points }
}
