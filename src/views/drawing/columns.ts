import { boundsOf } from '../../geometry/bounds.js'
import { union } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Spec } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import { tablesIn } from '../../sets/tables.js'
import { descriptionOf, OUTSIDE, type Zone, zoneOf } from '../../sets/zone.js'

/**
 * The straight strips of the tables that are drawn to scale. Their place tells them apart, so they take no hue, and leave
 * each band one colour by which to follow it from strip to strip.
 */
export function columnsOf(spec: Spec, { kind, drawing, reservations }: Layout): Zone {
  if (kind !== 'boxes' || reservations) return OUTSIDE
  const boxOf = (set: number): Box => drawing[set].map(boundsOf).reduce(union)
  // Strips lie apart and end level. Rows that happen to do so as well are still the ones to colour.
  const areInLine = (sets: readonly number[], from: 'x0' | 'y0', to: 'x1' | 'y1'): boolean =>
    sets.length > 1 &&
    sets.map(boxOf).every((box, _, [first]) => Math.abs(box[from] - first[from]) + Math.abs(box[to] - first[to]) < 1e-9)
  return zoneOf(
    tablesIn(descriptionOf(spec)).flatMap(
      ({ strips, bands }) =>
        [strips, bands].find((sets) => areInLine(sets, 'y0', 'y1')) ??
        [strips, bands].find((sets) => areInLine(sets, 'x0', 'x1')) ??
        [],
    ),
  )
}
