import type { PlaneMap } from '../plane-map.js'
import type { Line } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import type { Skeleton } from './skeleton.js'

/** An edge is a stalk when it is shorter than this many times the clearance of its faces. */
const STALK = 3.5

/**
 * A map and its lines without their stalks, if there are any: edges that several sets share and that the relaxation
 * would have shrunk away. The curves at the two ends of a stalk bend sharply to follow it. Meeting in one point, they
 * simply cross. Faces and zones stay as they are.
 */
export function withoutStalks({ mesh, barrier }: Relaxation): { map: PlaneMap; lines: Line[] } | undefined {
  const { skeleton, edgeLengths } = mesh
  const { edgeCount, strands, face, tail, next, zones } = skeleton
  const lines = mesh.lines()
  /** Where each vertex at the end of a stalk goes. */
  const moved = new Map<number, Line>()
  const kept: number[] = []
  for (let e = 0; e < edgeCount; e++) {
    const clearance = Math.min(barrier.clearances[face[2 * e]], barrier.clearances[face[2 * e + 1]])
    const short = strands[e] > 1 && edgeLengths[e] < STALK * clearance
    if (short && !moved.has(tail[2 * e]) && !moved.has(tail[2 * e + 1]) && canShrink(skeleton, e)) {
      const middle = [(lines[e][0] + lines[e].at(-2)!) / 2, (lines[e][1] + lines[e].at(-1)!) / 2]
      moved.set(tail[2 * e], middle).set(tail[2 * e + 1], middle)
    } else kept.push(2 * e, 2 * e + 1)
  }
  if (!moved.size) return
  const renamed = new Map(kept.map((h, i) => [h, i]))
  const after = (h: number): number => renamed.get(next[h]) ?? after(next[h])
  return {
    map: { next: kept.map(after), face: kept.map((h) => face[h]), zones },
    lines: kept
      .filter((h) => !(h & 1))
      .map((h) => {
        const line = lines[h >> 1]
        return [...(moved.get(tail[h]) ?? line.slice(0, 2)), ...line.slice(2, -2), ...(moved.get(tail[h ^ 1]) ?? line.slice(-2))]
      }),
  }
}

/** Whether the ends of an edge can be joined with no set left touching itself: none has other edges at both. */
function canShrink({ fans, tail, face, zones }: Skeleton, e: number): boolean {
  const setsOn = (h: number): bigint => zones[face[h]] ^ zones[face[h ^ 1]]
  const setsAt = (h: number): bigint => fans[tail[h]].reduce((all, other) => all | setsOn(other), 0n)
  const parallel = fans[tail[2 * e]].some((h) => h !== 2 * e && tail[h ^ 1] === tail[2 * e + 1])
  return tail[2 * e] !== tail[2 * e + 1] && !parallel && (setsAt(2 * e) & setsAt(2 * e + 1)) === setsOn(2 * e)
}
