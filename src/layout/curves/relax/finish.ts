import { cubicAt } from '../../../geometry/cubic.js'
import type { Circle, Drawing, Point, Shape } from '../../../geometry/shape.js'
import { roundOff } from './circles.js'
import { type Chain, chainOf } from './cubics.js'
import type { Contour } from './junctions.js'
import { type Line, Mesh } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import { tangledEdges } from './tangles.js'

/** Where curves cross though their mesh does not, they first get more nodes, and in later tries are straightened. */
const REFINING_TRIES = 2
const TRIES = 8
/** Where a cubic is sampled. The points near its ends hold the tangents to their order round a vertex. */
const SAMPLES = [1e-6, 0.01, 0.06, 0.18, 0.34, 0.5, 0.66, 0.82, 0.94, 0.99, 1 - 1e-6, 1]

/**
 * The curves of a settled mesh, with exact areas and `scale` times as large, if they can be had. Unless `brief`, they
 * are a cubic for each segment and no circles.
 */
export function finish(relaxation: Relaxation, scale: number, brief: boolean): Drawing | undefined {
  const { mesh, curve, fineness, barrier } = relaxation
  const { skeleton } = mesh
  for (let tries = 0; tries < TRIES && polished(relaxation); tries++) {
    const circles = brief ? roundOff(relaxation) : new Map<number, Circle>()
    const chains = skeleton.strands.map((_, e) => chainOf(curve, e, brief ? barrier.gaps : undefined))
    const tangles = (): number[] => tangledEdges(new Mesh(skeleton, chains.map(flattened)))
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
    if (tries < REFINING_TRIES) relaxation.settle(4)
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

function flattened(chain: Chain): Line {
  const line = [chain[0], chain[1]]
  for (let at = 0; at + 6 < chain.length; at += 6)
    for (const t of SAMPLES)
      for (let i = at; i < at + 2; i++) line.push(cubicAt(chain[i], chain[i + 2], chain[i + 4], chain[i + 6], t))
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
