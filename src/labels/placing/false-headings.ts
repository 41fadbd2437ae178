// A name that stands with a zone's text reads as its heading, and makes a count look like the set's total.
import { grown, overlap } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Group } from '../../sets/equal.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Block } from '../../text/text-block.js'
import { boxOfLabel, type Scene } from '../scene/scene.js'

/** The px that a name keeps from a zone's text: outside its own curve, and inside it in that very zone. */
const REACH = { beyond: 18, within: 80 }
/** In the open, texts within this many px of each other read as one. */
const STACKED = { across: 16, down: 9 }

const isName = ({ paragraphs }: Block): boolean => paragraphs[0].role === 'name'
const hasText = ({ paragraphs }: Block): boolean => paragraphs.at(-1)!.role !== 'name'

/** Whether a group's name, in a box in some set, would seem to head the text of a zone that is not its own. */
export function headsText({ labels }: Scene, box: Box, { mask, home }: Group, zone: Zone): boolean {
  if (zone === OUTSIDE) return false
  return labels.some((label) => {
    if (label.leader || !hasText(label.block) || (label.zone === home && zone !== home)) return false
    return overlap(grown(box, label.zone === zone && zone & mask ? REACH.within : REACH.beyond), boxOfLabel(label))
  })
}

/** Whether a block in a box in the open would bring a name and another label's text together. */
export function isStacked({ labels }: Scene, box: Box, block: Block): boolean {
  const near = grown(box, STACKED.across, STACKED.down)
  return labels.some(
    (label) =>
      isName(label.block) !== isName(block) &&
      (label.leader || label.zone === undefined) &&
      overlap(near, boxOfLabel(label)),
  )
}
