import type { Curve } from './curve.js'
import type { Line, Mesh } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import { tangledEdges } from './tangles.js'

/** An edge is redone when one segment should be this many, or when it needs only this share of those that it has. */
const TOO_COARSE = 1.8
const TOO_FINE = 0.5
/** The turn in radians, the length, and the sag as a share of the gap beside it, that a segment should keep within. */
const MOST_TURN = 0.55
const LONGEST = 0.25
const MOST_SAG = 0.15
/** A cusp is as narrow at any scale, so gaps and pieces count as no less than these shares of the clearance. */
const LEAST_GAP = 0.3
const FINEST = 1.2
/** A kink would ask for any number of pieces, and will be gone in a step or two. */
const MOST_PIECES = 2.5
/** How fast segments may lengthen along an edge. */
const GRADE = 0.8
/** While some face is off by more than this share, a mesh makes do with the next share of its nodes, and moves faster. */
const FAR_OFF = 0.5
const ROUGH = 0.6

/** An edge has no more segments than this, however thin its faces are. */
const MOST_SEGMENTS = 160
/** A mesh with this many nodes gets no finer, which bounds the time and memory of a step. */
const MOST_NODES = 5000

/**
 * Gives new nodes to the edges that have too few or too many, and says whether there were any. `fineness` multiplies
 * the number that each edge needs.
 */
export function remesh(relaxation: Relaxation): boolean {
  const { mesh, curve } = relaxation
  const { edgeCount, tail } = mesh.skeleton
  const needs = needsOf(relaxation)
  const changed = new Map<number, Line>()
  const cautious = new Map<number, Line>()
  for (let e = 0; e < edgeCount; e++) {
    const has = mesh.segmentsIn(e)
    let total = 0
    let most = 0
    for (let s = mesh.first[e]; s < mesh.first[e + 1]; s++) {
      total += needs[s]
      most = Math.max(most, needs[s])
    }
    const count = Math.min(MOST_SEGMENTS, Math.max(tail[2 * e] === tail[2 * e + 1] ? 4 : 2, Math.ceil(total)))
    const coarse = most > TOO_COARSE && has < MOST_SEGMENTS && mesh.nodeCount < MOST_NODES
    if (!coarse && count > TOO_FINE * has) continue
    changed.set(e, resampled(curve, e, needs, total, count))
    if (coarse) cautious.set(e, halved(mesh, e, needs))
  }
  if (!changed.size) return false
  const old = mesh.lines()
  // New nodes lie on the curve, where another edge may be in the way. Halving a segment moves nothing.
  for (;;) {
    mesh.setLines(old.map((line, e) => changed.get(e) ?? cautious.get(e) ?? line))
    const tangled = tangledEdges(mesh)
    if (!tangled.length || !changed.size) return true
    if (!tangled.filter((e) => changed.delete(e)).length) changed.clear()
  }
}

/** Into how many pieces each segment should be cut, as a fraction. */
function needsOf({ curve, barrier, clearances, fineness, areas }: Relaxation): number[] {
  const care = areas.error() > FAR_OFF ? ROUGH : 1
  const { first, lengths, skeleton } = curve.mesh
  const needs: number[] = []
  for (let e = 0; e < skeleton.edgeCount; e++) {
    const clearance = clearances.ofEdge(e)
    for (let s = first[e]; s < first[e + 1]; s++) {
      const gap = Math.max(barrier.gaps[s], LEAST_GAP * clearance)
      const turn = curve.turnOf(s)
      const sag = (lengths[s] * turn) / 8
      const need = Math.max(turn / MOST_TURN, lengths[s] / LONGEST, Math.sqrt(sag / (MOST_SAG * gap)))
      needs.push(Math.min(MOST_PIECES, care * fineness[e] * Math.min(need, lengths[s] / (FINEST * clearance))))
    }
    // Pieces grow gradually, so that the nodes next to a bend can follow it.
    for (let s = first[e] + 1; s < first[e + 1]; s++) grade(needs, lengths, s - 1, s)
    for (let s = first[e + 1] - 1; s > first[e]; s--) grade(needs, lengths, s, s - 1)
  }
  return needs
}

function grade(needs: number[], lengths: Float64Array, from: number, to: number): void {
  const longest = lengths[from] / needs[from] + (GRADE * (lengths[from] + lengths[to])) / 2
  needs[to] = Math.max(needs[to], lengths[to] / longest)
}

function resampled(curve: Curve, e: number, needs: readonly number[], total: number, count: number): Line {
  const { first } = curve.mesh
  let s = first[e]
  let passed = 0
  const line = [curve.at(s, 0, 0), curve.at(s, 0, 1)]
  for (let i = 1; i < count; i++) {
    const due = (total * i) / count
    while (passed + needs[s] < due) passed += needs[s++]
    const t = (due - passed) / needs[s]
    line.push(curve.at(s, t, 0), curve.at(s, t, 1))
  }
  line.push(curve.at(first[e + 1] - 1, 1, 0), curve.at(first[e + 1] - 1, 1, 1))
  return line
}

function halved({ first, nodes, xy }: Mesh, e: number, needs: readonly number[]): Line {
  const line = [xy[2 * nodes[2 * first[e]]], xy[2 * nodes[2 * first[e]] + 1]]
  for (let s = first[e]; s < first[e + 1]; s++) {
    const a = 2 * nodes[2 * s]
    const b = 2 * nodes[2 * s + 1]
    if (needs[s] > TOO_COARSE) line.push((xy[a] + xy[b]) / 2, (xy[a + 1] + xy[b + 1]) / 2)
    line.push(xy[b], xy[b + 1])
  }
  return line
}
