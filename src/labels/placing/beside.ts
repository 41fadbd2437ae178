import { grown, middleOf } from '../../geometry/box.js'
import type { Box, Point } from '../../geometry/shape.js'
import { hypot } from '../../numerics/elementary.js'
import type { Group } from '../../sets/equal.js'
import { OUTSIDE, setsOf, type Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import type { Scene, Spot } from '../scene/scene.js'
import { boxRound, type Trace } from '../scene/trace.js'
import type { Wording } from '../wording.js'
import { headsText } from './false-headings.js'
import { boxAt, growthCost, LINE_COST, labelAt, type Normal, normalsOn } from './normals.js'

/** The px between a name and its curve. It stands further off only where the curve bends toward it. */
const GAPS = [4, 8, 13]
/** A name is unmistakable when other curves are this many px further from it than its own. */
const LEAST_LEAD = 3
const AMPLE_LEAD = 18
/** A name within this many px of another label reads as a part of it. */
const APART = 14
/** What is wrong with a place, in px of leader. */
const COST = {
  /** Within `APART` of another label. */
  huddle: 60,
  /** In a set's fill, not on the page, and then beyond its own curve. */
  indoor: 25,
  beyondCurve: 5,
  /** For each set that it stands in, though the named set does not. */
  stranger: 10,
  hatched: 40,
  /** At a right angle to the heading. */
  askew: 14,
  /** For each px of lead under `AMPLE_LEAD`. */
  doubt: 1.5,
}
/** How much the heading leans upward, and the px from the middle within which it is all upward. */
const UPWARD = 0.6
const CENTRAL = 8
/** A trace of more points than this is tried at fewer of them. */
const NORMALS_A_TRACE = 150
/** Beyond this many sites, only some are tried. */
const MOST_TRIES = 120

/** What a figure's zones are to a name that might stand in them. */
export interface Grounds {
  hatched: readonly Zone[]
  /** Inside its curve, a name in another set's home would be that set's. */
  homes: readonly Zone[]
  mayBeInside: boolean
}

export const groundsOf = ({ spec, groups }: Wording, hatched: readonly Zone[]): Grounds => ({
  hatched: [...hatched, ...(spec.shaded ?? [])],
  homes: groups.map(({ home }) => home),
  mayBeInside: spec.settings.labels !== 'outside',
})

/** A place on one side of a curve, where a name might stand. */
interface Site {
  normal: Normal
  zone: Zone
  cost: number
}

/** Up, and away from the middle of the drawing. */
function headingOf(traces: readonly Trace[], centre: Point): Point {
  const [x, y] = middleOf(boxRound(traces))
  const distance = hypot(x - centre[0], y - centre[1]) + CENTRAL
  const dx = (x - centre[0]) / distance
  const dy = (y - centre[1]) / distance - UPWARD
  return [dx / hypot(dx, dy), dy / hypot(dx, dy)]
}

/** The places along a curve that are in no set, or else those that are in some, the likeliest first. */
function sitesOf(
  traces: readonly Trace[],
  group: Group,
  heading: Point,
  { hatched, homes, mayBeInside }: Grounds,
  outdoors: boolean,
): Site[] {
  const sites: Site[] = []
  for (const trace of traces) {
    // On a shared edge it could be another set's name.
    if (trace.owner !== group) continue
    const inward = trace.left & group.mask ? 1 : -1
    for (const side of [inward, -inward]) {
      const zone = side > 0 ? trace.left : trace.right
      if ((zone === OUTSIDE) !== outdoors) continue
      if (side === inward && (!mayBeInside || (zone !== group.home && homes.includes(zone)))) continue
      const strangers = setsOf(zone & ~group.home).length
      const base =
        (outdoors ? 0 : COST.indoor + (side === inward ? 0 : COST.beyondCurve)) +
        COST.stranger * strangers +
        (hatched.includes(zone) ? COST.hatched : 0)
      const stride = (outdoors ? 1 : 2) + Math.floor(trace.points.length / NORMALS_A_TRACE)
      for (const normal of normalsOn(trace, side, stride)) {
        const facing = -side * inward * (normal.nx * heading[0] + normal.ny * heading[1])
        sites.push({ normal, zone, cost: base + COST.askew * (1 - facing) })
      }
    }
  }
  return sites.sort((a, b) => a.cost - b.cost)
}

/** A block as near to a site as it can stand, if that costs less than `limit`. */
function spotAt(scene: Scene, group: Group, site: Site, block: Block, limit: number): Spot | undefined {
  for (const gap of GAPS) {
    const box = boxAt(site.normal, block, gap)
    let cost = site.cost + gap + LINE_COST * block.lineCount + growthCost(scene, box)
    if (cost >= limit || !scene.isFree(box)) return undefined
    const ink = grown(box, 0, -2)
    const foreign = scene.clearance(ink, GAPS[0] + AMPLE_LEAD, group, GAPS[0] + LEAST_LEAD)
    cost += COST.doubt * (GAPS[0] + AMPLE_LEAD - foreign)
    if (foreign < GAPS[0] + LEAST_LEAD) return undefined
    // Only its own curve can be nearer than `foreign`.
    const own = scene.clearance(ink, foreign - LEAST_LEAD)
    if (own < GAPS[0] - 1) continue
    if (headsText(scene, box, group, site.zone)) return undefined
    if (!scene.isFree(grown(box, APART))) cost += COST.huddle
    const isGood = cost < limit && own < foreign - LEAST_LEAD && scene.zoneAt(...middleOf(box)) === site.zone
    return isGood ? { label: labelAt(box, block, site.normal.nx), cost } : undefined
  }
  return undefined
}

/** Whether a name in a box is plainly that of a group's curve, and within `furthest` px of it. */
export function isBeside(scene: Scene, group: Group, box: Box, zone: Zone, furthest: number): boolean {
  const ink = grown(box, 0, -2)
  const foreign = scene.clearance(ink, furthest + LEAST_LEAD, group)
  const own = scene.clearance(ink, foreign)
  const isNear = own >= GAPS[0] - 1 && own < foreign - LEAST_LEAD
  return isNear && scene.isFree(box) && scene.zoneAt(...middleOf(box)) === zone && !headsText(scene, box, group, zone)
}

/** The best place for a name right at one of its curves, which `traces` make up, with no other curve as near. */
export function placeBeside(
  scene: Scene,
  traces: readonly Trace[],
  group: Group,
  blocks: readonly Block[],
  grounds: Grounds,
): Spot | undefined {
  const heading = headingOf(traces, middleOf(scene.curveBounds))
  const floor = GAPS[0] + LINE_COST * blocks[0].lineCount
  let best: Spot | undefined
  let least = Infinity
  for (const outdoors of [true, false]) {
    if (least <= COST.indoor + floor) break
    const sites = sitesOf(traces, group, heading, grounds, outdoors)
    const stride = Math.ceil(sites.length / (3 * MOST_TRIES))
    for (let i = 0; i < sites.length && sites[i].cost + floor < least; i += i < MOST_TRIES ? 1 : stride + 1)
      for (const block of blocks) {
        best = spotAt(scene, group, sites[i], block, least) ?? best
        least = best?.cost ?? least
      }
  }
  return best
}
