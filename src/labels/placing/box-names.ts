// Names for boxes that are to scale, which have no place kept for them.
import { boundsOf } from '../../geometry/bounds.js'
import { boxAround, grown, heightOf, middleOf, moved, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import type { Block } from '../../text/text-block.js'
import type { Label, Leader, Scene } from '../scene/scene.js'

/** The px from a box's corner to its text, across and down, and the least between that text and any stroke. */
const INSET = { across: 10, down: 6 }
const CLEARANCE = 2
/** The px between a side and a name outside it, and between the side and that name's bracket. */
const OFF = 7
const BRACKET = 4
/** So many names may stand between a name and its side. */
const MOST_BETWEEN = 3

const boxOf = ({ drawing }: Scene, { sets }: Group): Box => boundsOf(drawing[sets[0]][0])

/** A label in a top corner of its set's box, or between the two in a narrow one, if that is its home and has the room. */
export function placeInCorner(scene: Scene, group: Group, blocks: readonly Block[]): Label | undefined {
  const room = grown(boxOf(scene, group), -INSET.across, -INSET.down)
  for (const align of ['start', 'end', 'middle'] as const)
    for (const block of blocks) {
      const isWide = block.width > widthOf(room)
      if (isWide !== (align === 'middle') || block.paragraphs.some(({ role }) => role === 'sign')) continue
      const x = { start: room.x0 + block.width / 2, end: room.x1 - block.width / 2, middle: middleOf(room)[0] }[align]
      const y = room.y0 + block.height / 2
      if (isClear(scene, boxAround(x, y, block.width, block.height)) && scene.zoneAt(x, y) === group.home)
        return { block, x, y, align, zone: group.home }
    }
  return undefined
}

const isClear = (scene: Scene, box: Box): boolean => scene.isFree(box) && scene.clearance(box, CLEARANCE) >= CLEARANCE

/**
 * A name above or below its box, where that side borders on no set but its supersets. If a larger box shares the side,
 * a bracket shows which stretch is meant, and if one has just the same side, it is no use.
 */
export function placeAlongSide(
  scene: Scene,
  group: Group,
  groups: readonly Group[],
  blocks: readonly Block[],
): Label | undefined {
  const box = boxOf(scene, group)
  const block = blocks.find(({ width }) => width <= widthOf(box) - 2 * BRACKET)
  if (!block || scene.drawing[group.sets[0]].length > 1) return undefined
  const others = groups.filter((other) => !(other.home & group.mask)).map((other) => boxOf(scene, other))
  for (const [edge, sign] of [
    ['y0', -1],
    ['y1', 1],
  ] as const) {
    const along = others.filter((other) => other[edge] === box[edge] && other.x0 < box.x1 && other.x1 > box.x0)
    if (along.some(({ x0, x1 }) => x0 === box.x0 && x1 === box.x1)) continue
    const x = Math.min(box.x0 + INSET.across + block.width / 2, middleOf(box)[0])
    let place = boxAround(x, box[edge] + sign * (OFF + block.height / 2), block.width, block.height)
    const strip = { ...place, x0: box.x0 + BRACKET, x1: box.x1 - BRACKET }
    if (scene.zoneAt(...middleOf(place)) & ~group.home || scene.clearance(strip, CLEARANCE) < CLEARANCE) continue
    for (let i = 0; i < MOST_BETWEEN && !along.length && !scene.isFree({ ...place, x1: box.x1 }); i++)
      place = moved(place, 0, sign * heightOf(place))
    if (!isClear(scene, place)) continue
    const y = box[edge] + sign * BRACKET
    const bracket: Leader | undefined = along.length
      ? [
          [strip.x0, y],
          [strip.x1, y],
        ]
      : undefined
    return { block, x, y: middleOf(place)[1], align: block.paragraphs.length > 1 ? 'middle' : 'start', bracket }
  }
  return undefined
}
