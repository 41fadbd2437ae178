import { type Line, Mesh } from './mesh.js'
import type { Relaxation } from './relaxation.js'
import { type Skeleton, skeletonOf } from './skeleton.js'
import { tangledEdges } from './tangles.js'

/** An edge is a stalk when it is shorter than this many times the clearance of its faces. */
const STALK = 3.5
/** A stalk stays while a face at its end has still to grow by this factor: moving its corner would make it a sliver. */
const YOUNG = 4

/**
 * A mesh without its stalks, if it has any: edges that several sets share and that tension would shrink away. Curves
 * bend sharply to follow a stalk, and simply cross once it is a point. The faces stay as they are.
 */
export function withoutStalks({ mesh, areas, clearances }: Relaxation, setCount: number): Mesh | undefined {
  const { skeleton, edgeLengths } = mesh
  const { strands, tail, fans, face } = skeleton
  const touches = (e: number, vertices: ReadonlySet<number>) =>
    vertices.has(tail[2 * e]) || vertices.has(tail[2 * e + 1])
  const taken = new Set<number>()
  const lengthOf = (e: number): number => edgeLengths[e] / clearances.ofEdge(e)
  const isYoung = (h: number): boolean =>
    fans[tail[h]].some((other) => face[other] && YOUNG * mesh.areas[face[other]] < areas.targets[face[other]])
  const short = [...strands.keys()].filter((e) => strands[e] > 1 && lengthOf(e) < STALK)
  let stalks: number[] = []
  for (const e of short.sort((a, b) => lengthOf(a) - lengthOf(b))) {
    if (touches(e, taken) || isYoung(2 * e) || isYoung(2 * e + 1) || !canShrink(skeleton, e)) continue
    stalks.push(e)
    taken.add(tail[2 * e]).add(tail[2 * e + 1])
  }
  while (stalks.length) {
    const kept = [...strands.keys()].filter((e) => !stalks.includes(e))
    const shrunk = shrink(mesh, stalks, kept, setCount)
    const tangled = new Set(tangledEdges(shrunk).flatMap((e) => [tail[2 * kept[e]], tail[2 * kept[e] + 1]]))
    if (!tangled.size) return shrunk
    const others = stalks.filter((e) => !touches(e, tangled))
    stalks = others.length < stalks.length ? others : []
  }
}

function shrink(mesh: Mesh, stalks: readonly number[], kept: readonly number[], setCount: number): Mesh {
  const { face, tail, next, zones } = mesh.skeleton
  const lines = mesh.lines()
  const middles = new Map<number, Line>()
  for (const e of stalks) {
    const middle = [(lines[e][0] + lines[e].at(-2)!) / 2, (lines[e][1] + lines[e].at(-1)!) / 2]
    middles.set(tail[2 * e], middle).set(tail[2 * e + 1], middle)
  }
  const halfEdges = kept.flatMap((e) => [2 * e, 2 * e + 1])
  const renamed = new Map(halfEdges.map((h, i) => [h, i]))
  const after = (h: number): number => renamed.get(next[h]) ?? after(next[h])
  return new Mesh(
    skeletonOf({ next: halfEdges.map(after), face: halfEdges.map((h) => face[h]), zones }, setCount),
    kept.map((e) => [
      ...(middles.get(tail[2 * e]) ?? lines[e].slice(0, 2)),
      ...lines[e].slice(2, -2),
      ...(middles.get(tail[2 * e + 1]) ?? lines[e].slice(-2)),
    ]),
  )
}

/** Whether the ends of an edge can be joined with no set left touching itself: none has other edges at both. */
function canShrink({ fans, tail, face, zones }: Skeleton, e: number): boolean {
  const setsOn = (h: number): bigint => zones[face[h]] ^ zones[face[h ^ 1]]
  const setsAt = (h: number): bigint => fans[tail[h]].reduce((all, other) => all | setsOn(other), 0n)
  const parallel = fans[tail[2 * e]].some((h) => h !== 2 * e && tail[h ^ 1] === tail[2 * e + 1])
  return tail[2 * e] !== tail[2 * e + 1] && !parallel && (setsAt(2 * e) & setsAt(2 * e + 1)) === setsOn(2 * e)
}
