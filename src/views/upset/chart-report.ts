import { scaledSize } from '../../language/scaled-size.js'
import { type Spec, unshadedIn } from '../../language/spec.js'
import { verdictOn } from '../../layout/verdict.js'
import type { Item } from '../../paint/display-list.js'
import { type Report, reportOn } from '../../report.js'
import { OUTSIDE, type Zone } from '../../sets/zone.js'

/** A chart has no curves to go wrong. */
const wellFormedness = {
  nonSimple: 0,
  concurrency: 0,
  triplePoints: 0,
  brushingPoints: 0,
  disconnectedZones: 0,
  duplicateLabels: 0,
}

/** A chart as it is read back from its items, where the length of a zone's bar stands for its area. */
export function reportOnChart(spec: Spec, items: readonly Item[]): Report {
  const bars = new Map<Zone, { area: number; pieces: [] }>()
  for (const item of items)
    if (item.kind === 'rect' && item.role === 'bar' && item.zone !== OUTSIDE)
      bars.set(item.zone!, { area: item.width, pieces: [] })
  const reading = { zones: bars, borders: [], wellFormedness }
  const asked = unshadedIn(spec)
  const [zones, weights] = [asked.map(({ zone }) => zone), asked.map(({ size = 1 }) => scaledSize(spec, size))]
  const { proportional, tolerance, require, seed } = spec.settings
  const request = { setCount: spec.sets.length, zones, weights, proportional, tolerance, require, seed }
  return reportOn(spec, { kind: 'upset', reading, ...verdictOn(reading, request) })
}
