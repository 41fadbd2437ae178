import { hypot } from '../numerics/elementary.js'
import { distance } from '../numerics/vector.js'
import type { Arc, Track } from './marked-points.js'
import { middleOf } from './strokes/stroke.js'

/** An arc that stands for all that are concurrent with it (regions-2016 §3.4). */
export interface DistinctArc {
  readonly arc: Arc
  /** The signed area between it and its chord. */
  readonly bulge: number
  /** The bits of the contours that run along it, which should be those in which its sides differ. */
  bits: bigint
}

export function distinctArcs(tracks: readonly Track[], tolerance: number): DistinctArc[] {
  const distinct: DistinctArc[] = []
  // For each point, a linked list of the arcs that end there. Link 2i is the start of arc i, and 2i + 1 its end.
  const links: number[] = []
  const pass = {}
  for (const { stroke, arcs, bits } of tracks)
    for (const arc of arcs) {
      const { start, end } = arc
      const bulge = stroke.bulge(arc.from, arc.to)
      // An arc whose ends were merged is no loop.
      if (start === end && Math.abs(bulge) <= (8 * tolerance) ** 2) continue
      let link = start.pass === pass ? start.count : -1
      while (link >= 0 && !runsAlong(arc, bulge, distinct[link >> 1], (link & 1) === 1, tolerance)) link = links[link]
      if (link >= 0) {
        distinct[link >> 1].bits ^= bits
        continue
      }
      distinct.push({ arc, bulge, bits })
      start.count = links.push(start.pass === pass ? start.count : -1) - 1
      start.pass = pass
      end.count = links.push(end.pass === pass ? end.count : -1) - 1
      end.pass = pass
    }
  return distinct
}

/** For arcs that set out from the same point. They do not cross, so with equal bulges there is no gap between them. */
function runsAlong(arc: Arc, bulge: number, known: DistinctArc, backward: boolean, tolerance: number): boolean {
  const other = known.arc
  if (arc.end !== (backward ? other.start : other.end) || arc.across !== other.across) return false
  if (arc.left !== (backward ? other.left ^ other.across : other.left)) return false
  const middle = middleOf(arc)
  const size = hypot(middle.dx, middle.dy) * (arc.to - arc.from)
  if (Math.abs(bulge - (backward ? -known.bulge : known.bulge)) > 16 * tolerance * (size + tolerance)) return false
  // Two loops at one point can have the same area and yet be apart.
  return arc.start !== arc.end || distance(middleOf(other), middle) < size / 1000
}
