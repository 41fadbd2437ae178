/** One closed curve of a set, which is on its left. */
export interface Contour {
  set: number
  halfEdges: readonly number[]
}

/** A way that curves take through a vertex, between two of the half-edges that leave it. */
export interface Pass {
  back: number
  ahead: number
}

/** A stretch of a contour from one corner to the next, or all of it. */
export interface Stroke {
  contour: number
  halfEdges: number[]
  /** The passes on its way: twice their index, plus 1 where it leaves by `back`. */
  passes: number[]
}

/** How the curves go through the vertices. */
export interface Junctions {
  /** The passes that are smooth. Any other is a corner. */
  passes: Pass[]
  strokes: Stroke[]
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
/** Any angle above 0 will do to rule out a cusp. */
const APART = 0.125
/** The kinks, in radians, that are smoothed away: where two curves merge, where more meet, and one by one. */
const MERGE_KINK = 1.5
const MEETING_KINK = 0.9
const LONE_KINK = 0.6

/**
 * Curves that cross are smooth. Where curves merge or part, they can be smooth too, like railway tracks, but that may
 * take a hairpin bend, and three that meet like soap films cannot. So such passes start as corners, and are smoothed
 * once `kinkOf` can tell which of them have come out nearly straight.
 */
export function junctionsOf(
  fans: readonly (readonly number[])[],
  contours: readonly Contour[],
  kinkOf: (pass: Pass) => number = () => Infinity,
): Junctions {
  const count = fans.reduce((sum, fan) => sum + fan.length, 0)
  const junctions: Junctions = {
    passes: [],
    strokes: [],
    leaders: new Int32Array(count),
    senses: new Int8Array(count),
    places: new Float32Array(count),
    cusps: new Uint8Array(count),
  }
  const passesFrom = Array.from({ length: count }, (): Pass[] => [])
  for (const { halfEdges } of contours)
    for (const [i, leave] of halfEdges.entries()) {
      const enter = halfEdges.at(i - 1)! ^ 1
      const pass = { back: Math.min(enter, leave), ahead: Math.max(enter, leave) }
      if (!passesFrom[pass.back].some(({ ahead }) => ahead === pass.ahead)) passesFrom[pass.back].push(pass)
    }
  for (const fan of fans) {
    const smooth = smoothAmong(
      fan.flatMap((h) => passesFrom[h]),
      fan,
      kinkOf,
    )
    junctions.passes.push(...smooth)
    align(junctions, fan, anglesOf(fan, [], smooth, 0)!)
  }
  const codes = new Map<number, number>()
  for (const [i, { back, ahead }] of junctions.passes.entries())
    codes.set(back * count + ahead, 2 * i).set(ahead * count + back, 2 * i + 1)
  junctions.strokes = contours.flatMap(({ halfEdges }, contour) =>
    strokesOf(
      contour,
      halfEdges,
      halfEdges.map((h, i) => codes.get((halfEdges.at(i - 1)! ^ 1) * count + h)),
    ),
  )
  return junctions
}

function smoothAmong(all: readonly Pass[], fan: readonly number[], kinkOf: (pass: Pass) => number): readonly Pass[] {
  /** The half-edges on the side of a pass that has fewer. */
  const beside = ({ back, ahead }: Pass): number => {
    const between = Math.abs(fan.indexOf(back) - fan.indexOf(ahead))
    return Math.min(between, fan.length - between) - 1
  }
  if (all.every((pass) => 2 * beside(pass) + 2 === fan.length)) return all
  const limit = fan.length === 3 ? MERGE_KINK : MEETING_KINK
  if (all.every((pass) => kinkOf(pass) < limit) && anglesOf(fan, all, all, 0)) return all
  const smooth: Pass[] = []
  const alone = (pass: Pass): boolean =>
    all.every((other) => other === pass || new Set([pass.back, pass.ahead, other.back, other.ahead]).size === 4)
  for (const pass of all.filter((pass) => beside(pass) && alone(pass)).sort((a, b) => beside(b) - beside(a)))
    if (anglesOf(fan, all, [...smooth, pass], APART)) smooth.push(pass)
  for (const pass of all.filter((pass) => kinkOf(pass) < LONE_KINK).sort((a, b) => kinkOf(a) - kinkOf(b)))
    if (!smooth.includes(pass) && anglesOf(fan, all, [...smooth, pass], 0)) smooth.push(pass)
  return smooth
}

/** Cuts a contour before each half-edge that has no pass into it. */
function strokesOf(contour: number, halfEdges: readonly number[], passes: readonly (number | undefined)[]): Stroke[] {
  const strokes: Stroke[] = []
  const start = Math.max(0, passes.indexOf(undefined))
  for (let k = 0; k < halfEdges.length; k++) {
    const i = (start + k) % halfEdges.length
    const pass = passes[i]
    if (pass === undefined || !k) strokes.push({ contour, halfEdges: [], passes: [] })
    strokes.at(-1)!.halfEdges.push(halfEdges[i])
    if (pass !== undefined) strokes.at(-1)!.passes.push(pass)
  }
  return strokes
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
