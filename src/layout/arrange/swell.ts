import type { Circle, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Space } from './space.js'
import { startsFor } from './starts.js'

/** Something to place in a space: discs that move as one, given about the point that is placed. */
export interface Body {
  discs: readonly Circle[]
  /** How fast its discs swell with the level. */
  margin: number
}

export interface Placement {
  places: Point[]
  /** The highest level at which nothing overlaps. Below 0, rigid bodies do not fit. */
  level: number
}

/** One disc of a body, and how fast it swells with the level. */
interface Member {
  body: number
  x: number
  y: number
  r: number
  margin: number
  rate: number
}

const MOST_STEPS = 300
const PRECISION = 0.004
/** The excess shrinks by `COOLING` at each step that gains less than `PROGRESS` of it. */
const COOLING = 0.85
const PROGRESS = 0.02
/** How much better a less orderly start has to end to be preferred. */
const ORDERLINESS = 0.06

/**
 * Places bodies in a space so that they can swell as far as possible. `rigid` bodies swell by their margins alone;
 * otherwise the level is their scale too. The first body goes at the top if it can, and the rest follow from the left.
 * Once a start reaches the level `enough`, no other is tried.
 */
export function swell(space: Space, bodies: readonly Body[], rigid: boolean, enough = Infinity): Placement {
  const { x, y, r } = space.disc
  const reaches = bodies.map(({ discs }) => Math.max(...discs.map((disc) => hypot(disc.x, disc.y) + disc.r)))
  let best: Placement | undefined
  for (const start of startsFor(reaches, space.round)) {
    const other = spread(
      space,
      bodies,
      rigid,
      start.map(([u, v]): Point => [x + r * u, y + r * v]),
    )
    if (!best || other.level > best.level + ORDERLINESS * Math.abs(best.level)) best = other
    if (best.level >= enough) break
  }
  return best!
}

/** Swells the bodies past what fits, by less at each step, and lets every overlap push at once, which keeps symmetry. */
function spread(space: Space, bodies: readonly Body[], rigid: boolean, start: readonly Point[]): Placement {
  const discs: Member[] = []
  const places: number[] = []
  const pushes: number[] = []
  bodies.forEach(({ discs: own, margin }, body) => {
    for (const { x, y, r } of own)
      discs.push({ body, x, y, r, margin, rate: rigid ? margin : margin + r + hypot(x, y) })
    places.push(...start[body])
  })
  const swollen: number[] = []
  const away = new Float64Array(2)

  function push(body: number, x: number, y: number): void {
    pushes[3 * body] += x
    pushes[3 * body + 1] += y
    pushes[3 * body + 2]++
  }

  /** Gathers the pushes at a level, and returns the level that would just fit if no gap closed slower than `floor`. */
  function press(level: number, floor = 0): number {
    const scale = rigid ? 1 : level
    let spare = Infinity
    for (let i = 0; i < 3 * bodies.length; i++) pushes[i] = 0
    for (let i = 0; i < discs.length; i++) {
      const disc = discs[i]
      const x = places[2 * disc.body] + scale * disc.x
      const y = places[2 * disc.body + 1] + scale * disc.y
      const r = scale * disc.r + level * disc.margin
      swollen[3 * i] = x
      swollen[3 * i + 1] = y
      swollen[3 * i + 2] = r
      // The wall keeps the same margin as the discs that it holds.
      const wall = rigid ? 0.5 : disc.margin
      const toWall = space.clearance(x, y, r + level * wall, away) - r - level * wall
      spare = Math.min(spare, toWall / Math.max(floor, disc.rate + wall))
      if (toWall < 0) push(disc.body, -toWall * away[0], -toWall * away[1])
      for (let j = 0; j < i && discs[j].body !== disc.body; j++) {
        const dx = x - swollen[3 * j]
        const dy = y - swollen[3 * j + 1]
        const distance = Math.sqrt(dx * dx + dy * dy) || Number.MIN_VALUE
        const gap = distance - r - swollen[3 * j + 2]
        spare = Math.min(spare, gap / Math.max(floor, disc.rate + discs[j].rate))
        if (gap >= 0) continue
        push(disc.body, (-gap * dx) / distance, (-gap * dy) / distance)
        push(discs[j].body, (gap * dx) / distance, (gap * dy) / distance)
      }
    }
    return level + spare
  }

  const fastest = Math.max(...discs.map(({ rate }) => rate))
  let excess = space.disc.r / fastest / Math.sqrt(bodies.length)
  let level = press(0)
  // The last excess has to be small even for the smallest body.
  const last = PRECISION * excess * (Math.min(...discs.map(({ rate }) => rate)) / fastest) ** 2
  for (let step = 0; step < MOST_STEPS && excess > last; step++) {
    const before = level
    // A small body that is squeezed should move, not shrink the large ones.
    level = press(Math.max(level, rigid ? -Infinity : 0) + excess, fastest)
    if (level - before < PROGRESS * excess) excess *= COOLING
    for (let body = 0; body < bodies.length; body++)
      for (let axis = 0; axis < 2; axis++)
        places[2 * body + axis] += pushes[3 * body + axis] / (pushes[3 * body + 2] + 1)
  }
  return { places: bodies.map((_, i) => [places[2 * i], places[2 * i + 1]]), level: press(press(level)) }
}
