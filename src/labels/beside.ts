import type { Point } from '../geometry/shape.js'
import { OUTSIDE, setsOf, type Zone } from '../sets/zone.js'
import type { Block } from './block.js'
import { grown, middleOf } from './boxes.js'
import { boxAt, growthCost, LINE_COST, labelAt, type Post, postsOn } from './posts.js'
import type { Offer, Scene } from './scene.js'
import { boxRound, type Trace } from './trace.js'
import type { Group } from './wording.js'

/** The px between a name and its curve. It stands further off only where the curve bends toward it. */
const GAPS = [4, 8, 13]
/** A name is unmistakable when other curves are this many px further from it than its own. */
const LEAST_LEAD = 3
const AMPLE_LEAD = 18
/** A name within this many px of another label reads as a part of it. */
const APART = 14
const HUDDLE_COST = 60
/** A name in a set's fill is this much worse than one on the page. */
const INDOOR_COST = 25
/** A trace of more points than this is tried at fewer of them. */
const POSTS_A_TRACE = 150
const MOST_TRIES = 120

interface Candidate {
  post: Post
  zone: Zone
  cost: number
}

/** Up, and away from the middle of the drawing. */
function headingOf(traces: readonly Trace[], centre: Point): Point {
  const [x, y] = middleOf(boxRound(traces))
  const distance = Math.hypot(x - centre[0], y - centre[1]) + 8
  const dx = (x - centre[0]) / distance
  const dy = (y - centre[1]) / distance - 0.6
  return [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)]
}

/** The places along a curve that are in no set, or else those that are in some, the likeliest first. */
function candidatesOf(
  traces: readonly Trace[],
  group: Group,
  heading: Point,
  hatched: readonly Zone[],
  outdoors: boolean,
): Candidate[] {
  const candidates: Candidate[] = []
  for (const trace of traces) {
    // On a shared edge it could be another set's name.
    if (trace.owner !== group) continue
    const inward = trace.left & group.mask ? 1 : -1
    for (const side of [inward, -inward]) {
      const zone = side > 0 ? trace.left : trace.right
      if ((zone === OUTSIDE) !== outdoors) continue
      const strangers = setsOf(zone & ~group.home).length
      const base =
        (outdoors ? 0 : INDOOR_COST + (side === inward ? 0 : 5)) + 10 * strangers + (hatched.includes(zone) ? 40 : 0)
      const stride = (outdoors ? 1 : 2) + Math.floor(trace.points.length / POSTS_A_TRACE)
      for (const post of postsOn(trace, side, stride)) {
        const facing = -side * inward * (post.nx * heading[0] + post.ny * heading[1])
        candidates.push({ post, zone, cost: base + 14 * (1 - facing) })
      }
    }
  }
  return candidates.sort((a, b) => a.cost - b.cost)
}

/** A block as near to a candidate's post as it can stand, if that costs less than `limit`. */
function offerAt(scene: Scene, group: Group, candidate: Candidate, block: Block, limit: number): Offer | undefined {
  for (const gap of GAPS) {
    const box = boxAt(candidate.post, block, gap)
    let cost = candidate.cost + gap + LINE_COST * block.ink.length + growthCost(scene, box)
    if (cost >= limit || !scene.isFree(box)) return undefined
    const ink = grown(box, 0, -2)
    const foreign = scene.clearance(ink, GAPS[0] + AMPLE_LEAD, group)
    cost += 1.5 * (GAPS[0] + AMPLE_LEAD - foreign)
    if (foreign < GAPS[0] + LEAST_LEAD) return undefined
    // Only its own curve can be nearer than `foreign`.
    const own = scene.clearance(ink, foreign - LEAST_LEAD)
    if (own < GAPS[0] - 1) continue
    if (!scene.isFree(grown(box, APART))) cost += HUDDLE_COST
    const isGood = cost < limit && own < foreign - LEAST_LEAD && scene.zoneAt(...middleOf(box)) === candidate.zone
    return isGood ? { label: labelAt(box, block, candidate.post.nx), cost } : undefined
  }
  return undefined
}

/** The best place for a name right at one of its curves, which `traces` make up, with no other curve as near. */
export function placeBeside(
  scene: Scene,
  traces: readonly Trace[],
  group: Group,
  blocks: readonly Block[],
  hatched: readonly Zone[],
): Offer | undefined {
  const heading = headingOf(traces, middleOf(scene.curveBounds))
  const floor = GAPS[0] + LINE_COST * blocks[0].ink.length
  let best: Offer | undefined
  let least = Infinity
  for (const outdoors of [true, false]) {
    if (least <= INDOOR_COST + floor) break
    const candidates = candidatesOf(traces, group, heading, hatched, outdoors)
    const stride = Math.ceil(candidates.length / (3 * MOST_TRIES))
    for (let i = 0; i < candidates.length && candidates[i].cost + floor < least; i += i < MOST_TRIES ? 1 : stride + 1)
      for (const block of blocks) {
        best = offerAt(scene, group, candidates[i], block, least) ?? best
        least = best?.cost ?? least
      }
  }
  return best
}
