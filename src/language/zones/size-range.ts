import type { Zone } from '../../sets/zone.js'
import { type Spec, unshadedIn } from '../spec.js'

/** The sizes of the zones in sets, as their labels give them: one that is kept with nothing in it has 0. */
export const sizesIn = (spec: Spec): { zone: Zone; size: number }[] =>
  unshadedIn(spec).flatMap(({ zone, size, text }) =>
    size === undefined && text !== undefined ? [] : { zone, size: size ?? 0 },
  )

/** The least and the greatest of those sizes in some panels. */
export function sizeRangeOf(specs: readonly Spec[]): readonly [number, number] {
  const sizes = specs.flatMap(sizesIn).map(({ size }) => size)
  return [sizes.reduce((a, b) => Math.min(a, b), Infinity), sizes.reduce((a, b) => Math.max(a, b), 0)]
}
