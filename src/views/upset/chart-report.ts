import type { Spec } from '../../language/spec.js'
import { unshadedIn } from '../../language/spec.js'
import type { Report } from '../../report.js'
import { reportOn } from '../../report.js'
import type { Matrix } from './matrix.js'

/** A chart has each zone, and no other, by construction. What is drawn of a zone is the length of its bar. */
export function reportOnChart(spec: Spec, { isSized }: Matrix): Report {
  const drawn = new Map(unshadedIn(spec).map(({ zone, size }) => [zone, { area: isSized ? size! : 1, pieces: [] }]))
  const wellFormedness = {
    nonSimple: 0,
    concurrency: 0,
    triplePoints: 0,
    brushingPoints: 0,
    disconnectedZones: 0,
    duplicateLabels: 0,
  }
  return reportOn(spec, {
    kind: 'upset',
    reading: { zones: drawn, borders: [], wellFormedness },
    hatched: [],
    lost: [],
    error: { misplaced: 0, diagError: 0, stress: 0 },
  })
}
