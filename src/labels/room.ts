import type { Spec, ZoneSpec } from '../language/spec.js'
import { blocksOf, radiusOf } from './block.js'
import { bulgeOf, strokeWidthFor } from './lanes.js'
import { contentOf, LABEL_STRINGS, type LabelStrings, namesOf, type Wording, wordingOf } from './wording.js'

/** The radius in px that a zone needs to be seen at ease. It also holds a short name or count. */
const LEAST_ROOM = 18
/** Between text and curve, in px. */
const PADDING = 4.5

/** The radius in px of the disc that holds a zone's text and the name that sits there, or 0 if it has neither. */
export function textRoom(wording: Wording, zone: ZoneSpec): number {
  const resident = wording.residents.get(zone.zone)
  const phrases = [...(resident ? namesOf(wording, resident) : []), ...contentOf(wording, zone)]
  if (!phrases.length) return 0
  const bulge = bulgeOf(strokeWidthFor(wording.spec.zones.length), resident?.sets.length ?? 1)
  return Math.min(...blocksOf(phrases).map(radiusOf)) + PADDING + bulge
}

/** For each zone of a spec, the radius in px of the disc that it has to hold. */
export function roomFor(spec: Spec, strings?: Partial<LabelStrings>): number[] {
  const wording = wordingOf(spec, { more: strings?.more ?? LABEL_STRINGS.more })
  return spec.zones.map((zone) => Math.max(LEAST_ROOM, textRoom(wording, zone)))
}
