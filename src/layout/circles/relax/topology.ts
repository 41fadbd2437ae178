/** x, y and r for each curve and then for each seat. Lengths are in radii of a usual zone's disc. */
export type State = number[]

// How a later disc lies to an earlier curve. A seat counts as its centre.
export const APART = 0
export const INSIDE = 1
export const AROUND = 2
const CROSSING = 3

/**
 * What has to stay as it is for a drawing to keep its regions. Circles gain or lose one only by passing through a
 * tangency or a triple point.
 */
export interface Topology {
  curves: number
  /** Threes: a curve, a later disc, and how that lies to it. Those that follow from the others are left out. */
  pairs: number[]
  /** Pairs of curves that cross. */
  crossings: number[]
  /** Fives: two curves; the side of one of their crossings, ±1; a third curve; 1 if it lies outside that, else -1. */
  corners: number[]
}

/** Where `findCrossing` leaves its x and y. */
export const crossing = /* @__PURE__ */ new Float64Array(2)

export function findCrossing(state: State, a: number, b: number, side: number): void {
  const dx = state[3 * b] - state[3 * a]
  const dy = state[3 * b + 1] - state[3 * a + 1]
  const ra = state[3 * a + 2]
  const rb = state[3 * b + 2]
  const square = dx * dx + dy * dy
  const along = ((ra - rb) * (ra + rb) + square) / (2 * square)
  const across = side * Math.sqrt((ra * ra) / square - along * along)
  crossing[0] = state[3 * a] + along * dx - across * dy
  crossing[1] = state[3 * a + 1] + along * dy + across * dx
}

function relationOf(state: State, a: number, b: number, rb: number): number {
  const d = Math.sqrt((state[3 * a] - state[3 * b]) ** 2 + (state[3 * a + 1] - state[3 * b + 1]) ** 2)
  const ra = state[3 * a + 2]
  return d >= ra + rb ? APART : d <= ra - rb ? INSIDE : d <= rb - ra ? AROUND : CROSSING
}

const isClear = (relation: number): boolean => relation === APART || relation === INSIDE

function findPairs(state: State, curves: number): number[] {
  const radiusOf = (disc: number): number => (disc < curves ? state[3 * disc + 2] : 0)
  const relation = (a: number, b: number): number => relationOf(state, a, b, radiusOf(b))
  /** The smallest curve round each disc, which shields it from those that lie round that curve or apart from it. */
  const shields: number[] = []
  const isShielded = (disc: number, from: number): boolean =>
    shields[disc] >= 0 && shields[disc] !== from && isClear(relation(from, shields[disc]))
  for (let b = 0; 3 * b < state.length; b++) {
    let shield = -1
    for (let a = 0; a < curves; a++)
      if (a !== b && (shield < 0 || radiusOf(a) < radiusOf(shield)) && relation(a, b) === INSIDE) shield = a
    shields.push(shield)
  }
  const pairs: number[] = []
  for (let b = 1; b < shields.length; b++)
    for (let a = 0; a < b && a < curves; a++)
      if (!isShielded(b, a) && !(b < curves && isShielded(a, b))) pairs.push(a, b, relation(a, b))
  return pairs
}

export function topologyOf(state: State, curves: number): Topology {
  const pairs = findPairs(state, curves)
  const crossings: number[] = []
  const neighbours = Array.from({ length: curves }, (): number[] => [])
  for (let i = 0; i < pairs.length; i += 3) {
    if (pairs[i + 2] !== CROSSING) continue
    crossings.push(pairs[i], pairs[i + 1])
    neighbours[pairs[i]].push(pairs[i + 1])
    neighbours[pairs[i + 1]].push(pairs[i])
  }

  // A curve can reach the crossing of two others, without first touching one of them, only if it crosses both.
  const corners: number[] = []
  for (let i = 0; i < crossings.length; i += 2) {
    const a = crossings[i]
    const b = crossings[i + 1]
    for (const c of neighbours[b]) {
      if (!neighbours[c].includes(a)) continue
      for (let side = -1; side <= 1; side += 2) {
        findCrossing(state, a, b, side)
        const square = (crossing[0] - state[3 * c]) ** 2 + (crossing[1] - state[3 * c + 1]) ** 2
        corners.push(a, b, side, c, square > state[3 * c + 2] ** 2 ? 1 : -1)
      }
    }
  }
  return { curves, pairs, crossings, corners }
}
