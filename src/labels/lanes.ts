import type { Reading } from '../regions/reading.js'
import { setsOf } from '../sets/zone.js'

/** The widest band, in px, that the strokes along one shared edge take up. */
const WIDEST_BAND = 12
/** A hairline of page between two strokes keeps their colours from blending. */
const SEAM = 0.5

/** Crowded drawings take a finer line. */
export const strokeWidthFor = (zoneCount: number, lanes = 1): number =>
  zoneCount > 60 ? 1 : zoneCount > 12 || lanes > 3 ? 1.5 : 2

/** The most sets that share one edge. */
export const mostLanes = ({ borders }: Reading): number =>
  borders.reduce((most, { left, right }) => Math.max(most, setsOf(left ^ right).length), 1)

/** The distance between the middles of strokes that run side by side, where `count` sets share an edge. */
export const laneWidth = (strokeWidth: number, count: number): number =>
  Math.min(strokeWidth + SEAM, WIDEST_BAND / count)

/** How much wider than one stroke the band of `count` strokes is, on each side. */
export const bulgeOf = (strokeWidth: number, count: number): number => ((count - 1) * laneWidth(strokeWidth, count)) / 2
