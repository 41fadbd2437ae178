/**
 * The gaps that have to stay open for a drawing to keep its zones. Circles gain or lose a region only by passing
 * through a tangency or a triple point, so those are all that is watched.
 *
 * A state has x, y and r for each curve and then for each seat. Discs are named by their offset in it, and lengths
 * are in radii of a zone's usual disc.
 */
export interface Gaps {
  /** For each: discs `a` and `b`; `sign`, `ofA` and `ofB`, such that the gap is sign · distance + ofA · a.r + ofB · b.r; its margin. */
  pairs: number[]
  /** For each: curves `a` and `b`; which of their crossings, ±1; a third curve; 1 if the crossing is outside it, else -1. */
  corners: number[]
  /** For each: two curves that cross. */
  crossings: number[]
}

const APART = 1.2
const NESTED = 0.7
/** The width of a lens or a crescent, should no seat ask for more. */
const OVERLAP = 1.2
/** From a crossing to any third curve. */
export const CORNER = 1

/** The crossing of two curves on one `side`, written to `out` as x and y. */
export function crossingPoint(state: Float64Array, a: number, b: number, side: number, out: Float64Array): void {
  const dx = state[b] - state[a]
  const dy = state[b + 1] - state[a + 1]
  const square = dx * dx + dy * dy
  const along = ((state[a + 2] - state[b + 2]) * (state[a + 2] + state[b + 2]) + square) / (2 * square)
  const across = side * Math.sqrt((state[a + 2] * state[a + 2]) / square - along * along)
  out[0] = state[a] + along * dx - across * dy
  out[1] = state[a + 1] + along * dy + across * dx
}

const point = /* @__PURE__ */ new Float64Array(2)

/** A curve can reach the crossing of two others, without first touching one of them, only if it crosses both. */
function findCorners(state: Float64Array, crossings: readonly number[], neighbours: readonly number[][]): number[] {
  const corners: number[] = []
  for (let i = 0; i < crossings.length; i += 2) {
    const a = crossings[i]
    const b = crossings[i + 1]
    for (const c of neighbours[b / 3]) {
      if (!neighbours[c / 3].includes(a)) continue
      for (let side = -1; side <= 1; side += 2) {
        crossingPoint(state, a, b, side, point)
        const isOutside = (point[0] - state[c]) ** 2 + (point[1] - state[c + 1]) ** 2 > state[c + 2] ** 2
        corners.push(a, b, side, c, isOutside ? 1 : -1)
      }
    }
  }
  return corners
}

/** The gaps of a state whose first `curves` discs are curves, but for those more than `slack` wider than need be. */
export function findGaps(state: Float64Array, curves: number, slack: number): Gaps {
  const pairs: number[] = []
  const crossings: number[] = []
  const neighbours = Array.from({ length: curves }, (): number[] => [])
  for (let a = 0; a < 3 * curves; a += 3) {
    const ra = state[a + 2]
    for (let b = a + 3; b < state.length; b += 3) {
      const rb = state[b + 2]
      const d = Math.sqrt((state[a] - state[b]) ** 2 + (state[a + 1] - state[b + 1]) ** 2)
      if (b >= 3 * curves) {
        const sign = d > ra ? 1 : -1
        if (Math.abs(d - ra) < rb + slack) pairs.push(a, b, sign, -sign, 0, rb)
      } else if (d >= ra + rb) {
        if (d - ra - rb < APART + slack) pairs.push(a, b, 1, -1, -1, APART)
      } else if (d <= Math.abs(ra - rb)) {
        const outer = ra > rb ? 1 : -1
        if (Math.abs(ra - rb) - d < NESTED + slack) pairs.push(a, b, -1, outer, -outer, NESTED)
      } else {
        pairs.push(a, b, -1, 1, 1, OVERLAP, a, b, 1, 1, -1, OVERLAP, a, b, 1, -1, 1, OVERLAP)
        crossings.push(a, b)
        neighbours[a / 3].push(b)
        neighbours[b / 3].push(a)
      }
    }
  }
  return { pairs, crossings, corners: findCorners(state, crossings, neighbours) }
}
