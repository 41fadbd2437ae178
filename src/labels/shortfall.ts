import type { Layout } from '../layout/layout.js'
import { contentOf } from './content.js'
import { GAP } from './gaps.js'
import { isBareName, type Label, lengthOf, setNamedBy } from './label.js'
import type { Curves } from './scene/curves.js'
import type { Wording } from './wording.js'

/** How a figure's labels fall short, as counts. */
export interface Shortfall {
  /** The labels that were left out, as they would have been misread. */
  misread: number
  /** The zones whose text is left to the table. */
  unlabelled: number
  /** The labels on a line, and the names that were to head their own part and do not. */
  displaced: number
  /** The names on a long pointer. */
  farNames: number
  /** The sets that are not named inside their curve, where the convention has all that cross named so. */
  oddNames: number
  /** The sets without a name. */
  unnamed: number
}

export function shortfallOf(
  wording: Wording,
  { reading, reservations }: Layout,
  curves: Curves,
  labels: readonly Label[],
  misread: number,
): Shortfall {
  const { spec, groups, convention } = wording
  const shortfall = { misread, unlabelled: 0, displaced: 0, farNames: 0, oddNames: 0, unnamed: 0 }
  const texts = new Map(labels.filter((label) => !isBareName(label.block)).map((label) => [label.zone, label]))
  for (const zone of spec.zones) {
    const text = texts.get(zone.zone)
    if (text?.leader) shortfall.displaced++
    if (!text && reading.zones.has(zone.zone) && contentOf(wording, zone, { isHeaded: true }).length)
      shortfall.unlabelled++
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
