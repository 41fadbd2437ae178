/** How far a diagram is from well-formed: the six measures of dual-graph-2010 §5. Zero is well-formed. */
export interface WellFormedness {
  /** §5.4: the times that a curve meets itself. */
  nonSimple: number
  /** §5.1: over all edges, the curves that run along one, less one. */
  concurrency: number
  /** §5.3: points that curves pass through more than twice. */
  triplePoints: number
  /** §5.6: points where curves meet and do not cross. */
  brushingPoints: number
  /** §5.2: pieces beyond one a zone. */
  disconnectedZones: number
  /** §5.5: curves beyond one a set. */
  duplicateLabels: number
}

/** What an author may `require`, and the measure that has to be zero for it. */
export const MEASURE_OF = {
  simple: 'nonSimple',
  'no-concurrency': 'concurrency',
  'no-triple-points': 'triplePoints',
  crossings: 'brushingPoints',
  'connected-zones': 'disconnectedZones',
  'unique-labels': 'duplicateLabels',
} as const satisfies Record<string, keyof WellFormedness>

export type Condition = keyof typeof MEASURE_OF

export const unmet = (required: readonly Condition[], measures: WellFormedness): Condition[] =>
  required.filter((condition) => measures[MEASURE_OF[condition]] > 0)
