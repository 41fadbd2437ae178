import type { Circle } from '../../geometry/shape.js'
import type { Part } from '../../sets/parts.js'
import { discsRound } from '../arrange/covering-discs.js'
import { joinNest, moveNest, type Nest } from './nest.js'

/** In a nest of more rings than this, a thin one is left thin: to mend it would bend every ring outside it. */
const FEW_RINGS = 8
/** How far down a ring's guest sits, as a share of how far it could, which leaves room for text above it. */
const SAG = 0.6

/** The parts that are one set round one part, in a long run of such. */
export function deepRings(roots: readonly Part[]): Part[] {
  return roots.flatMap((root) => {
    const run: Part[] = []
    let part = root
    for (; part.sets.length === 1 && part.children.length === 1; [part] = part.children) run.push(part)
    return [...(run.length > FEW_RINGS ? run : []), ...deepRings(part.children)]
  })
}

/** A part that is one circle, round its only guest, unless that is not round enough to fit. */
export function ringRound(part: Part, circle: Circle, guest: Nest): Nest | undefined {
  const [{ x, y, r }, ...others] = discsRound(guest.outer)
  if (others.length || r >= circle.r) return undefined
  return joinNest(part, [[circle]], [moveNest(guest, { dx: -x, dy: SAG * (circle.r - r) - y })], 1)
}
