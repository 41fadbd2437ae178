import type { ZoneSpec } from '../language/spec.js'
import type { Room } from '../layout/room.js'
import { type Block, radiusOf } from '../text/text-block.js'
import { fullLabelOf } from './content.js'
import { bulgeOf, strokeWidthFor } from './scene/lanes.js'
import type { Wording } from './wording.js'

/** The radius in px that a zone needs to be seen at ease. It also holds a short name or count. */
const LEAST_ROOM = 18
/** Between text and curve, in px. */
const PADDING = 4.5
/** Text up to this many px wide is not wrapped further to make its box narrower. */
const EASY_WIDTH = 135
/** A line less is worth this share of a text's radius. The very smallest disc may leave a word to each line. */
const PER_LINE = 0.05

const paddingIn = ({ spec, convention }: Wording, { zone }: ZoneSpec): number =>
  PADDING + bulgeOf(strokeWidthFor(spec.zones.length), convention.headings.get(zone)?.sets.length ?? 1)

/** The radius of the smallest disc that holds one of some ways to wrap a text. */
export const leastRadius = (blocks: readonly Block[]): number =>
  blocks.reduce((least, block) => Math.min(least, radiusOf(block)), Infinity)

/** The radius of a disc that holds a zone's text and the name that sits there. It is 0 if the zone has neither. */
export function textRadius(wording: Wording, zone: ZoneSpec): number {
  const blocks = fullLabelOf(wording, zone)
  if (!blocks.length) return 0
  const costOf = (block: Block): number => radiusOf(block) * (1 + PER_LINE * block.lineCount)
  return radiusOf(blocks.reduce((a, b) => (costOf(b) < costOf(a) ? b : a))) + paddingIn(wording, zone)
}

/** The room that each zone of a spec has to have. */
export function roomFor(wording: Wording): Room[] {
  return wording.spec.zones.map((zone) => {
    const radius = Math.max(LEAST_ROOM, textRadius(wording, zone))
    const blocks = fullLabelOf(wording, zone)
    const block =
      blocks.find(({ width, height }) => width <= Math.max(wording.zoom * EASY_WIDTH, 3 * height)) ?? blocks.at(-1)
    const padding = 2 * paddingIn(wording, zone)
    return { radius, width: block ? block.width + padding : 0, height: block ? block.height + padding : 0 }
  })
}
