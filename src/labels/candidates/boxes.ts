// The places for the name of a box, which readers look for in its corner or along its side.

import { boundsOf } from '../../geometry/bounds.js'
import { boxAround, grown, middleOf, overlap, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import type { Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { GAP } from '../gaps.js'
import { isAlwaysCentred, type Leader } from '../label.js'
import { BIAS } from '../placing/cost.js'
import type { NamedCurve } from '../placing/named-curves.js'
import type { Search } from '../placing/placer.js'

/** The px from a box's corner to its text, across and down. */
const INSET = { across: 10, down: 6 }
/** How many names may stand between a name and its side. */
const BETWEEN = [0, 1, 2, 3]

const boxOf = ({ scene }: Search, { sets }: Group): Box => boundsOf(scene.curves.drawing[sets[0]][0])

/** In a top corner of the set's box, or between the two in a narrow one. */
export function offerInCorner(search: Search, group: Group, blocks: readonly Block[], bias: number): void {
  const room = grown(boxOf(search, group), -INSET.across, -INSET.down)
  for (const block of blocks.filter((one) => !isAlwaysCentred(one))) {
    const xs = { start: room.x0 + block.width / 2, end: room.x1 - block.width / 2, middle: middleOf(room)[0] }
    for (const align of block.width > widthOf(room) ? (['middle'] as const) : (['start', 'end'] as const)) {
      const label = { block, x: xs[align], y: room.y0 + block.height / 2, align, zone: group.home }
      search.consider({
        label,
        ground: group.home,
        margin: GAP.tight,
        bias: bias + (align === 'start' ? 0 : BIAS.slight),
      })
    }
  }
}

/**
 * Above or below the set's box. If a larger box shares the side, a bracket shows which stretch is meant, and if one has
 * just the same side, it is no use.
 */
export function offerAlongSide(
  search: Search,
  curve: NamedCurve,
  groups: readonly Group[],
  blocks: readonly Block[],
  mayStandIn: (ground: Zone) => boolean,
): void {
  const { group } = curve
  const { curves, placed } = search.scene
  const box = boxOf(search, group)
  const block = blocks.find(({ width }) => width <= widthOf(box) - 2 * GAP.clear)
  if (!block || curves.drawing[group.sets[0]].length > 1) return
  const x = Math.min(box.x0 + INSET.across + block.width / 2, middleOf(box)[0])
  const align = block.paragraphs.length > 1 ? 'middle' : 'start'
  const others = groups.filter((other) => !(other.home & group.mask)).map((other) => boxOf(search, other))
  for (const edge of ['y0', 'y1'] as const) {
    const sign = edge === 'y0' ? -1 : 1
    const along = others.filter((other) => other[edge] === box[edge] && other.x0 < box.x1 && other.x1 > box.x0)
    if (along.some(({ x0, x1 }) => x0 === box.x0 && x1 === box.x1)) continue
    const line = box[edge] + sign * GAP.clear
    const bracket: Leader = [
      [box.x0 + GAP.clear, line],
      [box.x1 - GAP.clear, line],
    ]
    for (const between of along.length ? [0] : BETWEEN) {
      const y = box[edge] + sign * (GAP.ample / 2 + (between + 0.5) * block.height)
      // It names the whole side, so it stands beyond the names of any tiles, and no other box may come between.
      const strip = boxAround(middleOf(box)[0], y, widthOf(box) - 2 * GAP.clear, block.height - GAP.unseen)
      if (curves.clearance(strip, GAP.tight) < GAP.tight) break
      if (placed.some((other) => overlap(other.box, strip))) continue
      const ground = curves.zoneAt(x, y)
      const label = { block, x, y, align, bracket: along.length ? bracket : undefined } as const
      // Without a bracket no other curve may be nearer, though those of its tiles are as near.
      const tie = along.length ? { margin: GAP.tight } : { margin: -GAP.unseen, at: curve }
      if (mayStandIn(ground)) search.consider({ label, ground, ...tie, bias: sign < 0 ? 0 : BIAS.strong })
    }
  }
}
