import type { Residuals } from '../../geometry/least-squares.js'
import type { Random } from '../../geometry/random.js'
import { keepRound, matchRoots, matchShares } from './areas.js'
import { keepPairsClear } from './clearance.js'
import { SIZE, STRIDE, U, V, X, Y } from './conic.js'
import type { Sketch } from './sketch.js'
import { GAP, type Kind } from './starts.js'

/** A zone that is lost or invented counts as this much misplaced area. */
const WRONG_ZONE = 0.002
const LONGEST = 6

function polish(sketch: Sketch, blur: number, steps: number, stall: number): void {
  const terms = (sum: Residuals): void => {
    matchShares(sketch, sum, blur, WRONG_ZONE)
    keepRound(sketch, sum, 1e-3, LONGEST)
    keepPairsClear(sketch, sum, GAP / 3, 2)
  }
  sketch.descend(terms, steps, stall)
}

const faultOf = (sketch: Sketch): number =>
  sketch.misplaced() + WRONG_ZONE * (sketch.lost().length + 0.5 * sketch.invented().size)

/** The variables with one curve thrown somewhere else: onto the edge of a set that it overlaps. */
function thrown(variables: readonly number[], { target }: Sketch, random: Random): number[] {
  const set = Math.floor(random() * target.setCount)
  const zones = target.members.filter((sets) => sets.includes(set))
  const sets = zones[Math.floor(random() * zones.length)]
  const host = sets[Math.floor(random() * sets.length)]
  const angle = 2 * Math.PI * random()
  const reach = target.radiusOf(host) * random()
  const next = variables.slice()
  const at = set * STRIDE
  next[at + X] = variables[host * STRIDE + X] + reach * Math.cos(angle)
  next[at + Y] = variables[host * STRIDE + Y] + reach * Math.sin(angle)
  next[at + SIZE] = Math.log(target.radiusOf(set))
  next[at + U] = random() - 0.5
  next[at + V] = random() - 0.5
  return next
}

/** Leaves the sketch at the least faulty fit that restarts, and then hops from the best so far, can find. */
export function searchBest(sketch: Sketch, kind: Kind, starts: Iterator<number[], never>, random: Random): void {
  const n = sketch.target.setCount
  const round = (): boolean => kind === 'circles'
  const budget = sketch.steps + Math.min((kind === 'circles' ? 15 : 40) * n * n, 1500, 6e5 / (n * n))
  let best = Array.from(sketch.variables)
  let least = Infinity
  for (let turn = 0; !turn || (sketch.steps < budget && least > 1e-3); turn++) {
    const fresh = turn < 3 || turn % 3 === 0
    if (turn) sketch.place(fresh ? starts.next().value : thrown(best, sketch, random), round)
    sketch.descend(
      (sum) => {
        matchRoots(sketch, sum, 0)
        keepRound(sketch, sum, 1e-3, LONGEST)
        keepPairsClear(sketch, sum, GAP / 2, 0.1)
      },
      15,
      0.02,
    )
    polish(sketch, 0.003, 20, 0.01)
    if (faultOf(sketch) > 1.2 * least + 0.003) continue
    polish(sketch, 0.0005, 20, 0.005)
    if (faultOf(sketch) >= least) continue
    least = faultOf(sketch)
    best = Array.from(sketch.variables)
  }
  sketch.place(best, round)
  polish(sketch, 1e-4, 40, 0.001)
  if (faultOf(sketch) > least) sketch.place(best, round)
}
