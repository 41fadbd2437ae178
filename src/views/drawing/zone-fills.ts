import { pathOf } from '../../geometry/outline.js'
import type { Path } from '../../geometry/path.js'
import { transformPath } from '../../geometry/transform.js'
import type { Composition } from '../../labels/composition.js'
import { boxOfLabel } from '../../labels/label.js'
import type { Layout } from '../../layout/layout.js'
import type { About, Item } from '../../paint/display-list.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'
import type { Fills } from './fills.js'

/** The outline in px of each piece of some zones. */
export const outlinesOf = (zones: readonly Zone[], { toPx }: Composition, { reading }: Layout): Path[][] =>
  zones
    .flatMap((zone) => reading.zones.get(zone)?.pieces ?? [])
    .map(({ outline }) => outline.map((path) => transformPath(path, toPx)))

/** What belongs to zones and not to sets, from the back to the front: an author's fills, heat, the highlight, frame and hatching. */
export function zoneFillsOf(composition: Composition, layout: Layout, fills: Fills, digits: number): Item[] {
  const { frame, labels } = composition
  const { solid, heated, highlighted, highlightInk } = fills
  const items: Item[] = []
  // The outside has no outline of its own: it is the frame, less every zone that is not chosen.
  const fill = (zones: readonly Zone[], about: About): void => {
    const around = frame && zones.includes(OUTSIDE) ? [pathOf(frame)] : []
    const outlined = around.length ? [...layout.reading.zones.keys()].filter((zone) => !zones.includes(zone)) : zones
    items.push({ kind: 'path', paths: around.concat(...outlinesOf(outlined, composition, layout)), digits, ...about })
  }
  for (const color of new Set(solid.values())) {
    const zones = [...solid.keys()].filter((zone) => solid.get(zone) === color)
    fill(zones, { role: 'color', ink: 'area', color })
  }
  for (const zone of heated) if (layout.reading.zones.has(zone)) fill([zone], { role: 'heat', ink: 'heat', zone })
  // Dots have to suit the colour that they lie on.
  for (const color of new Set(highlighted.map((zone) => solid.get(zone)))) {
    const zones = highlighted.filter((zone) => solid.get(zone) === color)
    fill(zones, { role: 'highlight', ink: highlightInk, color })
  }
  if (frame) items.push({ kind: 'curves', role: 'universe', ink: 'frame', shapes: [frame] })
  if (!layout.hatched.length) return items

  fill(layout.hatched, { role: 'empty', ink: 'empty' })
  const outlines = outlinesOf(layout.hatched, composition, layout)
  const holes = labels.map(boxOfLabel)
  return [...items, { kind: 'hatching', role: 'hatching', ink: 'hatching', outlines, holes }]
}
