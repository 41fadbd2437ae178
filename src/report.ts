import { scaledSize, scaledSum } from './language/scaled-size.js'
import { type Spec, unshadedIn } from './language/spec.js'
import type { AreaError, Layout } from './layout/layout.js'
import { drawnArea } from './layout/verdict.js'
import { type Condition, unmet, type WellFormedness } from './sets/conditions.js'
import { setsOf, type Zone } from './sets/zone.js'

export interface ZoneReport {
  /** The names of the sets that it lies in. */
  sets: string[]
  /** Its size, where one was given or follows from its members. */
  size?: number
  /** Its members. Those of a data file are listed with `show: members` or `table-members`. */
  members?: readonly string[]
  /** Its share of all sizes, each on the figure's `scale`, or `null` when the figure is not proportional. */
  wanted: number | null
  /** Its share of the drawn area. */
  drawn: number
}

/** What a figure shows, as it was read back from its geometry. Plain data. */
export interface Report extends AreaError {
  /** The most general kind of curve in the figure, `placed` for an author's own shapes, or `upset` for a chart. */
  layout: Layout['kind'] | 'upset'
  proportional: boolean
  sets: string[]
  /** Every zone that was asked for. */
  zones: ZoneReport[]
  /** Zones that are drawn although they were not asked for, each as the names of its sets. */
  hatched: string[][]
  /** Zones that a fit asked for by name could not show. */
  lost: string[][]
  wellFormedness: WellFormedness
  /** The conditions of `require`, by whether the figure meets them. */
  require: { met: Condition[]; unmet: Condition[] }
}

/** What a picture was found to show. */
type Shown = Pick<Layout, 'reading' | 'hatched' | 'lost' | 'error'> & { kind: Report['layout'] }

export function reportOn(spec: Spec, { kind, reading, hatched, lost, error }: Shown): Report {
  const names = (zone: Zone): string[] => setsOf(zone).map((set) => spec.sets[set])
  const proportional = spec.settings.proportional && kind !== 'placed'
  const zones = unshadedIn(spec)
  const wantedTotal = scaledSum(spec)
  const drawnTotal = drawnArea(reading)
  const broken = unmet(spec.settings.require, reading.wellFormedness)
  return {
    layout: kind,
    proportional,
    sets: [...spec.sets],
    zones: zones.map(({ zone, size, members }) => {
      const sets = names(zone)
      const wanted = proportional ? scaledSize(spec, size!) / wantedTotal : null
      const drawn = (reading.zones.get(zone)?.area ?? 0) / drawnTotal
      if (!members) return size === undefined ? { sets, wanted, drawn } : { sets, size, wanted, drawn }
      return { sets, ...(size !== undefined && { size }), members, wanted, drawn }
    }),
    misplaced: error.misplaced,
    diagError: error.diagError,
    stress: error.stress,
    hatched: hatched.map(names),
    lost: lost.map(names),
    wellFormedness: { ...reading.wellFormedness },
    require: { met: spec.settings.require.filter((condition) => !broken.includes(condition)), unmet: broken },
  }
}
