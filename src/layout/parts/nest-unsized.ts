import type { Circle } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Part } from '../../sets/parts.js'
import { discsRound } from '../arrange/covering-discs.js'
import { roundSpace } from '../arrange/space.js'
import { type Body, swell } from '../arrange/swell.js'
import { loneCircle } from '../choose/candidate.js'
import { choosePart } from '../choose/choose-part.js'
import type { Style } from '../method.js'
import type { Request } from '../request.js'
import type { Room } from '../room.js'
import { joinNest, moveNest, type Nest, requestFor } from './nest.js'

/** Half the gap between a nested part and its neighbours, in px: more beside a large radius, up to a bound. */
const MARGIN = { px: 4, share: 0.025, most: 8 }
/** How far a nested part may grow past its needs, to fill a roomy zone. */
const MOST_GROWTH = 1.5
/** Parts side by side are made one size when the smaller has at least this much of the larger's radius. */
const ALIKE = 0.62

const UNIT = roundSpace({ kind: 'circle', x: 0, y: 0, r: 1 })

/** Draws a part's children, then the part round them, in px: at the least scale that gives each zone its room. */
export function nestUnsized(part: Part, whole: Request, style: Style, rooms: readonly Room[]): Nest | undefined {
  const children = part.children.flatMap((child) => nestUnsized(child, whole, style, rooms) ?? [])
  if (children.length < part.children.length) return undefined
  const guests = part.zones.map((zone) => evenOut(children.filter((child) => child.part.host === zone)))
  const texts = part.zones.map((zone) => rooms[whole.zones.indexOf(zone)])
  const bodies = guests.map((nests, i) => [textBody(texts[i]), ...guestBodies(nests)])
  const radii = bodies.map((all, i) => (all.length > 1 ? 1 / swell(UNIT, all, false).level : texts[i].radius))
  const request = requestFor(
    part,
    whole,
    radii.map((r) => Math.PI * r * r),
  )
  const shown = part.sets.length === 1 ? loneCircle(request) : choosePart(request, style)
  if (!shown) return undefined

  const placements = request.zones.map((zone, i) => {
    const space = shown.spaceOf(zone)
    return guests[i].length ? swell(space, bodies[i], false) : { places: [], level: space.disc.r / texts[i].radius }
  })
  const tightest = Math.min(...placements.map(({ level }) => level))
  if (!(tightest > 0)) return undefined
  const placed = placements.flatMap(({ places, level }, i) =>
    guests[i].map((nest, k) =>
      moveNest(nest, { scale: Math.min(level, MOST_GROWTH * tightest), dx: places[k + 1][0], dy: places[k + 1][1] }),
    ),
  )
  return joinNest(part, shown.drawing, placed, 1 / tightest)
}

/**
 * Without sizes, a larger circle should not seem to mean more. Grows parts to match those that are nearly their size,
 * and to at least `least` of the largest.
 */
export function evenOut(nests: readonly Nest[], least = 0): Nest[] {
  const radii = nests.map(({ outer }) => discsRound(outer)[0].r)
  const sizes: number[] = []
  for (const r of radii.toSorted((a, b) => b - a)) if (r < ALIKE * (sizes.at(-1) ?? Infinity)) sizes.push(r)
  return nests.map((nest, i) => {
    const size = Math.max(sizes.findLast((r) => r >= radii[i])!, least * sizes[0])
    return moveNest(nest, { scale: size / radii[i] })
  })
}

function guestBodies(nests: readonly Nest[]): Body[] {
  const covers = nests.map(({ outer }) => discsRound(outer))
  const margin = Math.min(MARGIN.most, MARGIN.px + MARGIN.share * Math.max(...covers.flat().map(({ r }) => r)))
  return covers.map((discs) => ({ discs, margin }))
}

/** A row of discs over a zone's text, which can then lie in the crescent above a nested part. It has its own padding. */
function textBody({ radius, width, height }: Room): Body {
  const count = height ? Math.ceil((1.5 * width) / height) - 1 : 1
  if (count < 2) return { discs: [{ kind: 'circle', x: 0, y: 0, r: radius }], margin: 0 }
  const step = (width - height) / (count - 1)
  const r = hypot(height, step) / 2
  const discs = Array.from(
    { length: count },
    (_, i): Circle => ({ kind: 'circle', x: (i - (count - 1) / 2) * step, y: 0, r }),
  )
  return { discs, margin: 0 }
}
