import type { Reading } from '../../regions/reading.js'
import { has, setsOf, type Zone } from '../../sets/zone.js'

/** The widest band, in px, that the strokes along one shared edge take up. */
export const WIDEST_BAND = 12
/** A hairline of page between two strokes keeps their colours from blending. */
const SEAM = 0.5

/** Beyond these, a drawing takes a finer line, and then the finest. */
const BUSY = { zones: 12, lanes: 3 }
const CROWDED = { zones: 60 }

export const strokeWidthFor = (zoneCount: number, lanes = 1): number =>
  zoneCount > CROWDED.zones ? 1 : zoneCount > BUSY.zones || lanes > BUSY.lanes ? 1.5 : 2

/** The most sets that share one edge. */
export function mostLanes({ borders }: Reading): number {
  let most = 1
  for (const { left, right } of borders) most = Math.max(most, setsOf(left ^ right).length)
  return most
}

/** The distance between the middles of strokes that run side by side, where `count` sets share an edge. */
export const laneWidth = (strokeWidth: number, count: number): number =>
  Math.min(strokeWidth + SEAM, WIDEST_BAND / count)

/** How much wider than one stroke the band of `count` strokes is, on each side. */
export const bulgeOf = (strokeWidth: number, count: number): number => ((count - 1) * laneWidth(strokeWidth, count)) / 2

/** How the curves of a drawing are stroked, side by side where sets share an edge. */
export interface Lanes {
  strokeWidth: number
  /** The px to the left of a border at which one of its sets has its stroke. */
  offsetOf(border: { left: Zone; right: Zone }, set: number): number
}

/** Each set keeps to its own side of an edge, and a smaller set runs inside a larger one. */
export function lanesOf(reading: Reading): Lanes {
  const most = mostLanes(reading)
  const strokeWidth = strokeWidthFor(reading.zones.size, most)
  if (most === 1) return { strokeWidth, offsetOf: () => 0 }
  const areas: number[] = []
  for (const [zone, { area }] of reading.zones) for (const set of setsOf(zone)) areas[set] = (areas[set] ?? 0) + area
  return {
    strokeWidth,
    offsetOf({ left, right }, set) {
      const sets = setsOf(left ^ right)
      const isLeft = has(left, set)
      const behind = sets.filter(
        (other) => has(left, other) !== isLeft || (areas[other] - areas[set] || set - other) > 0,
      )
      return (isLeft ? 1 : -1) * (behind.length - (sets.length - 1) / 2) * laneWidth(strokeWidth, sets.length)
    },
  }
}
