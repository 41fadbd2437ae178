import { boundsOf } from '../../geometry/bounds.js'
import { grown, overlap, widthOf } from '../../geometry/box.js'
import type { Box } from '../../geometry/shape.js'
import type { Spec } from '../../language/spec.js'
import type { Layout } from '../../layout/layout.js'
import { tablesIn } from '../../sets/tables.js'
import { descriptionOf, OUTSIDE, type Zone, zoneOf } from '../../sets/zone.js'

/** Strips may seem to overlap by this share of their width, from rounding. */
const ROUNDING = 1e-6

/**
 * Of some families of sets, the largest that is drawn as straight strips, so that the boxes round them lie apart. That is
 * the same one however the drawing is turned.
 */
export function straightAmong(families: readonly number[][], boxOf: (set: number) => Box): number[] | undefined {
  const areStraight = (sets: readonly number[]): boolean =>
    sets
      .map(boxOf)
      .map((box) => grown(box, -ROUNDING * widthOf(box)))
      .every((box, i, all) => !all.slice(0, i).some((other) => overlap(box, other)))
  return families
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length || Math.min(...a) - Math.min(...b))
    .find(areStraight)
}

/**
 * The straight strips of the tables that are drawn as boxes. Their place tells them apart, so they take no hue, and leave
 * each band one colour by which to follow it from strip to strip.
 */
export function columnsOf(spec: Spec, { kind, drawing }: Layout): Zone {
  if (kind !== 'boxes') return OUTSIDE
  const boxOf = (set: number): Box => boundsOf(drawing[set])
  return zoneOf(
    tablesIn(descriptionOf(spec)).flatMap(({ strips, bands }) => straightAmong([strips, bands], boxOf) ?? []),
  )
}
