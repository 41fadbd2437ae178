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

function candidatesOf(traces: readonly Trace[], group: Group, centre: Point, hatched: readonly Zone[]): Candidate[] {
  const heading = headingOf(traces, centre)
  const candidates: Candidate[] = []
  for (const trace of traces) {
    // On a shared edge it could be another set's name.
    if (trace.owner !== group) continue
    const inward = trace.left & group.mask ? 1 : -1
    for (const side of [inward, -inward]) {
      const zone = side > 0 ? trace.left : trace.right
      const strangers = setsOf(zone & ~group.home).length
      const base =
        (zone === OUTSIDE ? 0 : side === inward ? 25 : 30) + 10 * strangers + (hatched.includes(zone) ? 40 : 0)
      for (const post of postsOn(
        trace,
        side,
        (zone === OUTSIDE ? 1 : 2) + Math.floor(trace.points.length / POSTS_A_TRACE),
      )) {
        const facing = -side * inward * (post.nx * heading[0] + post.ny * heading[1])
        candidates.push({ post, zone, cost: base + 14 * (1 - facing) })
      }
    }
  }
  return candidates.sort((a, b) => a.cost - b.cost)
}

/** The best place for a name right at one of its curves, which `traces` make up, with no other curve as near. */
export function placeBeside(
  scene: Scene,
  traces: readonly Trace[],
  group: Group,
  blocks: readonly Block[],
  hatched: readonly Zone[],
): Offer | undefined {
  const candidates = candidatesOf(traces, group, middleOf(scene.curveBounds), hatched)
  const stride = Math.ceil(candidates.length / (3 * MOST_TRIES))
  let best: Offer | undefined
  let least = Infinity
  const floor = GAPS[0] + LINE_COST * blocks[0].ink.length
  for (let i = 0; i < candidates.length && candidates[i].cost + floor < least; i += i < MOST_TRIES ? 1 : stride + 1) {
    const { post, zone, cost: base } = candidates[i]
    for (const block of blocks)
      for (const gap of GAPS) {
        const box = boxAt(post, block, gap)
        const cost = base + gap + LINE_COST * block.ink.length + growthCost(scene, box)
        if (cost >= least || !scene.isFree(box)) break
        const ink = grown(box, 0, -2)
        const foreign = scene.clearance(ink, GAPS[0] + AMPLE_LEAD, group)
        if (foreign < GAPS[0] + LEAST_LEAD) break
        const own = scene.clearance(ink, foreign)
        if (own < GAPS[0] - 1) continue
        const total =
          cost + (scene.isFree(grown(box, APART)) ? 0 : HUDDLE_COST) + 1.5 * (GAPS[0] + AMPLE_LEAD - foreign)
        if (total < least && foreign - own >= LEAST_LEAD && scene.zoneAt(...middleOf(box)) === zone) {
          least = total
          best = { label: labelAt(box, block, post.nx), cost: total }
        }
        break
      }
  }
  return best
}
