import type { Composition } from '../../labels/composition.js'
import { setNamedBy } from '../../labels/label.js'
import type { Layout } from '../../layout/layout.js'
import { zoneAt } from '../../regions/zone-at.js'
import { lensesIn, setsIn } from '../../sets/lenses.js'
import { has, OUTSIDE, type Zone } from '../../sets/zone.js'

/**
 * The sets that are shown as the bare overlap of others, with no outline or hue of their own. That takes a name inside, or
 * on a leader from inside: one that stands at a curve needs a curve to stand at.
 */
export function bareLensesIn({ wording, drawing, labels }: Composition, { reading }: Layout): Zone {
  if (wording.legend) return OUTSIDE
  const lenses = lensesIn({ setCount: drawing.length, zones: [...reading.zones.keys()] })
  const isNamedInside = ({ mask }: { mask: Zone }): boolean =>
    labels.some((label) => {
      const set = setNamedBy(label)
      return set !== undefined && has(mask, set) && (label.zone ?? zoneAt(drawing, [label.x, label.y])) & mask
    })
  return setsIn(lenses.filter(isNamedInside))
}
