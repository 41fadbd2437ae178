import { TURN } from '../../geometry/ellipse.js'
import type { Drawing } from '../../geometry/shape.js'
import { sum } from '../../numerics/sum.js'
import { absorb, type Part } from '../../sets/parts.js'
import type { Zone } from '../../sets/zone.js'
import { discsRound } from '../arrange/covering-discs.js'
import { swell } from '../arrange/swell.js'
import { circleWithArea, loneCircle } from '../choose/candidate.js'
import { choosePart } from '../choose/choose-part.js'
import { isHairline } from '../choose/hairline.js'
import type { Style } from '../method.js'
import { canBeExact } from '../method.js'
import type { Request } from '../request.js'
import { ZONE_TOLERANCE } from '../verdict.js'
import { deepRings, ringRound } from './deep-nests.js'
import { joinNest, moveNest, type Nest, requestFor, shapesIn } from './nest.js'

/** The room for a zone's text, in gaps between curves: the least where the gaps themselves are hard to see. */
const TEXT = { least: 0.7, most: 3 }
/** The gap between curves that is plain to see, as a share of the side of a square with the whole diagram's area. */
const PLAIN_GAP = 0.008
/** Where the sizes leave less than that, this much of an even gap all round will do. */
const SHARE_OF_EVEN_GAP = 0.15

/** A little under `ZONE_TOLERANCE`, as the guests' own errors add to it. */
const SAFE_ERROR = 0.9 * ZONE_TOLERANCE

const DOT = { kind: 'circle', x: 0, y: 0, r: 0 } as const

/**
 * Draws parts to scale, and their children in their zones (area-proportional-2011 §5). A child that does not fit is
 * drawn again together with its parent, so that both can give way, for as long as the budget lasts.
 */
export function nestSized(roots: readonly Part[], whole: Request, style: Style): (Nest | undefined)[] {
  const plainGap = PLAIN_GAP * Math.sqrt(sum(whole.weights))
  const mayCurve = canBeExact(style)
  const rings = new Set(deepRings(roots))
  const drawn = new Map<Part, Nest | undefined>()
  const sizeOf = (zone: Zone): number => whole.weights[whole.zones.indexOf(zone)]
  const totalOf = ({ zones, children }: Part): number => sum(zones.map(sizeOf)) + sum(children.map(totalOf))

  function nestOf(part: Part): Nest | undefined {
    if (part.sets.length === 1 && !part.children.length)
      return { part, outer: [circleWithArea(sizeOf(part.zones[0]))], owners: part.sets, children: [] }
    if (!drawn.has(part)) drawn.set(part, ringOf(part) ?? draw(part))
    return drawn.get(part)
  }

  function ringOf(part: Part): Nest | undefined {
    const guest = rings.has(part) ? nestOf(part.children[0]) : undefined
    return guest && ringRound(part, circleWithArea(totalOf(part)), guest)
  }

  function draw(part: Part, start?: Drawing): Nest | undefined {
    const guests = part.zones.map((zone) => part.children.filter(({ host }) => host === zone))
    const own = part.zones.map(sizeOf)
    const request = requestFor(
      part,
      whole,
      own.map((area, i) => area + sum(guests[i].map(totalOf))),
    )
    const shown = part.sets.length === 1 ? loneCircle(request) : choosePart(request, style, start)
    if (!shown) return undefined
    const scale = Math.sqrt(sum(request.weights) / sum(shown.areas))

    const placed: Nest[] = []
    const misfits: Part[] = []
    for (let i = 0; i < guests.length; i++) {
      if (!guests[i].length) continue
      const nests = guests[i].flatMap((guest) => nestOf(guest) ?? [])
      const area = shown.areas[i] * scale ** 2
      if (!area || nests.length < guests[i].length) {
        misfits.push(...guests[i])
        continue
      }
      const shrunk = nests.map((nest) => moveNest(nest, { scale: 1 / scale }))
      const bodies = shrunk.map(({ outer }) => ({ discs: discsRound(outer), margin: 0.5 }))
      const around = sum(bodies.flatMap(({ discs }) => discs.map(({ r }) => TURN * r)))
      const evenGap = own[i] / around
      const text = { discs: [DOT], margin: Math.max(TEXT.least, Math.min(TEXT.most, evenGap / (2 * plainGap) - 1)) }
      const { places, level } = swell(shown.spaceOf(request.zones[i]), [text, ...bodies], true, 2 * plainGap)
      placed.push(...shrunk.map((nest, k) => moveNest(nest, { dx: places[k + 1][0], dy: places[k + 1][1] })))
      const isHidden = mayCurve && isHairline(own[i], 2 * around) && evenGap < plainGap
      const cramped = isHidden || level < Math.min(plainGap, SHARE_OF_EVEN_GAP * evenGap)
      // The zone's error all falls on what the guests leave of it.
      if (cramped || Math.abs(area - request.weights[i]) > SAFE_ERROR * own[i]) misfits.push(...guests[i])
    }
    const nest = joinNest(part, shown.drawing, placed, scale)
    if (!misfits.length) return nest
    if (mayCurve && whole.budget?.isOverdrawn) return undefined
    // A misfit brings along all that it had to be drawn with, or a deep nest would find that out again at every level.
    const asDrawn = (child: Part): Part => (misfits.includes(child) ? (nestOf(child)?.part ?? child) : child)
    const merged = absorb({ ...part, children: part.children.map(asDrawn) }, misfits.map(asDrawn))
    return draw(merged, startFrom(nest, merged))
  }

  return roots.map(nestOf)
}

function startFrom(nest: Nest, { sets }: Part): Drawing {
  const shapes = shapesIn([nest])
  return sets.map((set) => shapes[set] ?? [])
}
