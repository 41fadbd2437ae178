import type { Residuals } from '../../../numerics/least-squares.js'
import { distance } from '../../../numerics/vector.js'
import { type Curve, encloses } from '../arcs.js'
import type { Configuration } from './configuration.js'
import type { MovingDisc } from './moving-disc.js'

/** Curves, by index and in rising order, that are to have one radius. */
export type Peers = readonly number[]

function mix(value: number): number {
  const a = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  return Math.imul(a ^ (a >>> 13), 0xc2b2ae35) + 1
}

/**
 * Sorts the curves into kinds that play the same part, by colour refinement on which rooms each one holds. Colours
 * are hashes: a collision would only propose equal radii where there is no reason for them.
 */
export function findKinds({ curves, rooms }: Configuration): Peers[] {
  const held = curves.map((curve) => [...rooms.keys()].filter((room) => distance(curve, rooms[room]) < curve.r))
  const roomColours = rooms.map(({ r }) => mix(Math.round(64 * r)))
  let colours = curves.map(() => 0)
  for (let kinds = 0, before = -1; kinds > before && kinds < curves.length; ) {
    held.forEach((own, curve) => {
      for (const room of own) roomColours[room] = (roomColours[room] + mix(colours[curve] + 1)) | 0
    })
    colours = held.map((own, curve) =>
      own.reduce((sum, room) => (sum + mix(roomColours[room])) | 0, mix(colours[curve])),
    )
    before = kinds
    kinds = new Set(colours).size
  }
  return [...new Set(colours)].map((colour) => [...colours.keys()].filter((curve) => colours[curve] === colour))
}

/** Joins kinds that are nested equally deep and differ in radius by at most the factor `spread`. */
export function joinKinds(curves: readonly Curve[], kinds: readonly Peers[], spread: number): Peers[] {
  const groups: { depth: number; r: number; members: number[] }[] = []
  for (const kind of kinds.toSorted((a, b) => curves[b[0]].r - curves[a[0]].r)) {
    const own = curves[kind[0]]
    const depth = curves.filter((other) => encloses(other, own)).length
    const group = groups.find((one) => one.depth === depth && one.r <= spread * own.r)
    if (group) group.members.push(...kind)
    else groups.push({ depth, r: own.r, members: [...kind] })
  }
  return groups.map(({ members }) => members.sort((a, b) => a - b))
}

/** The curves of each group approach one radius. */
export function matchRadii(
  sum: Residuals,
  curves: readonly MovingDisc[],
  groups: readonly Peers[],
  stiffness: number,
): void {
  for (const group of groups)
    for (let i = 1; i < group.length; i++) {
      curves[group[i]].slopes(sum, 0, 0, 1)
      curves[group[0]].slopes(sum, 0, 0, -1)
      sum.add(curves[group[i]].r - curves[group[0]].r, stiffness)
    }
}
