import { log2 } from '../numerics/elementary.js'
import { sum } from '../numerics/sum.js'
import { type Settings, type Spec, unshadedIn } from './spec.js'

/**
 * The logarithm counts in the figure's smallest size, so that a change of unit changes no picture. The 1 keeps it positive:
 * nothing is 0, and the smallest size 1.
 */
const SCALES: Record<Settings['scale'], (size: number, least: number) => number> = {
  linear: (size) => size,
  sqrt: (size) => Math.sqrt(size),
  log: (size, least) => log2(1 + size / least),
}

/** What an area or a length that stands for a size is in proportion to. */
export const scaledSize = ({ settings, leastSize }: Spec, size: number): number =>
  SCALES[settings.scale](size, leastSize)

/** That of all the zones together. */
export const scaledSum = (spec: Spec): number => sum(spec.zones.map(({ size = 0 }) => scaledSize(spec, size)))

/** Whether a chart's bars follow the sizes. Members have a number, but bars for it would puzzle a reader who is shown none. */
export function hasSizedBars(spec: Spec): boolean {
  const { proportional, show } = spec.settings
  const sizes = unshadedIn(spec).map(({ size }) => size)
  return (proportional || show.some((what) => what !== 'members')) && !sizes.includes(undefined) && sizes.some(Boolean)
}
