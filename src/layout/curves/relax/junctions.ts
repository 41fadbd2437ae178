/** One closed curve of a set, which is on its left. */
export interface Contour {
  set: number
  halfEdges: readonly number[]
}

/** A way that curves take through a vertex, between two of the half-edges that leave it. */
export interface Pass {
  back: number
  ahead: number
  /** The contours that take it, and for each 1 if it leaves by `ahead`, or else -1. */
  contours: number[]
  senses: number[]
}

/** How the curves go through the vertices. */
export interface Junctions {
  /** The passes that are smooth. Any other is a corner. */
  passes: Pass[]
  /** For each half-edge, the first of those that leave its vertex along one line with it. */
  leaders: Int32Array
  /** 1 if it leaves the way that its leader does, and -1 if the opposite way. */
  senses: Int8Array
  /** Among those that leave the same way, how many places it is to the left of their middle. */
  places: Float32Array
  /** Whether it leaves the same way as its neighbour on the left, so that its face ends in a cusp. */
  cusps: Uint8Array
}

/** Angles are counted in units of the sharpest corner that a curve may be given. */
const STRAIGHT = 6
const APART = 0.125

/**
 * Curves that cross can all be smooth, and so can two that merge like railway tracks. Three that meet like soap films
 * cannot. There the sets that fill half the angles round the vertex go straight on, and the others get a corner.
 */
export function junctionsOf(
  fans: readonly (readonly number[])[],
  contours: readonly Contour[],
  count: number,
): Junctions {
  const junctions: Junctions = {
    passes: [],
    leaders: new Int32Array(count),
    senses: new Int8Array(count),
    places: new Float32Array(count),
    cusps: new Uint8Array(count),
  }
  const passesFrom = passesOf(contours, count)
  for (const fan of fans) {
    const all = fan.flatMap((h) => passesFrom[h])
    let smooth = all
    if (!anglesOf(fan, all, all, 0)) {
      smooth = []
      const wide = all.filter((pass) => 2 * widthOf(fan, pass) >= fan.length)
      for (const pass of wide.sort((a, b) => b.contours.length - a.contours.length))
        if (anglesOf(fan, all, [...smooth, pass], APART)) smooth.push(pass)
    }
    junctions.passes.push(...smooth)
    align(junctions, fan, anglesOf(fan, [], smooth, 0)!)
  }
  return junctions
}

/** The passes, listed under their half-edge `back`. */
function passesOf(contours: readonly Contour[], count: number): Pass[][] {
  const passesFrom = Array.from({ length: count }, (): Pass[] => [])
  for (const [contour, { halfEdges }] of contours.entries())
    for (const [i, leave] of halfEdges.entries()) {
      const enter = halfEdges.at(i - 1)! ^ 1
      const back = Math.min(enter, leave)
      const ahead = Math.max(enter, leave)
      let pass = passesFrom[back].find((known) => known.ahead === ahead)
      if (!pass) {
        pass = { back, ahead, contours: [], senses: [] }
        passesFrom[back].push(pass)
      }
      pass.contours.push(contour)
      pass.senses.push(leave === ahead ? 1 : -1)
    }
  return passesFrom
}

/** The most angles of a fan that any set of a pass fills. */
function widthOf(fan: readonly number[], { back, ahead, senses }: Pass): number {
  const onLeft = (fan.indexOf(back) - fan.indexOf(ahead) + fan.length) % fan.length
  return Math.max(...senses.map((sense) => (sense > 0 ? fan.length - onLeft : onLeft)))
}

/**
 * The widest that the angle from the `i`th half-edge of a fan on to the `j`th can be, at `i * fan.length + j`, when the
 * passes `smooth` are straight and none of `open` is a spike. Gives nothing if that cannot be. These are difference
 * constraints, which shortest paths solve.
 */
function anglesOf(
  fan: readonly number[],
  open: readonly Pass[],
  smooth: readonly Pass[],
  apart: number,
): number[] | undefined {
  const n = fan.length
  const widest: number[] = []
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) widest.push(j > i ? 2 * STRAIGHT - apart : j < i ? -apart : 0)
  function bound({ back, ahead }: Pass, least: number): void {
    const i = Math.min(fan.indexOf(back), fan.indexOf(ahead))
    const j = Math.max(fan.indexOf(back), fan.indexOf(ahead))
    widest[i * n + j] = 2 * STRAIGHT - least
    widest[j * n + i] = -least
  }
  for (const pass of open) bound(pass, 1)
  for (const pass of smooth) bound(pass, STRAIGHT)
  for (let k = 0; k < n; k++)
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) widest[i * n + j] = Math.min(widest[i * n + j], widest[i * n + k] + widest[k * n + j])
      if (widest[i * n + i] < 0) return
    }
  return widest
}

/** Groups the half-edges of a fan whose angle has no play. */
function align({ leaders, senses, places, cusps }: Junctions, fan: readonly number[], widest: readonly number[]): void {
  const n = fan.length
  for (let j = 0; j < n; j++) {
    const i = fan.findIndex((_, i) => widest[i * n + j] === -widest[j * n + i])
    leaders[fan[j]] = fan[i]
    senses[fan[j]] = widest[i * n + j] === STRAIGHT ? -1 : 1
  }
  for (const [j, h] of fan.entries()) {
    const left = fan.at(j - 1)!
    cusps[h] = Number(leaders[left] === leaders[h] && senses[left] === senses[h])
  }
  for (const [j, h] of fan.entries()) {
    for (let k = j; cusps[fan[(k + n) % n]]; k--) places[h] -= 0.5
    for (let k = j + 1; cusps[fan[k % n]]; k++) places[h] += 0.5
  }
}
