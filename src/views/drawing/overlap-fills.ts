import type { Composition } from '../../labels/composition.js'
import { unshadedIn } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import type { Color, Item } from '../../paint/display-list.js'
import { isOneSet, type Zone } from '../../sets/zone.js'
import type { Fills } from './fills.js'
import { outlinesOf } from './zone-fills.js'

/** The px² of a zone that its strokes would cover. */
const LEAST_AREA = 16
/** The markup grows with each colour in a mix, and one more than this many hardly moves its hue. */
const MOST_MIXED = 5

/** A fill for each zone in which several hues meet, in a group for each number of hues. */
export function overlapFillsOf(
  composition: Composition,
  layout: Layout,
  fills: Fills,
  colors: readonly Color[],
): Item[] {
  if (fills.layering.strength === 'none') return []
  const leastArea = LEAST_AREA / composition.toPx.scale! ** 2
  const zonesByHues = new Map<string, { hues: number[]; zones: Zone[] }>()
  for (const { zone } of unshadedIn(composition.wording.spec)) {
    if (isOneSet(zone) || (layout.reading.zones.get(zone)?.area ?? 0) < leastArea) continue
    const hues = fills.huesIn(zone)
    if (hues.length < 2) continue
    if (!zonesByHues.has(`${hues}`)) zonesByHues.set(`${hues}`, { hues, zones: [] })
    zonesByHues.get(`${hues}`)!.zones.push(zone)
  }
  const byDepth: Item[][] = []
  for (const { hues, zones } of zonesByHues.values()) {
    const mix = hues.slice(0, MOST_MIXED).map((hue) => colors[hue])
    byDepth[hues.length] ??= []
    byDepth[hues.length].push({
      kind: 'path',
      ink: 'overlap',
      mix,
      paths: outlinesOf(zones, composition, layout).flat(),
    })
  }
  return byDepth.flatMap((items, hues) => ({ kind: 'overlaps', role: 'overlaps', hues, items }))
}
