import { boundsOf } from '../geometry/bounds.js'
import { polygonContains } from '../geometry/contains.js'
import type { Box, Point, Polygon } from '../geometry/shape.js'
import { OUTSIDE } from '../sets/zone.js'
import { type Block, blockOf } from './block.js'
import { boxAround, grown, middleOf, moved, union, widthOf } from './boxes.js'
import { roundedBox } from './frame.js'
import { outerPosts, placeOnLeader } from './leader.js'
import { labelAt } from './posts.js'
import type { Label, Scene } from './scene.js'
import { contentOf, type Wording } from './wording.js'
import { wordsOf } from './wrap.js'

/** The px between the frame and what is in it. */
const PADDING = 14
const CORNER_RADIUS = 8
const CLEARANCE = 8
const CORNERS = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const

function blocksFor(wording: Wording, width: number): { name?: Block; content?: Block } {
  const { spec, nameFont } = wording
  const font = { size: Math.min(14, nameFont.size), bold: true }
  const phrases = contentOf(wording, spec.outside ?? {})
  const { universe } = spec.settings
  return {
    name: universe?.trim() ? blockOf([{ words: wordsOf(universe, font), font }], width) : undefined,
    content: phrases.length ? blockOf(phrases, Math.max(130, 0.45 * width)) : undefined,
  }
}

/** A block's box in a corner of another box. `sx` and `sy` are 1 toward the right and the bottom, and else -1. */
const inCorner = (box: Box, { width, height }: Block, sx: number, sy: number): Box =>
  boxAround(
    (sx > 0 ? box.x1 : box.x0) - (sx * width) / 2,
    (sy > 0 ? box.y1 : box.y0) - (sy * height) / 2,
    width,
    height,
  )

const isClear = (scene: Scene, box: Box, clearance: number): boolean =>
  scene.isFree(grown(box, clearance / 2)) &&
  scene.clearance(box, clearance) >= clearance &&
  scene.zoneAt(...middleOf(box)) === OUTSIDE

/** Draws a box round all that a scene has, with the universe's name and what lies in no set in opposite corners. */
export function frameAround(scene: Scene, wording: Wording): Polygon {
  const inner = grown(scene.bounds, 6, 2)
  const { name, content } = blocksFor(wording, widthOf(inner))
  const slideOut = (block: Block, sign: number): Label => {
    let box = inCorner(inner, block, sign, sign)
    while (!isClear(scene, box, CLEARANCE)) box = moved(box, 2 * sign, 3 * sign)
    return labelAt(box, block, -sign)
  }
  if (name) scene.add(slideOut(name, -1))
  if (content) scene.add({ ...slideOut(content, 1), zone: OUTSIDE })
  // The drawing stays in the middle.
  const all = union(inner, scene.bounds)
  const across = Math.max(inner.x0 - all.x0, all.x1 - inner.x1)
  const frame = roundedBox(grown(union(all, grown(inner, across, 0)), PADDING - CORNER_RADIUS), CORNER_RADIUS)
  scene.bounds = boundsOf(frame)
  return frame
}

function inFrame(
  scene: Scene,
  frame: Polygon,
  block: Block,
  corners: readonly (readonly [number, number])[],
): Label | undefined {
  for (const inset of [10, 6, 16, 24, 32])
    for (const [sx, sy] of corners) {
      const box = inCorner(grown(boundsOf(frame), -inset - 2, -inset + 2), block, sx, sy)
      if (isClear(scene, box, 3) && polygonContains(frame.points, middleOf(box))) return labelAt(box, block, -sx)
    }
  return undefined
}

/** Labels a frame that is to scale, and so cannot grow to make room. */
export function labelFrame(scene: Scene, wording: Wording, frame: Polygon): void {
  const box = boundsOf(frame)
  const { name, content } = blocksFor(wording, widthOf(box))
  if (name) {
    const above = moved(inCorner(box, name, -1, -1), 2, -name.height - 4)
    scene.add(inFrame(scene, frame, name, [[-1, -1]]) ?? labelAt(above, name, 1))
  }
  if (!content) return
  const label = inFrame(scene, frame, content, CORNERS) ?? fromGap(scene, frame, content)
  if (label) scene.add({ ...label, zone: OUTSIDE })
}

/** A label beyond the frame, on a leader from the widest gap between the frame and the curves. */
function fromGap(scene: Scene, frame: Polygon, block: Block): Label | undefined {
  const posts = outerPosts(scene).filter(({ trace }) => trace.left === trace.right)
  const anchors = posts.flatMap(({ x, y, nx, ny }) =>
    [3, 8, 14].flatMap((depth) => {
      const point: Point = [x - depth * nx, y - depth * ny]
      const clearance = scene.clearance(boxAround(...point, 0, 0), depth)
      const isInGap = clearance > 0 && scene.zoneAt(...point) === OUTSIDE && polygonContains(frame.points, point)
      return isInGap ? { point, cost: 8 * (14 - clearance) - ny } : []
    }),
  )
  return placeOnLeader(scene, posts, anchors.sort((a, b) => a.cost - b.cost).slice(0, 12), [block])
}
