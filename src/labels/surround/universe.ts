import { boundsOf } from '../../geometry/bounds.js'
import { boxAround, grown, middleOf, moved, union, widthOf } from '../../geometry/box.js'
import { polygonContains } from '../../geometry/contains.js'
import type { Box, Point, Polygon } from '../../geometry/shape.js'
import type { Spec } from '../../language/spec.js'
import { OUTSIDE } from '../../sets/zone.js'
import { type Block, blockOf, blocksOf } from '../../text/text-block.js'
import { wordsOf } from '../../text/wrap.js'
import { contentOf } from '../content.js'
import { placeInside } from '../placing/inside.js'
import { outerNormals, placeOnLeader } from '../placing/leader.js'
import type { Label, Scene } from '../scene/scene.js'
import { TEXT_SIZE, type Wording } from '../wording.js'
import { roundedBox } from './frame.js'

/** The px between the frame and what is in it. */
const PADDING = 14
const CORNER_RADIUS = 8
const CLEARANCE = 8
/** A label that its corner is too tight for moves out diagonally for this many steps, and then only up or down. */
const SIDEWAYS_STEPS = 8
/** The px from a frame at which a label is tried. */
const INSETS = [10, 6]
/** What lies in no set is wrapped to this share of the drawing's width, or to this many px if that is more. */
const OUTSIDE_TEXT = { share: 0.45, width: 130 }
const CORNERS = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
] as const

export const hasFrame = ({ settings, outside, highlight, zoneColors = [] }: Spec): boolean =>
  settings.universe !== undefined ||
  outside !== undefined ||
  [highlight, ...zoneColors].some((chosen) => chosen?.zones.includes(OUTSIDE))

/** The universe's name, on one line if that is within `width`. */
function nameOf({ spec, markup, nameFont }: Wording, width: number): Block | undefined {
  const font = { size: Math.min(spec.settings.fontSize ?? TEXT_SIZE, nameFont.size), bold: true }
  const { universe } = spec.settings
  return universe?.trim() ? blockOf([{ words: wordsOf(markup?.universe ?? universe, font), font }], width) : undefined
}

/** A block in a corner of a box. `sx` and `sy` are 1 toward the right and the bottom, and else -1. */
const inCorner = (box: Box, block: Block, sx: number, sy: number): Label => ({
  block,
  x: (sx > 0 ? box.x1 : box.x0) - (sx * block.width) / 2,
  y: (sy > 0 ? box.y1 : box.y0) - (sy * block.height) / 2,
  align: sx > 0 ? 'end' : 'start',
})

function isClear(scene: Scene, { block, x, y, align }: Label, clearance: number): boolean {
  const lines = block.ink.map((line) => moved(line, x + (align === 'end' ? 1 : -1) * (block.width / 2 - line.x1), y))
  return (
    scene.isFree(grown(boxAround(x, y, block.width, block.height), clearance / 2)) &&
    lines.every((line) => scene.clearance(line, clearance) >= clearance && scene.zoneAt(...middleOf(line)) === OUTSIDE)
  )
}

/** Draws a box round all that a scene has, with the universe's name and what lies in no set in opposite corners. */
export function frameAround(scene: Scene, wording: Wording): Polygon {
  const inner = grown(scene.bounds, 6, 2)
  const slideOut = (block: Block, sign: number): Label => {
    const label = inCorner(inner, block, sign, sign)
    for (let step = 0; !isClear(scene, label, CLEARANCE); step++) {
      if (step < SIDEWAYS_STEPS) label.x += 2 * sign
      label.y += 3 * sign
    }
    return label
  }
  const name = nameOf(wording, widthOf(inner))
  if (name) scene.add(slideOut(name, -1))
  const content = contentOf(wording, { ...wording.spec.outside, zone: OUTSIDE })
  if (content.length)
    scene.add({
      ...slideOut(
        blockOf(content, Math.max(wording.zoom * OUTSIDE_TEXT.width, OUTSIDE_TEXT.share * widthOf(inner))),
        1,
      ),
      zone: OUTSIDE,
    })
  // The drawing stays in the middle.
  const all = union(inner, scene.bounds)
  const across = Math.max(inner.x0 - all.x0, all.x1 - inner.x1)
  const frame = roundedBox(grown(union(all, grown(inner, across, 0)), PADDING - CORNER_RADIUS), CORNER_RADIUS)
  scene.bounds = boundsOf(frame)
  return frame
}

function inFrame(scene: Scene, frame: Polygon, blocks: readonly Block[], corners: readonly Point[]): Label | undefined {
  const box = boundsOf(frame)
  for (const block of blocks)
    for (const inset of INSETS)
      for (const [sx, sy] of corners) {
        const label = inCorner(grown(box, -inset - 2, 2 - inset), block, sx, sy)
        if (isClear(scene, label, 3) && polygonContains(frame.points, [label.x, label.y])) return label
      }
  return undefined
}

/** Labels a frame that is to scale, and so cannot grow to make room. */
export function labelFrame(scene: Scene, wording: Wording, frame: Polygon): void {
  const box = boundsOf(frame)
  const name = nameOf(wording, widthOf(box))
  if (name) {
    const summit = Math.min(...frame.points.filter(([, y]) => y < box.y0 + 2).map(([x]) => x))
    scene.add(
      inFrame(scene, frame, [name], [[-1, -1]]) ??
        inCorner(moved(box, summit - box.x0, -name.height - 4), name, -1, -1),
    )
  }
  const blocksAt = (size: number): Block[] =>
    blocksOf(contentOf(wording, { ...wording.spec.outside, zone: OUTSIDE }, { size }))
  const blocks = blocksAt(wording.size)
  if (!blocks[0].height) return
  const label =
    inFrame(scene, frame, [...blocks, ...blocksAt(wording.smallSize)], CORNERS) ??
    placeInside(scene, OUTSIDE, blocks, 3) ??
    fromGap(scene, frame, blocks[0])
  if (label) scene.add({ ...label, zone: OUTSIDE })
}

/** A label beyond the frame, on a leader from the widest gap between the frame and the curves. */
function fromGap(scene: Scene, frame: Polygon, block: Block): Label | undefined {
  const normals = outerNormals(scene).filter(({ trace }) => trace.left === trace.right)
  const anchors = normals.flatMap(({ x, y, nx, ny }) =>
    [3, 8, 14].flatMap((depth) => {
      const point: Point = [x - depth * nx, y - depth * ny]
      const clearance = scene.clearance(boxAround(...point, 0, 0), depth)
      const isInGap = clearance > 0 && scene.zoneAt(...point) === OUTSIDE && polygonContains(frame.points, point)
      return isInGap ? { point, cost: 8 * (14 - clearance) - ny } : []
    }),
  )
  return placeOnLeader(scene, anchors.sort((a, b) => a.cost - b.cost).slice(0, 12), [block])
}
