import type { Spec, ZoneSpec } from '../language/spec.js'
import type { Room } from '../layout/room.js'
import { radiusOf } from './block.js'
import { bulgeOf, strokeWidthFor } from './lanes.js'
import { fullLabelOf, LABEL_STRINGS, type LabelStrings, type Wording, wordingOf } from './wording.js'

/** The radius in px that a zone needs to be seen at ease. It also holds a short name or count. */
const LEAST_ROOM = 18
/** Between text and curve, in px. */
const PADDING = 4.5
/** Text up to this many px wide is not wrapped further to make its box narrower. */
const EASY_WIDTH = 135

/** The room for a zone's text and the name that sits there. It is none if the zone has neither. */
export function textRoom(wording: Wording, zone: ZoneSpec): Room {
  const resident = wording.residents.get(zone.zone)
  const blocks = fullLabelOf(wording, zone)
  if (!blocks.length) return { radius: 0, width: 0, height: 0 }
  const padding = PADDING + bulgeOf(strokeWidthFor(wording.spec.zones.length), resident?.sets.length ?? 1)
  const { width, height } =
    blocks.find((block) => block.width <= Math.max(EASY_WIDTH, 3 * block.height)) ?? blocks.at(-1)!
  return {
    radius: Math.min(...blocks.map(radiusOf)) + padding,
    width: width + 2 * padding,
    height: height + 2 * padding,
  }
}

/** The room that each zone of a spec has to have. */
export function roomFor(spec: Spec, strings?: Partial<LabelStrings>): Room[] {
  const wording = wordingOf(spec, { more: strings?.more ?? LABEL_STRINGS.more })
  return spec.zones.map((zone) => {
    const room = textRoom(wording, zone)
    return { ...room, radius: Math.max(LEAST_ROOM, room.radius) }
  })
}
