import type { ZoneSpec } from '../language/spec.js'
import type { Layout } from '../layout/layout.js'
import { contentOf, fullLabelOf } from './content.js'
import { GAP } from './gaps.js'
import { isBareName, type Label, lengthOf, setNamedBy } from './label.js'
import type { Curves } from './scene/curves.js'
import type { Wording } from './wording.js'

export interface Crowded {
  zone: ZoneSpec
  /** Whether it holds it all the same, smaller or shorter. */
  isInside: boolean
  /** Whether members are left out for want of room. */
  isCut: boolean
}

/** How a figure's labels fall short, as counts. */
export interface Shortfall {
  /** The labels that were left out, as they would have been misread. */
  misread: number
  /** The zones whose text is left to the table. */
  unlabelled: number
  /** The labels on a line, and the names that were to head their own part and do not. */
  displaced: number
  /** The texts of several lines among those, which are far harder to tie to their zones than a count is. */
  displacedProse: number
  /** The names on a long pointer. */
  farNames: number
  /** The sets that are not named inside their curve, where the convention has all that cross named so. */
  oddNames: number
  /** The sets without a name. */
  unnamed: number
  /** The zones that do not hold their label in full. */
  crowded: Crowded[]
}

export function shortfallOf(
  wording: Wording,
  { reading, reservations }: Layout,
  curves: Curves,
  labels: readonly Label[],
  misread: number,
): Shortfall {
  const { spec, groups, convention } = wording
  const shortfall: Shortfall = {
    misread,
    unlabelled: 0,
    displaced: 0,
    displacedProse: 0,
    farNames: 0,
    oddNames: 0,
    unnamed: 0,
    crowded: [],
  }
  const texts = new Map(labels.filter((label) => !isBareName(label.block)).map((label) => [label.zone, label]))
  for (const zone of spec.zones) {
    const text = texts.get(zone.zone)
    if (!text && !(reading.zones.has(zone.zone) && contentOf(wording, zone, { isHeaded: true }).length)) continue
    if (!text) shortfall.unlabelled++
    if (text?.leader) shortfall.displaced++
    if (text?.leader && text.block.lineCount > 1 && (zone.text || zone.members)) shortfall.displacedProse++
    const isInside = text !== undefined && !text.leader
    if (!isInside || !(reservations || fullLabelOf(wording, zone).includes(text.block)))
      shortfall.crowded.push({
        zone,
        isInside,
        isCut: text?.block.isCut === true && spec.settings.maxMembers === undefined,
      })
  }
  for (const { sets, mask, home } of groups) {
    const name = labels.find((label) => setNamedBy(label) === sets[0])
    if (mask & convention.inside && !(name && curves.zoneAt(name.x, name.y) & mask)) shortfall.oddNames++
    if (!name) {
      shortfall.unnamed++
      continue
    }
    if (name.leader && lengthOf(name.leader) > GAP.far) shortfall.farNames++
    if (name.zone !== home && (name.leader || (convention.headings.has(home) && !reservations))) shortfall.displaced++
  }
  return shortfall
}
